package org.kineticising.engine.scan;

import java.util.List;
import java.util.Objects;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** The three passes over a recording: learn its baselines, test each pair, and discount what has another cause. */
final class NetworkScan {
    private static final int BASELINE_SAMPLE = 200;
    private static final int GAIN_SAMPLE = 1000;

    /** A prediction from third units is right only on average, so it counts for somewhat more than its size. */
    private static final double PREDICTION_MARGIN = 1.3;

    private final Lags lags;
    private final int units;
    private final Correlograms correlograms;
    private final Pairs pairs;
    private final ThirdUnits thirdUnits;
    private final TrialEffects trialEffects;
    private final Finding[][] findings;

    private NetworkScan(SpikeTrains spikes, Lags lags, Work work) {
        this.lags = lags;
        units = spikes.units();
        correlograms = new Correlograms(spikes, lags);
        pairs = new Pairs(spikes, correlograms, lags, work);
        thirdUnits = new ThirdUnits(pairs, lags);
        trialEffects = new TrialEffects(correlograms, spikes.trials());
        findings = new Finding[units][units];
    }

    /** By source and target, with null on the diagonal. */
    static Finding[][] findings(SpikeTrains spikes, Lags lags, Work work) {
        NetworkScan scan = new NetworkScan(spikes, lags, work.part(0, 0.02));
        PairScan pairScan = new PairScan(lags, scan.learnBaselines(work.part(0.02, 0.1)));
        work.part(0.1, 0.9).forEach(scan.units, first -> scan.scanLaterUnits(first, pairScan, work));
        double[] gains = scan.thirdUnits.gains(UnitPair.sample(scan.units, GAIN_SAMPLE), work.part(0.9, 0.92));
        work.part(0.92, 1).forEach(scan.units, source -> scan.discount(source, gains));
        return scan.findings;
    }

    private Baselines learnBaselines(Work work) {
        Baselines defaults = new Baselines(lags);
        PairScan scan = new PairScan(lags, defaults);
        List<UnitPair> sample = UnitPair.sample(units, BASELINE_SAMPLE);
        List<double[]> likelihoods = work.map(sample.size(), index -> {
            Pair pair = pairs.of(sample.get(index));
            return pair.empty() ? null : scan.likelihoods(pair);
        });
        return defaults.learn(likelihoods.stream().filter(Objects::nonNull).toList());
    }

    private void scanLaterUnits(int first, PairScan scan, Work work) {
        int[][] counts = correlograms.withAll(first);
        for (int second = first + 1; second < units; second++) {
            work.checkCancelled();
            Pair pair = pairs.of(first, second, counts[second]);
            thirdUnits.add(first, second, pair);
            PairScan.Directions directions = scan.scan(pair);
            findings[first][second] = directions.forward().compact();
            findings[second][first] = directions.backward().compact();
        }
    }

    private void discount(int source, double[] gains) {
        for (int target = 0; target < units; target++) {
            Finding finding = findings[source][target];
            if (target != source && finding.notable()) {
                UnitPair pair = new UnitPair(Math.min(source, target), Math.max(source, target));
                double byOthers = PREDICTION_MARGIN * thirdUnits.explainedShare(pair, finding.contrast(), gains);
                double byTrials = trialEffects.explainedShare(pair, finding.contrast());
                // A stimulus is also input to many units, so the two shares overlap.
                findings[source][target] = finding.discounted(Math.max(byOthers, byTrials));
            }
        }
    }
}
