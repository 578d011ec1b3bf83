package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * All that may drive a target, as columns with a value for each step. They come in groups of variants, of which a
 * target takes at most one each. Column 0 is the constant field. The first groups are the sources, and as many after
 * them are their surrogates.
 */
final class Candidates {
    /** Beyond this many sources, each has only its first few variants. */
    static final int MANY_SOURCES = 400;

    private static final int FEW_VARIANTS = 3;
    /** In median steps: about what a protein takes to follow its message. */
    private static final double LAG = 0.7;

    private static final List<Variant> VARIANTS = List.of(
            new Variant(LAG, 0, 0),
            new Variant(LAG, 2, -0.7),
            new Variant(LAG, 2, 0.7),
            new Variant(LAG, 3, 0),
            new Variant(0, 0, 0),
            new Variant(1.8, 0, 0));

    private static final int MOST_PULSED_TRIALS = 50;
    private static final int MOST_OFFSET_TRIALS = 400;
    private static final int CLOCKS = 2;
    private static final int MOMENTS = 10;
    private static final int MOST_COMPONENTS = 3;
    /** With fewer units to a principal component, it would be little more than one of them. */
    private static final int UNITS_A_COMPONENT = 8;

    /** What a group stands for, and the prior deviation of its coefficient. */
    enum Kind {
        SOURCE(0.7),
        /** An input in one trial, such as a perturbation or a batch's offset. */
        TRIAL(2),
        /** An input at the same time in all trials, such as a stimulus. */
        CLOCK(1),
        /** What many units did a step ago, such as a drift that they share. */
        SHARED(1);

        private final double deviation;

        Kind(double deviation) {
            this.deviation = deviation;
        }
    }

    /** A source low-passed by a lag, and then bent by tanh(steepness (m − centre)) unless the steepness is 0. */
    private record Variant(double lag, double steepness, double centre) {}

    final int sources;
    final double[][] columns;
    /** Each column's prior precision. */
    final double[] precision;

    final int[] groupOf;
    /** Each group's first column, and then the number of columns. */
    final int[] starts;

    final Kind[] kinds;

    private record Group(Kind kind, List<double[]> variants) {}

    /**
     * @param courses standardized, without missing levels
     */
    Candidates(
            Courses courses, Steps steps, RepeatedCourses repeated, int[] sourceUnits, UniformRandomProvider random) {
        sources = sourceUnits.length;
        List<Variant> variants = sources > MANY_SOURCES ? VARIANTS.subList(0, FEW_VARIANTS) : VARIANTS;
        List<Group> groups = new ArrayList<>();
        for (int unit : sourceUnits) {
            groups.add(source(courses.levels()[unit], steps, variants));
        }
        Surrogates surrogates = new Surrogates(courses, repeated.leaveOneTrial());
        for (int unit : sourceUnits) {
            groups.add(source(surrogates.of(courses.levels()[unit], random), steps, variants));
        }
        groups.addAll(trialInputs(courses, steps));
        for (int clock = 0; clock < CLOCKS; clock++) {
            groups.add(clock(steps));
        }
        for (double[] component :
                SharedCourses.of(courses.levels(), Math.min(MOST_COMPONENTS, courses.units() / UNITS_A_COMPONENT))) {
            groups.add(new Group(
                    Kind.SHARED,
                    List.of(
                            CourseArithmetic.standardized(steps.lowPassed(component, 0)),
                            CourseArithmetic.standardized(steps.lowPassed(component, LAG)))));
        }
        kinds = groups.stream().map(Group::kind).toArray(Kind[]::new);
        starts = new int[groups.size() + 1];
        List<double[]> all = new ArrayList<>(List.of(new double[steps.count]));
        Arrays.fill(all.get(0), 1);
        for (int group = 0; group < groups.size(); group++) {
            starts[group] = all.size();
            all.addAll(groups.get(group).variants);
        }
        starts[groups.size()] = all.size();
        columns = all.toArray(double[][]::new);
        groupOf = new int[columns.length];
        precision = new double[columns.length];
        groupOf[0] = -1;
        precision[0] = 0.01;
        for (int group = 0; group < groups.size(); group++) {
            Arrays.fill(groupOf, starts[group], starts[group + 1], group);
            Arrays.fill(precision, starts[group], starts[group + 1], Math.pow(kinds[group].deviation, -2));
        }
    }

    static int mostColumns(int sources, int trials) {
        int ofTrials = trials > MOST_OFFSET_TRIALS ? 0 : trials > MOST_PULSED_TRIALS ? trials : 2 * MOMENTS * trials;
        return 2 * sources * (sources > MANY_SOURCES ? FEW_VARIANTS : VARIANTS.size()) + ofTrials + 3 * MOMENTS;
    }

    int groups() {
        return kinds.length;
    }

    private static Group source(double[] levels, Steps steps, List<Variant> variants) {
        List<double[]> columns = new ArrayList<>();
        for (Variant variant : variants) {
            double[] felt = steps.lowPassed(levels, variant.lag);
            DoubleSummaryStatistics range = Arrays.stream(felt).summaryStatistics();
            double width = range.getMax() - range.getMin();
            for (int step = 0; step < felt.length && variant.steepness > 0 && width > 0; step++) {
                double magnetization = 2 * (felt[step] - range.getMin()) / width - 1;
                felt[step] = Math.tanh(variant.steepness * (magnetization - variant.centre));
            }
            columns.add(CourseArithmetic.standardized(felt));
        }
        return new Group(Kind.SOURCE, columns);
    }

    /** For each trial, inputs that start with it and end at some moment, sharply or gradually. The last never ends. */
    private static List<Group> trialInputs(Courses courses, Steps steps) {
        if (courses.trials() < 2 || courses.trials() > MOST_OFFSET_TRIALS) {
            return List.of();
        }
        int ends = courses.trials() > MOST_PULSED_TRIALS
                ? 1
                : Math.max(1, Math.min(MOMENTS, (courses.longestTrial() - 1) / 2));
        double[] ranks = steps.ranks();
        List<Group> groups = new ArrayList<>();
        for (int trial = 0; trial < courses.trials(); trial++) {
            List<double[]> variants = new ArrayList<>();
            for (int end = 1; end <= ends; end++) {
                for (double rise : ends == 1 ? new double[] {0} : new double[] {0, 2}) {
                    variants.add(pulse(steps, ranks, trial, (double) end / ends, rise));
                }
            }
            groups.add(new Group(Kind.TRIAL, variants));
        }
        return groups;
    }

    private static double[] pulse(Steps steps, double[] ranks, int trial, double end, double rise) {
        double[] pulse = new double[steps.count];
        double state = 0;
        for (int step = 0; step < steps.count; step++) {
            if (steps.trial[step] == trial) {
                double input = ranks[step] <= end ? 1 : 0;
                double keptByHalf = Math.exp(-steps.length[step] / 2 / rise);
                pulse[step] = input + keptByHalf * (state - input);
                state = input + keptByHalf * (pulse[step] - input);
            }
        }
        return pulse;
    }

    private static Group clock(Steps steps) {
        double[] ranks = steps.ranks();
        return new Group(
                Kind.CLOCK,
                IntStream.range(0, MOMENTS)
                        .mapToObj(moment -> Arrays.stream(ranks)
                                .map(rank -> Math.tanh(rank * MOMENTS - moment - 0.5))
                                .toArray())
                        .toList());
    }
}
