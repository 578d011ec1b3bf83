package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.Doubt;
import org.kineticising.engine.inference.Inference;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Graph;

/** Simulated recordings with a lab's faults, whose true edges are known. */
public enum LabFault {
    COIN_FLIPS("100 coins, 200 steps", seed -> model(100, 0, 200, seed)),
    TWO_STEPS("Regular, 50 units, 2 steps for each", seed -> model(50, 1.47, 100, seed)),
    FOUR_STEPS("The same with 4", seed -> model(50, 1.47, 200, seed)),
    TEN_STEPS("The same with 10", seed -> model(50, 1.47, 500, seed)),
    DRIFT("Regular, 30 units, fields that drift", Drives::drift),
    WANDER("The same, fields that wander together", Drives::wander),
    BURSTS("The same, bursts", Drives::bursts),
    RHYTHM("The same, a rhythm", Drives::rhythm),
    TWO_DRIVES("The same, two drives", Drives::twoDrives),
    OWN_DRIFTS("The same, each field drifting by itself", Drives::ownDrifts),
    RANDOM_WALKS("20 unconnected levels: noisy random walks", Unconnected::randomWalks),
    SLOW_NOISE("AR(0.99) plus noise", Unconnected::slowNoise),
    BLEACHING("Bleaching", Unconnected::bleaching),
    CALCIUM("Calcium traces", Unconnected::calcium),
    TRIAL_OFFSETS("20 trials of 200 steps with offsets", seed -> Unconnected.offsets(20, 200, seed)),
    SHORT_TRIALS("300 trials of 12 steps with offsets", seed -> Unconnected.offsets(300, 12, seed)),
    SHARED_GAIN("20 unconnected spike trains: a shared slow gain", Unconnected::sharedGain),
    COME_AND_GO("Each present for a third of the time", Unconnected::comeAndGo),
    PACEMAKERS("Pacemakers", Unconnected::pacemakers),
    TRIAL_GAIN("Stimulus-locked, with a gain for each trial", Unconnected::trialGain),
    WAVE("A wave passes 20 unconnected units, one a step", LateDrives::wave),
    SLOW_SWEEP("Responses after 0 to 40 steps", LateDrives::slowSweep),
    FEW_RESPOND("Seven of them respond, after 0 to 5 steps", LateDrives::fewRespond),
    PHASES("They prefer different phases of a rhythm", LateDrives::phases),
    LATE_DRIVE("Regular, 30 units, a drive that is 0 to 7 steps late", Drives::late),
    HALF_RECORDED("Regular, 60 units with 3 inputs each, half recorded", seed -> partly(6, 30, seed)),
    HALF_RECORDED_DENSER("The same with 6 inputs", seed -> partly(12, 30, seed)),
    MOSTLY_RECORDED("The same with 55 recorded", seed -> partly(12, 55, seed)),
    ALL_RECORDED("The same with all", seed -> partly(12, 60, seed));

    final String description;
    private final LongFunction<Sample> simulator;

    /**
     * @param truth as {@code [target][source]}
     * @param trial rows in each trial
     */
    record Sample(Patterns patterns, int trial, double[][] truth) {}

    /**
     * Means over the seeds, of the edges with q ≤ 0.05.
     *
     * @param falseShare of all seeds' calls together
     * @param discounted the share of the seeds in which a confound was found
     * @param warned the share of the seeds in which q was said not to be trusted
     * @param trusted the same figures for the edges without a doubt
     */
    public record Outcome(
            double wrong, double falseShare, double found, double discounted, double warned, Trusted trusted) {}

    /**
     * @param most the most false edges of any seed
     */
    public record Trusted(double wrong, int most, double falseShare, double found) {}

    LabFault(String description, LongFunction<Sample> simulator) {
        this.description = description;
        this.simulator = simulator;
    }

    private static Sample model(int units, double beta, int steps, long seed) {
        return model(RandomNetworks.regular(units, 6, beta, seed), steps, seed);
    }

    /** Sixty units at β = 0.6 for 30,000 steps, of which the first few are recorded. */
    private static Sample partly(int degree, int recorded, long seed) {
        Sample all = model(RandomNetworks.regular(60, degree, 0.6, seed), 30_000, seed);
        return new Sample(all.patterns.selectUnits(IntStream.range(0, recorded).toArray()), all.trial, all.truth);
    }

    static Sample model(Network network, int steps, long seed) {
        Patterns patterns = new Simulation(Dynamics.of(network), steps, 100, seed).patterns(1, Runs.CONTEXT.work());
        return new Sample(patterns, patterns.rows(), network.couplings());
    }

    public Outcome measure(InferenceOptions options, boolean fromCorrelations, long firstSeed, int seeds) {
        return measure(simulator, this == TRIAL_GAIN, options, fromCorrelations, firstSeed, seeds);
    }

    static Outcome measure(
            LongFunction<Sample> simulator,
            boolean locked,
            InferenceOptions options,
            boolean fromCorrelations,
            long firstSeed,
            int seeds) {
        double right = 0;
        double wrong = 0;
        double edges = 0;
        double discounted = 0;
        double warned = 0;
        double trustedRight = 0;
        int[] trustedWrong = new int[seeds];
        for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
            Sample sample = simulator.apply(seed);
            InferredNetwork network = infer(sample, locked, options, fromCorrelations);
            int units = network.units();
            int[] pairs =
                    Graph.positions(units, (source, target) -> network.isFitted(source) && network.isFitted(target));
            double[] q = FalseDiscovery.qValues(Arrays.stream(pairs)
                    .mapToDouble(pair -> network.pValue(pair / units, pair % units))
                    .toArray());
            for (int index = 0; index < pairs.length; index++) {
                boolean real = sample.truth[pairs[index] / units][pairs[index] % units] != 0;
                boolean called = q[index] <= FalseDiscovery.LEVEL;
                edges += real ? 1 : 0;
                right += real && called ? 1 : 0;
                wrong += !real && called ? 1 : 0;
                boolean trusted = called && network.doubt(pairs[index] / units, pairs[index] % units) == Doubt.NONE;
                trustedRight += real && trusted ? 1 : 0;
                trustedWrong[(int) (seed - firstSeed)] += !real && trusted ? 1 : 0;
            }
            discounted += Arrays.stream(Confound.values()).anyMatch(network::found) ? 1 : 0;
            warned += IntStream.range(0, units).anyMatch(unit -> network.doubt(unit) != Doubt.NONE) ? 1 : 0;
        }
        double sum = Arrays.stream(trustedWrong).sum();
        Trusted trusted = new Trusted(
                sum / seeds,
                Arrays.stream(trustedWrong).max().orElse(0),
                sum / Math.max(1, sum + trustedRight),
                trustedRight / edges);
        return new Outcome(
                wrong / seeds,
                wrong / Math.max(1, right + wrong),
                right / edges,
                discounted / seeds,
                warned / seeds,
                trusted);
    }

    private static InferredNetwork infer(
            Sample sample, boolean locked, InferenceOptions options, boolean fromCorrelations) {
        Work work = Runs.CONTEXT.work();
        if (locked) {
            List<Transitions> steps = Transitions.perStep(sample.patterns, sample.trial);
            return fromCorrelations
                    ? Inference.fitStimulusLockedCorrelations(
                            steps.stream()
                                    .map(step -> Correlations.of(step, work))
                                    .toList(),
                            options,
                            work)
                    : Inference.fitStimulusLocked(steps, options, work);
        }
        Transitions all = Transitions.ofTrials(sample.patterns, sample.trial);
        return fromCorrelations
                ? Inference.fit(Correlations.of(all, work), options, work)
                : Inference.fit(all, options, work);
    }
}
