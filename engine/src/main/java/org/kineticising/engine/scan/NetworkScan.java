package org.kineticising.engine.scan;

import java.util.List;
import java.util.Optional;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** The first stage: count a recording's correlograms, learn what their baselines are like, and test pairs. */
record NetworkScan(ScanData data, Baselines baselines) {
    /** Enough pairs to learn a few weights from. */
    private static final int BASELINE_SAMPLE = 200;

    static NetworkScan of(SpikeTrains spikes, Lags lags, Work work) {
        ScanData data = ScanData.of(spikes, lags, work.part(0, 0.97));
        Baselines defaults = new Baselines(lags);
        List<UnitPair> sample = UnitPair.sample(spikes.units(), BASELINE_SAMPLE);
        List<Optional<double[]>> likelihoods = work.part(0.97, 1, "Learning baselines")
                .map(sample.size(), index -> new PairScan(data, sample.get(index), defaults).likelihoods());
        return new NetworkScan(
                data,
                defaults.learn(likelihoods.stream().flatMap(Optional::stream).toList()));
    }

    /** By source and target, with null on the diagonal. */
    PairResult[][] testAll(Work work) {
        int units = data.events().units();
        PairResult[][] results = new PairResult[units][units];
        work.forEach(units, first -> {
            for (int second = first + 1; second < units; second++) {
                work.checkCancelled();
                PairFit fit = test(new UnitPair(first, second));
                results[first][second] = fit.result(1);
                results[second][first] = fit.result(-1);
            }
        });
        return results;
    }

    PairFit test(UnitPair units) {
        return new PairScan(data, units, baselines).scan();
    }
}
