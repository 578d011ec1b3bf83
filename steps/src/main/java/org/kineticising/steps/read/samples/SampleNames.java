package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Dates;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** Reads times and replicates from names such as 0h_rep1, CT2.1, T10 and wt_30min. */
public final class SampleNames {
    private static final Pattern FOLDERS = Pattern.compile("^.*[/\\\\]");
    private static final Pattern FILE =
            Pattern.compile("(?i)([._]?Aligned.*\\.out|[._](sorted|dedup|htseq|featurecounts|counts?))*"
                    + "\\.(bam|sam|cram|cel|fastq|fq|txt|tsv|csv|tab|counts?|htseq)(\\.gz)?$");
    /** What readr and KNIME put after a name that repeats, and R before one that starts with a digit. */
    private static final Pattern DECORATION = Pattern.compile("\\.\\.\\.\\d+$| \\(#\\d+\\)$|^X(?=\\d)");
    /** In rep1.6h, the point is not decimal. */
    private static final Pattern AFTER_REPLICATE = Pattern.compile("(?i)(rep(?:licate)?[ _]?\\d+)[.,]");

    private static final Pattern ZERO = Pattern.compile("(?<![\\p{L}\\d.])0+(?![\\p{L}\\d])");
    private static final Pattern WITH_REPLICATE = Pattern.compile("(\\d+)\\.([1-8])");
    /** Its T would pass for the mark of a time point. */
    private static final Pattern DATED = Pattern.compile("\\d{4}-?\\d\\d-?\\d\\dT\\d\\d:?\\d\\d");

    private static final int LONGEST = 300;

    private SampleNames() {}

    /** Whether most of these names mark a time, by a unit or a prefix. */
    public static boolean areMarked(List<String> names) {
        return areMarked(names, mark -> true);
    }

    /** Whether most state a unit too, which no list of neurons or genes does. */
    public static boolean haveUnits(List<String> names) {
        return areMarked(names, mark -> mark.scale().isPresent());
    }

    private static boolean areMarked(List<String> names, Predicate<TimeMark> test) {
        List<String> some = names.subList(0, Math.min(names.size(), LONGEST));
        return 2
                        * some.stream()
                                .filter(name -> Dates.isOne(name)
                                        || TimeMark.in(tidy(name)).stream().anyMatch(test))
                                .count()
                > some.size();
    }

    /**
     * @return empty if the names tell nothing
     * @throws BadInputException if they could mean more than one thing
     */
    public static Optional<Samples> read(List<String> given) {
        if (given.size() < 2) {
            return Optional.empty();
        }
        if (given.stream().allMatch(Dates::isOne)) {
            List<String> alike = Collections.nCopies(given.size(), "_");
            Dates dates = Dates.of(given, alike, "the samples' names");
            return Optional.of(
                    TrialLabels.of(alike, dates.times(), Optional.of(dates.scale()), new ArrayList<>(dates.doubts())));
        }
        given.stream().filter(DATED.asPredicate()).findFirst().ifPresent(name -> {
            throw ambiguous("%s holds a date, but not all are dates alone", Words.quote(name));
        });
        List<String> names = given.stream().map(SampleNames::tidy).toList();
        // R's X goes before a name that starts with a digit, but X1, X2, X3 are also what it calls unnamed columns.
        if (IntStream.range(0, given.size())
                .allMatch(sample -> given.get(sample).equals("X" + (sample + 1)))) {
            return Optional.empty();
        }
        List<String> restored = RepeatedNames.restored(names);
        List<String> notes = new ArrayList<>();
        IntStream.range(0, names.size())
                .filter(sample -> !restored.get(sample).equals(names.get(sample)))
                .findFirst()
                .ifPresent(sample -> notes.add(Words.quote(given.get(sample)) + " was taken for a repeat of "
                        + Words.quote(restored.get(sample)) + ", as pandas and R rename them."));
        return marks(restored).map(marks -> samples(restored, marks, notes)).or(() -> BareNumbers.in(restored));
    }

    static String tidy(String name) {
        String tidy = name.strip();
        tidy = tidy.substring(Math.max(0, tidy.length() - LONGEST));
        if (FILE.matcher(tidy).find()) {
            String file = FILE.matcher(FOLDERS.matcher(tidy).replaceFirst("")).replaceFirst("");
            // Aligners often give each sample a folder, and every file the same name.
            boolean named = file.chars().anyMatch(Character::isDigit);
            tidy = named ? file : FILE.matcher(tidy).replaceFirst("").replaceAll("[/\\\\]", "_");
        }
        return AFTER_REPLICATE.matcher(DECORATION.matcher(tidy).replaceAll("")).replaceAll("$1_");
    }

    /** The one mark of each name that varies between samples. */
    private static Optional<List<TimeMark>> marks(List<String> names) {
        List<List<TimeMark>> all = names.stream()
                .map(name -> TimeMark.plain(name).map(List::of).orElseGet(() -> TimeMark.in(name)))
                .toList();
        List<List<TimeMark>> marked =
                all.stream().filter(marks -> !marks.isEmpty()).toList();
        if (2 * marked.size() <= names.size()) {
            return Optional.empty();
        }
        int count = marked.stream().mapToInt(List::size).max().orElseThrow();
        int[] varying = IntStream.range(0, count)
                .filter(slot -> marked.stream()
                                .map(marks -> slot < marks.size() ? marks.get(slot) : null)
                                .map(mark -> mark == null ? "" : mark.value() + " " + mark.scale())
                                .distinct()
                                .count()
                        > 1)
                .toArray();
        if (varying.length == 0) {
            return Optional.empty();
        }
        if (varying.length > 1 || marked.stream().anyMatch(marks -> marks.size() < count)) {
            int sample = IntStream.range(0, all.size())
                    .filter(at -> all.get(at).size() == count)
                    .findFirst()
                    .orElseThrow();
            throw ambiguous("%s holds more than one time", Words.quote(names.get(sample)));
        }
        List<TimeMark> marks = new ArrayList<>();
        for (int sample = 0; sample < names.size(); sample++) {
            marks.add(
                    all.get(sample).isEmpty()
                            ? zero(names.get(sample))
                            : all.get(sample).get(varying[0]));
        }
        return Optional.of(marks);
    }

    /** The start of a series needs no unit. */
    private static TimeMark zero(String name) {
        Matcher zero = ZERO.matcher(name);
        if (!zero.find()) {
            throw ambiguous(
                    "most hold a time, but %s holds none (if it is no sample, name it with %s)",
                    Words.quote(name), PatternOptions.IGNORE_COLUMNS);
        }
        return new TimeMark(zero.start(), zero.end(), 0, Optional.empty(), "0");
    }

    private static Samples samples(List<String> names, List<TimeMark> marks, List<String> notes) {
        List<TimeScale> scales = marks.stream()
                .flatMap(mark -> mark.scale().stream())
                .distinct()
                .sorted()
                .toList();
        Optional<TimeScale> scale = scales.stream().reduce((smaller, larger) -> larger);
        boolean numbered = haveReplicatesAfterThePoint(marks);
        double[] times = new double[names.size()];
        List<String> rests = new ArrayList<>();
        for (int sample = 0; sample < times.length; sample++) {
            TimeMark mark = marks.get(sample);
            String name = names.get(sample);
            double value = numbered ? (long) mark.value() : mark.value();
            boolean month = name.substring(0, mark.to()).matches(".*\\d[ _]?[mM]")
                    && scale.orElse(TimeScale.HOURS).compareTo(TimeScale.HOURS) > 0
                    && !scales.contains(TimeScale.HOURS);
            if (scale.isPresent() && mark.scale().isEmpty() && value != 0
                    || scales.size() > 1 && scales.contains(TimeScale.STEPS)
                    || month) {
                throw ambiguous("the unit of the time in %s is unclear", Words.quote(name));
            }
            times[sample] = mark.scale()
                    .map(own -> own.convert(value, scale.orElseThrow()))
                    .orElse(value);
            rests.add(mark.rest(name) + (numbered ? "_" + mark.digits().replaceFirst(".*\\.", "") : ""));
        }
        if (numbered) {
            notes.add("In " + Words.quote(names.get(0)) + " and the like, the digit after the point was taken for the"
                    + " replicate.");
        }
        return TrialLabels.of(rests, times, scale, notes);
    }

    /** Whether the numbers go 2.1, 2.2, 2.3, 4.1, 4.2, 4.3. */
    private static boolean haveReplicatesAfterThePoint(List<TimeMark> marks) {
        List<Matcher> matches = marks.stream()
                .map(mark -> WITH_REPLICATE.matcher(mark.digits()))
                .toList();
        if (!matches.stream().allMatch(Matcher::matches)) {
            return false;
        }
        Set<Integer> replicates =
                matches.stream().map(match -> Integer.valueOf(match.group(2))).collect(Collectors.toSet());
        long times = matches.stream().map(match -> match.group(1)).distinct().count();
        return replicates.size() > 1
                && Collections.max(replicates) == replicates.size()
                && times > 1
                && 3L * marks.size() >= 2 * times * replicates.size();
    }

    static BadInputException ambiguous(String reason, Object... parts) {
        return new BadInputException(
                "The samples' names are ambiguous: %s. Give each a name such as wt_6h_rep1, in the file or"
                        + " with %s, or use %s to take them as one series as they stand.",
                Phrase.of(reason, parts), PatternOptions.SAMPLE_NAMES, PatternOptions.ROW_ORDER);
    }
}
