package org.kineticising.formats.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** What a GEO file says of one sample. */
final class GeoSample {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(.*[^a-z])?(time(points?)?|hours?|days?|minutes?|duration|zt|ct|hp[fi]|dp[fi])([^a-z].*)?");
    private static final Pattern AGE = Pattern.compile("(?i)age.*|.*stage");
    private static final Pattern REPLICATE = Pattern.compile("(?i)(?<![a-z])rep(?:licate)?[ _#.]*(\\d+)");

    final String id;
    String title = "";
    String platform = "";
    /** Such as time, agent and genotype: a series' characteristics, or a data set's subsets. */
    final Map<String, String> factors = new LinkedHashMap<>();

    GeoSample(String id) {
        this.id = id;
    }

    /** From "time: 6 h". */
    void characterise(String text) {
        for (String part : text.split(";")) {
            int colon = part.indexOf(':');
            if (colon > 0) {
                factors.putIfAbsent(
                        part.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        part.substring(colon + 1).strip());
            }
        }
    }

    /**
     * Names from which the steps can tell the times and trials.
     *
     * @param curated whether GEO's staff have set the factors, which then go before the titles
     */
    static List<String> names(List<GeoSample> samples, boolean curated, PatternOptions options, String file) {
        List<String> titles = samples.stream()
                .map(sample -> sample.title.isEmpty() ? sample.id : sample.title)
                .toList();
        if (options.samples.sheet.isPresent()) {
            SampleSheet sheet = new SampleSheet(options.samples, Context.silent());
            List<String> ids = samples.stream().map(sample -> sample.id).toList();
            return sheet.matches(titles) > sheet.matches(ids) ? titles : ids;
        }
        List<String> composed = composed(samples);
        Optional<BadInputException> doubt = Optional.empty();
        for (List<String> names :
                curated || !SampleNames.areMarked(titles) ? List.of(composed, titles) : List.of(titles, composed)) {
            try {
                if (SampleNames.read(names).isPresent()) {
                    return names;
                }
            } catch (BadInputException ambiguous) {
                doubt = doubt.or(() -> Optional.of(ambiguous));
            }
        }
        if (options.rowOrder || !options.sampleNames.isEmpty()) {
            return titles;
        }
        throw doubt.orElseGet(() -> new BadInputException(
                "%s gives no times for its %s (%s). Name them with %s, such as wt_6h_rep1, or use %s to"
                        + " take them as one series as they stand.",
                file,
                Words.count(samples.size(), "sample"),
                Words.list(titles),
                PatternOptions.SAMPLE_NAMES,
                PatternOptions.ROW_ORDER));
    }

    private static List<String> values(List<GeoSample> samples, String factor) {
        return samples.stream()
                .map(sample -> sample.factors.getOrDefault(factor, ""))
                .toList();
    }

    /** Each sample's time, after the factors that tell series apart. None if no factor is a time. */
    private static List<String> composed(List<GeoSample> samples) {
        List<String> varying = samples.stream()
                .flatMap(sample -> sample.factors.keySet().stream())
                .distinct()
                .filter(factor -> Set.copyOf(values(samples, factor)).size() > 1)
                .toList();
        Optional<String> time = Stream.of(TIME, AGE)
                .flatMap(pattern -> varying.stream().filter(pattern.asMatchPredicate()))
                .findFirst();
        if (time.isEmpty()) {
            return List.of();
        }
        List<String> times = values(samples, time.get());
        // A factor splits the series only if each of its values is followed over time.
        List<String> conditions = varying.stream()
                .filter(factor -> !factor.equals(time.get()) && !SampleNames.areMarked(values(samples, factor)))
                .filter(factor -> 2L * Set.copyOf(values(samples, factor)).size() - 1
                        <= IntStream.range(0, samples.size())
                                .mapToObj(at -> List.of(
                                        times.get(at), samples.get(at).factors.getOrDefault(factor, "")))
                                .distinct()
                                .count())
                .toList();
        String unit = Arrays.stream(time.get().split("[^a-z]+"))
                .filter(word -> TimeScale.of(word).isPresent())
                .findFirst()
                .orElse("");
        return samples.stream()
                .map(sample -> sample.name(time.get(), unit, conditions))
                .toList();
    }

    private String name(String timeFactor, String unit, List<String> conditions) {
        String time = factors.getOrDefault(timeFactor, "");
        List<String> parts = new ArrayList<>(conditions.stream()
                .map(factor -> factors.getOrDefault(factor, ""))
                .toList());
        parts.add(Double.isNaN(Numbers.parse(time)) ? time : unit.isEmpty() ? "t" + time : time + unit);
        Matcher replicate = REPLICATE.matcher(title);
        if (conditions.stream().noneMatch(factor -> factor.contains("rep")) && replicate.find()) {
            parts.add("rep" + replicate.group(1));
        }
        return String.join(", ", parts);
    }
}
