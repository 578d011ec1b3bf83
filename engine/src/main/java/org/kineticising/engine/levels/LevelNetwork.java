package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;

/**
 * A network inferred from levels that relax as magnetizations do: τ dm/dt = −m + H(t) + Σ J f(m of a source, delayed),
 * with a sparse prior on J. Levels are standardized, so a coupling is in deviations of the target for each deviation of
 * the source. Pairs that were not searched have a probability and a coupling of 0.
 */
public final class LevelNetwork {
    /** The fewest steps that can be fitted at all. */
    public static final int FEWEST_STEPS = 4;

    /** Above this {@link Checks#sharedNoise}, shared drive makes false edges. */
    public static final double MOST_SHARED_NOISE = 0.1;

    private static final int MOST_DRIVES = 3;
    /** The probability at which a pair counts as sure in the checks. */
    private static final double SURE = 0.9;

    /** No pair that is less probable is called at any usual level. */
    private static final double WORTH_A_LOOK = 0.25;

    private final List<Tally> tallies;
    private final int[] sourceOf;
    private final double timeUnit;
    /** By target and then by source. */
    private final double[][] probabilities;

    /** By target, for its more probable sources. */
    private final List<Map<Integer, Support>> supports;

    private final List<Intermittency> intermittency;
    private final Checks checks;

    /**
     * How far the result can be trusted.
     *
     * @param surePairs pairs whose posterior probability, before the surrogates lower it, is above 0.9
     * @param sureSurrogates the same count for surrogate sources, all of which are false
     * @param disputed pairs of which half of the chains are that sure, while the others find them less likely than not
     * @param sharedDrives courses that many units share, and that were taken out of the levels
     * @param sharedNoise the share of the unexplained variance that units have in common within a step, beyond chance
     */
    public record Checks(int surePairs, int sureSurrogates, int disputed, int sharedDrives, double sharedNoise) {}

    private LevelNetwork(Sampler sampler, int[] listed, int sharedDrives, Work work) {
        int sources = listed.length;
        Calibration calibration = new Calibration();
        tallies = sampler.tallies;
        intermittency = sampler.intermittency;
        sourceOf = sampler.sourceOf;
        timeUnit = sampler.steps.unit;
        int[] sure = new int[2];
        int disputed = 0;
        for (int target = 0; target < tallies.size(); target++) {
            Tally tally = tallies.get(target);
            for (int group = 0; group < 2 * sources; group++) {
                if (group % sources != sourceOf[target]) {
                    calibration.add(tally.logOdds(group), group >= sources);
                    sure[group / sources] += tally.present(group) > SURE * tally.sweeps ? 1 : 0;
                    double first = 2 * tally.present[0][group] / tally.sweeps;
                    double second = 2 * tally.present[1][group] / tally.sweeps;
                    disputed +=
                            group < sources && Math.max(first, second) > SURE && Math.min(first, second) < 0.5 ? 1 : 0;
                }
            }
        }
        calibration.fit();
        double[][] calibrated = new double[tallies.size()][sources];
        for (int target = 0; target < calibrated.length; target++) {
            Tally tally = tallies.get(target);
            int own = sourceOf[target];
            Arrays.setAll(
                    calibrated[target], source -> source == own ? 0 : calibration.applyAsDouble(tally.logOdds(source)));
        }
        probabilities = Shortcuts.discounted(calibrated, listed);
        supports = work.map(
                probabilities.length,
                target -> IntStream.range(0, sources)
                        .filter(source -> probabilities[target][source] > WORTH_A_LOOK)
                        .boxed()
                        .collect(Collectors.toMap(
                                source -> listed[source], source -> sampler.support(target, listed[source]))));
        checks = new Checks(
                sure[0],
                sure[1],
                disputed,
                sharedDrives,
                SharedDrive.in(sampler.residuals()).share());
    }

    /**
     * @param sources the units that may drive others
     */
    public static LevelNetwork infer(Courses courses, int[] sources, long seed, Work work) {
        return infer(new CourseDesign(courses, work.quiet()), sources, seed, work);
    }

    public static LevelNetwork infer(CourseDesign design, int[] sources, long seed, Work work) {
        Courses standardized = design.standardized;
        int units = standardized.units();
        if (sources.length == 0
                || Arrays.stream(sources)
                                .filter(unit -> unit >= 0 && unit < units)
                                .distinct()
                                .count()
                        < sources.length) {
            throw new IllegalArgumentException("The sources must be one or more different units.");
        }

        for (int drives = 0; ; drives++) {
            Sampler sampler = new Sampler(standardized, design.repeated, sources, seed, work);
            sampler.burnIn(drives == 0 ? work.part(0, 0.25) : work.part(0.25, 0.25));
            SharedDrive drive = SharedDrive.in(sampler.residuals());
            if (drives == MOST_DRIVES || !drive.matters()) {
                sampler.count(work.part(0.25, 1));
                return new LevelNetwork(sampler, sources, drives, work.quiet());
            }
            standardized = drive.removedFrom(standardized);
        }
    }

    /** About how much memory a fit needs. It uses more where it can, to be faster. */
    public static double bytes(Courses courses, int sources) {
        return Regressions.bytes(new Steps(courses), Candidates.mostColumns(sources, courses.trials()))
                + (double) courses.units() * (96.0 * sources + 96.0 * courses.rows());
    }

    public Checks checks() {
        return checks;
    }

    /** Whether the unit's changes crowd into so short a stretch that the edges onto it cannot be trusted. */
    public boolean liesStill(int unit) {
        return intermittency.get(unit).liesStill();
    }

    /** Whether a probable edge would vanish with a few steps, as one between two outliers does. */
    public boolean restsOnFewSteps(int target, int source) {
        return Optional.ofNullable(supports.get(target).get(source))
                .filter(Support::restsOnFewSteps)
                .isPresent();
    }

    /**
     * Whether the ends of a probable edge move together more than one follows the other, as two probes of a gene do.
     */
    public boolean isSimultaneous(int target, int source) {
        return Optional.ofNullable(supports.get(target).get(source))
                .filter(Support::isSimultaneous)
                .isPresent();
    }

    public boolean isSearched(int target, int source) {
        return source != target && sourceOf[source] >= 0;
    }

    /** That the source drives the target. */
    public double probability(int target, int source) {
        return isSearched(target, source) ? probabilities[target][sourceOf[source]] : 0;
    }

    /** The posterior mean: the probability times the size that the coupling has if it exists. */
    public double coupling(int target, int source) {
        return isSearched(target, source) ? probability(target, source) * size(target, source) : 0;
    }

    /** The posterior deviation of the coupling if it exists, or NaN if the pair was not searched. */
    public double standardError(int target, int source) {
        if (!isSearched(target, source)) {
            return Double.NaN;
        }
        Tally tally = tallies.get(target);
        double square = tally.square[sourceOf[source]] / tally.present(sourceOf[source]);
        return Math.sqrt(Math.max(0, square - Math.pow(size(target, source), 2)));
    }

    private double size(int target, int source) {
        Tally tally = tallies.get(target);
        return tally.coupling[sourceOf[source]] / tally.present(sourceOf[source]);
    }

    /** τ in the courses' unit of time, as the posterior's geometric mean. */
    public double timeConstant(int unit) {
        Tally tally = tallies.get(unit);
        return timeUnit * Math.exp(tally.logTimeConstant / tally.rounds);
    }

    /** The share of the unit's variance that its past and its inputs foretell one step ahead. */
    public double explained(int unit) {
        Tally tally = tallies.get(unit);
        return Math.max(0, 1 - tally.noise / tally.rounds);
    }
}
