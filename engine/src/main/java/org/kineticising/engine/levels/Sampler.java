package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.kineticising.engine.work.Work;

/** Runs several chains for every target, in rounds. Each has its own random stream, so threads change nothing. */
final class Sampler {
    private static final int CHAINS = 4;
    private static final int SWEEPS_A_ROUND = 3;
    private static final int FEWEST_ROUNDS = 32;
    private static final int MOST_ROUNDS = 96;
    /** Small networks get more rounds, up to this many pairs times rounds. */
    private static final double EFFORT = 2e5;

    final Steps steps;
    final List<Tally> tallies;
    final List<Intermittency> intermittency;
    /** Each target's place among the sources, or −1. */
    final int[] sourceOf;

    private final Courses filled;
    private final Candidates candidates;
    private final Regressions regressions;
    /** By chain and then by target. */
    private final List<List<Chain>> chains;

    private final Queue<Sweeper> idle = new ConcurrentLinkedQueue<>();

    /**
     * @param courses standardized
     */
    Sampler(Courses courses, RepeatedCourses repeated, int[] sources, long seed, Work work) {
        int units = courses.units();
        SplitMix64 seeds = new SplitMix64(seed);
        steps = new Steps(courses);
        filled = CourseArithmetic.filled(courses);
        candidates = new Candidates(filled, steps, repeated, sources, stream(seeds));
        regressions = new Regressions(steps, repeated, candidates, units, work.quiet());
        sourceOf = new int[units];
        Arrays.fill(sourceOf, -1);
        IntStream.range(0, sources.length).forEach(source -> sourceOf[sources[source]] = source);
        intermittency = Arrays.stream(filled.levels())
                .map(levels -> Intermittency.of(levels, steps))
                .toList();
        chains = IntStream.range(0, CHAINS)
                .mapToObj(chain -> IntStream.range(0, units)
                        .mapToObj(unit -> new Chain(
                                unit,
                                courses.levels()[unit],
                                filled.levels()[unit],
                                intermittency.get(unit).excess(),
                                regressions,
                                stream(seeds)))
                        .toList())
                .toList();
        tallies = IntStream.range(0, units)
                .mapToObj(unit -> new Tally(2 * sources.length))
                .toList();
    }

    private static UniformRandomProvider stream(SplitMix64 seeds) {
        return new XoRoShiRo128PlusPlus(seeds.next(), seeds.next());
    }

    private int rounds() {
        double pairs = tallies.size() * (candidates.sources + steps.count / 10.0);
        return (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, EFFORT / pairs));
    }

    void burnIn(Work work) {
        run(rounds() / 8, false, false, work.part(0, 0.5));
        run(rounds() / 8, true, false, work.part(0.5, 1));
    }

    /** Fills the tallies. */
    void count(Work work) {
        run(rounds() * 3 / 4, true, true, work);
    }

    private void run(int rounds, boolean settled, boolean counted, Work work) {
        for (int round = 0; round < rounds; round++) {
            List<Priors> priors =
                    work.quiet().map(CHAINS, chain -> new Priors(candidates, chains.get(chain), sourceOf, settled));
            work.part((double) round / rounds, (round + 1.0) / rounds)
                    .forEach(tallies.size(), target -> advance(target, priors, settled, counted));
        }
    }

    private void advance(int target, List<Priors> priors, boolean settled, boolean counted) {
        Sweeper sweeper = Objects.requireNonNullElseGet(idle.poll(), () -> new Sweeper(candidates));
        Tally tally = counted ? tallies.get(target) : new Tally(0);
        for (int index = 0; index < CHAINS; index++) {
            Chain chain = chains.get(index).get(target);
            if (!settled) {
                chain.resetNoise(regressions, candidates, sweeper.fit);
            }
            chain.moveDynamics(regressions, candidates, filled.starts(), sweeper.fit);
            sweeper.load(chain, regressions.get(chain.regression), priors.get(index));
            for (int sweep = 0; sweep < SWEEPS_A_ROUND; sweep++) {
                sweeper.swap();
                sweeper.sweep(tally, index % 2);
            }
            chain.review(regressions, candidates, sweeper.fit);
            tally.rounds++;
            tally.noise += chain.noise;
            tally.logTimeConstant += Math.log(regressions.get(chain.regression).relaxation().timeConstant);
        }
        idle.add(sweeper);
    }

    /** Whether an edge bears a closer look, by the mean over the chains. */
    Support support(int target, int source) {
        double sign = Math.signum(tallies.get(target).coupling[sourceOf[source]]);
        return Support.mean(chains.stream()
                .map(all -> all.get(target))
                .map(chain -> Support.of(
                        chain,
                        regressions.get(chain.regression).relaxation(),
                        candidates,
                        sourceOf[source],
                        filled.levels()[source],
                        sign))
                .toList());
    }

    /**
     * What the first chain leaves unexplained, by target and step. An intermittent unit gets none: it would seem to
     * measure a shared drive without noise, and so lend its own course to all others.
     */
    double[][] residuals() {
        ColumnPosterior fit = new ColumnPosterior();
        return chains.get(0).stream()
                .map(chain ->
                        chain.excess > 1 ? new double[steps.count] : chain.residuals(regressions, candidates, fit))
                .toArray(double[][]::new);
    }
}
