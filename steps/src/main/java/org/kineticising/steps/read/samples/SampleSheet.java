package org.kineticising.steps.read.samples;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** A sample sheet, which is joined to a series by the names of its samples. */
public final class SampleSheet {
    private final String name;
    private final List<SheetColumn> columns;
    private final SampleOptions options;

    /**
     * What the sheet says of the samples that the series has too. A sample that serves several arms is listed for each.
     *
     * @param places where each stands among the series' samples
     * @param conditions empty texts if there are none
     */
    public record Design(
            int[] places, List<String> conditions, List<String> replicates, double[] times, Optional<TimeScale> scale) {
        /** By condition and replicate, and then by time. */
        public int[] order() {
            Map<String, Integer> arms = Names.index(conditions);
            Map<String, Integer> series =
                    Names.index(replicates.stream().sorted(NaturalOrder.NAMES).toList());
            return Ranking.sorted(
                    Ranking.sorted(Ranking.ascending(times), row -> series.get(replicates.get(row))),
                    row -> arms.get(conditions.get(row)));
        }
    }

    public SampleSheet(SampleOptions options, Context context) {
        Table sheet = options.sheet.orElseThrow();
        name = sheet.name();
        columns = SheetColumn.allOf(sheet, context);
        this.options = options;
    }

    /** Refuses options that would have no effect. */
    public static void check(PatternOptions options) {
        boolean given = options.samples.sheet.isPresent();
        for (Option<SampleOptions, ?> option : SampleOptions.OPTIONS.options()) {
            if (!given && !option.text(options.samples).isBlank()) {
                throw new BadInputException(
                        "%s names a column of a sample sheet. Give one with %s.", option, SampleOptions.SAMPLES);
            }
        }
        for (Option<PatternOptions, ?> option :
                List.of(PatternOptions.SAMPLE_NAMES, PatternOptions.TIME_COLUMN, PatternOptions.TRIAL_COLUMN)) {
            if (given && !option.text(options).isBlank()) {
                throw new BadInputException(
                        "%s does not apply with %s, which gives the times and trials. The sheet's"
                                + " columns are named with"
                                + " %s and %s.",
                        option, SampleOptions.SAMPLES, SampleOptions.TIME_COLUMN, SampleOptions.REPLICATE_COLUMN);
            }
        }
    }

    /** How many of these names it lists. */
    public long matches(List<String> samples) {
        return candidates(samples).stream().mapToLong(SampleMatch::count).max().orElse(0);
    }

    public boolean hasColumn(String heading) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(heading));
    }

    private List<SampleMatch> candidates(List<String> samples) {
        return (options.sampleColumn.isBlank()
                        ? columns.stream()
                        : Stream.of(
                                SheetDesign.named(options.sampleColumn, SampleOptions.SAMPLE_COLUMN, columns, name)))
                .map(column -> SampleMatch.of(column, samples))
                .toList();
    }

    /**
     * Names every sample that only one of the two has.
     *
     * @param isSample false for a place that is matched if the sheet names it, but not missed otherwise
     */
    public Design design(List<String> samples, IntPredicate isSample, String series, Context context) {
        SampleMatch match = best(samples, isSample, series);
        int[] rows = match.rows();
        int[] places = Arrays.stream(rows).map(row -> match.places()[row]).toArray();
        Set<Integer> listed = Arrays.stream(places).boxed().collect(Collectors.toSet());
        List<String> unlisted = IntStream.range(0, samples.size())
                .filter(place -> isSample.test(place) && !listed.contains(place))
                .mapToObj(samples::get)
                .toList();
        List<String> absent = IntStream.range(0, match.places().length)
                .filter(row -> match.places()[row] < 0)
                .mapToObj(match.column()::get)
                .distinct()
                .toList();
        if (!unlisted.isEmpty()) {
            context.warn(
                    "Left out %s of %s that %s does not list: %s.",
                    Words.count(unlisted.size(), "sample"), series, name, every(unlisted));
        }
        if (!absent.isEmpty()) {
            context.warn(
                    "%s lacks %s that %s lists: %s.",
                    series, Words.count(absent.size(), "sample"), name, every(absent));
        }
        Design design = new SheetDesign(
                        name,
                        match.column().select(rows),
                        columns.stream().map(column -> column.select(rows)).toList(),
                        context)
                .read(options, places);
        requireOnePlace(design, samples);
        return design;
    }

    private static String every(List<String> names) {
        return names.stream().map(sample -> '"' + Words.printable(sample) + '"').collect(Collectors.joining(", "));
    }

    private SampleMatch best(List<String> samples, IntPredicate isSample, String series) {
        List<String> repeated = IntStream.range(0, samples.size())
                .filter(isSample)
                .mapToObj(samples::get)
                .collect(Collectors.groupingBy(sample -> sample, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
        if (!repeated.isEmpty()) {
            throw new BadInputException(
                    "%s has several samples called %s, so a sample sheet cannot tell them apart."
                            + " Give each its own name.",
                    series, Words.list(repeated));
        }
        Comparator<SampleMatch> merit = Comparator.comparingLong(SampleMatch::count)
                .thenComparing(SampleMatch::isHeadedAsNames)
                .thenComparing(match -> !match.column().name().isEmpty());
        List<SampleMatch> candidates = candidates(samples);
        SampleMatch best = Collections.max(candidates, merit);
        if (best.count() < 2) {
            throw new BadInputException(
                    "%s and %s have %s in common. The series has %s, and the sheet %s. Make the names agree.",
                    series,
                    name,
                    best.count() == 0 ? "no sample" : "only one sample",
                    Words.list(IntStream.range(0, samples.size())
                            .filter(isSample)
                            .mapToObj(samples::get)
                            .toList()),
                    Words.list(best.column().cells()));
        }
        List<SampleMatch> rivals = candidates.stream()
                .filter(match -> merit.compare(match, best) == 0)
                .toList();
        if (rivals.stream().anyMatch(match -> !Arrays.equals(match.places(), best.places()))) {
            throw new BadInputException(
                    "Several columns of %s name the samples of %s, each in its own way: %s. Choose one with %s.",
                    name,
                    series,
                    SheetColumn.names(rivals.stream().map(SampleMatch::column).toList()),
                    SampleOptions.SAMPLE_COLUMN);
        }
        return best;
    }

    /** A sample may be listed once for each arm, but has one time. */
    private void requireOnePlace(Design design, List<String> samples) {
        Map<Integer, Integer> firsts = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        for (int row = 0; row < design.places.length; row++) {
            String sample = samples.get(design.places[row]);
            int first = firsts.merge(design.places[row], row, Math::min);
            if (design.times[first] != design.times[row] || !seen.add(List.of(sample, design.conditions.get(row)))) {
                throw new BadInputException(
                        "%s lists the sample %s twice, with different times or replicates. Keep one row.",
                        name, Words.quote(sample));
            }
        }
    }
}
