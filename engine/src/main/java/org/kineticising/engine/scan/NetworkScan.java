package org.kineticising.engine.scan;

import java.util.List;
import java.util.Optional;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** The three passes over a recording: count its correlograms, learn what their baselines are like, test each pair. */
final class NetworkScan {
    /** Enough pairs to learn a few weights from. */
    private static final int BASELINE_SAMPLE = 200;

    private NetworkScan() {}

    /** By source and target, with null on the diagonal. */
    static Finding[][] findings(SpikeTrains spikes, Lags lags, Work work) {
        int units = spikes.units();
        Survey survey = Survey.of(spikes, lags, work.part(0, 0.65, "Counting coincidences"));
        Baselines baselines = learn(survey, units, new Baselines(lags), work.part(0.65, 0.67, "Learning baselines"));
        Finding[][] findings = new Finding[units][units];
        work.part(0.67, 1, "Testing pairs").forEach(units, first -> {
            for (int second = first + 1; second < units; second++) {
                work.checkCancelled();
                Directions directions = new PairScan(survey, new UnitPair(first, second), baselines).scan();
                findings[first][second] = directions.forward();
                findings[second][first] = directions.backward();
            }
        });
        return findings;
    }

    private static Baselines learn(Survey survey, int units, Baselines defaults, Work work) {
        List<UnitPair> sample = UnitPair.sample(units, BASELINE_SAMPLE);
        List<Optional<double[]>> likelihoods =
                work.map(sample.size(), index -> new PairScan(survey, sample.get(index), defaults).likelihoods());
        return defaults.learn(likelihoods.stream().flatMap(Optional::stream).toList());
    }
}
