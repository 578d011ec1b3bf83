package org.kineticising.engine.scan;

import java.util.List;
import java.util.Optional;
import org.kineticising.engine.work.Work;

/** The first stage: learn what a recording's baselines are like, and test pairs. */
record NetworkScan(ScanData data, Baselines baselines) {
    /** Enough pairs to learn a few weights from. */
    private static final int BASELINE_SAMPLE = 200;

    static NetworkScan of(ScanData data, Work work) {
        Baselines defaults = new Baselines(data.lags());
        List<UnitPair> sample = UnitPair.sample(data.events().units(), BASELINE_SAMPLE);
        List<Optional<double[]>> likelihoods = work.part(0, 1, "Learning baselines")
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
        return new PairTest(data, units, baselines).run();
    }
}
