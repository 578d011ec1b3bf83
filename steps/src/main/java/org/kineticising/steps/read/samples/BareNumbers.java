package org.kineticising.steps.read.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.run.Words;

/** Finds times among numbers that nothing marks, as in wt_0, wt_6, ko_0, ko_6, where they make a full design. */
final class BareNumbers {
    private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{1,9}(?!\\d)");
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.])\\d{1,9}(\\.\\d{1,9})?(?!\\d)");
    private static final Pattern HALF = Pattern.compile("\\d\\.5(?!\\d)");
    private static final Pattern OTHER_TENTH = Pattern.compile("\\d\\.[1-46-9]");
    private static final Pattern REPLICATE = Pattern.compile("(?i)(.*rep(licate)?|(.*[^a-z])?b?r)[ _.]?");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)(.*[^a-z])?(sample|s|gsm|[sed]r[rxs]|v|var|col|column|cell|lane|l|lib|id)[ _.-]?");
    private static final Pattern DAY_OR_HOUR = Pattern.compile("(?i)(?:.*[^a-z])?([dh])");
    private static final double FULL = 0.8;
    private static final int MOST_REPLICATES = 12;

    private final List<String> names;
    private final List<List<MatchResult>> numbers;

    private BareNumbers(List<String> names, Pattern number) {
        this.names = names;
        numbers = names.stream()
                .map(name -> number.matcher(name).results().toList())
                .toList();
    }

    static Optional<Samples> in(List<String> names) {
        // In E9.5, E10 and E10.5 the digit after the point is no replicate.
        boolean halves =
                names.stream().anyMatch(HALF.asPredicate()) && names.stream().noneMatch(OTHER_TENTH.asPredicate());
        return (halves ? Stream.of(DECIMAL) : Stream.of(NUMBER, DECIMAL))
                .map(pattern -> new BareNumbers(names, pattern))
                .filter(found ->
                        found.numbers.stream().map(List::size).distinct().count() == 1)
                .flatMap(found -> found.samples().stream())
                .findFirst();
    }

    private double[] values(int slot) {
        return numbers.stream()
                .mapToDouble(found -> Double.parseDouble(found.get(slot).group()))
                .toArray();
    }

    private long distinct(int slot) {
        return Arrays.stream(values(slot)).distinct().count();
    }

    private String before(int slot) {
        return names.get(0).substring(0, numbers.get(0).get(slot).start());
    }

    private boolean countsFromOne(int slot) {
        return Arrays.stream(values(slot)).allMatch(value -> value >= 1 && value == Math.rint(value))
                && Arrays.stream(values(slot)).max().orElseThrow() == distinct(slot);
    }

    private Optional<Samples> samples() {
        int[] varying = IntStream.range(0, numbers.get(0).size())
                .filter(slot -> distinct(slot) > 1)
                .toArray();
        int[] open = Arrays.stream(varying)
                .filter(slot -> !REPLICATE.matcher(before(slot)).matches())
                .toArray();
        if (open.length == 0 && varying.length > 0) {
            throw SampleNames.ambiguous("they tell of replicates but not of times (%s)", Words.list(names));
        }
        if (open.length == 1) {
            return along(open[0], varying.length > 1);
        }
        if (open.length != 2 || !isFull(distinct(open[0]) * distinct(open[1]))) {
            return Optional.empty();
        }
        int[] times = Arrays.stream(open)
                .filter(slot -> !countsFromOne(slot) || distinct(slot) > MOST_REPLICATES)
                .toArray();
        if (times.length != 1) {
            throw SampleNames.ambiguous("either number in %s could be the time", Words.quote(names.get(0)));
        }
        return along(times[0], true);
    }

    private boolean isFull(long places) {
        return names.size() >= FULL * places;
    }

    private Optional<Samples> along(int slot, boolean replicatesKnown) {
        double[] times = values(slot);
        List<String> rests = IntStream.range(0, names.size())
                .mapToObj(sample -> names.get(sample)
                                .substring(0, numbers.get(sample).get(slot).start()) + "_"
                        + names.get(sample)
                                .substring(numbers.get(sample).get(slot).end()))
                .toList();
        long groups = rests.stream().distinct().count();
        Matcher letter = DAY_OR_HOUR.matcher(before(slot));
        Optional<TimeScale> scale = letter.matches() ? TimeScale.of(letter.group(1)) : Optional.empty();
        boolean counts = countsFromOne(slot) || IDENTIFIER.matcher(before(slot)).matches();
        if (!isFull(groups * distinct(slot))) {
            return Optional.empty();
        }
        if (counts && groups == 1 && distinct(slot) == names.size()) {
            return alphabetical(times);
        }
        if (counts && !replicatesKnown) {
            throw SampleNames.ambiguous("the numbers in %s could count replicates as well as times", Words.list(names));
        }
        String note = "The number " + numbers.get(0).get(slot).group() + " in " + Words.quote(names.get(0))
                + " was taken for its time, and so on for the other samples.";
        return Optional.of(TrialLabels.of(rests, times, scale, List.of(note)));
    }

    /** Nobody means 1, 10, 2: a program has sorted the names as text. */
    private Optional<Samples> alphabetical(double[] numbered) {
        int[] order = Ranking.ascending(numbered);
        if (!names.equals(names.stream().sorted().toList())
                || IntStream.range(0, order.length).allMatch(rank -> order[rank] == rank)) {
            return Optional.empty();
        }
        double[] ranks = new double[order.length];
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
        return Optional.of(new Samples(
                List.of(),
                ranks,
                Optional.empty(),
                false,
                List.of("The samples stand in alphabetical order and name no times, so they were taken as successive"
                        + " steps in the order of their numbers.")));
    }
}
