package org.kineticising.benchmarks.accuracy;

import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.series.Thresholds;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.table.Table;

/** The paper's Figure 5: 200 units of degree 6 at β = 0.6 without fields, thresholded at 0.04. */
public record SparseRecovery(double[] truth, double[] inferred, double[] kept) {
    private static final double THRESHOLD = 0.04;
    private static final double CLEAR_EDGE = 0.07;

    public static SparseRecovery of(Method method, int transitions) {
        Generate.Options options = Runs.regular(200, 0.6, transitions, 1);
        options.noFields = true;
        Generate.Result truth = Runs.generate(options);
        Table inferred = Runs.inferAsPaper(truth.patterns(), method).couplings();
        Threshold.Options threshold = new Threshold.Options();
        threshold.rule = Threshold.Rule.MIN_ABS;
        threshold.minAbs = THRESHOLD;
        return new SparseRecovery(
                Runs.offDiagonal(truth.couplings()),
                Runs.offDiagonal(inferred),
                Runs.offDiagonal(
                        Threshold.run(inferred, threshold, Runs.CONTEXT).couplings()));
    }

    private IntStream pairs(DoublePredicate trueSize) {
        return IntStream.range(0, truth.length).filter(pair -> trueSize.test(Math.abs(truth[pair])));
    }

    public long falseEdges() {
        return pairs(size -> size == 0).filter(pair -> kept[pair] != 0).count();
    }

    /** Missed edges whose true size is above 0.07. */
    public long clearMisses() {
        return pairs(size -> size > CLEAR_EDGE).filter(pair -> kept[pair] == 0).count();
    }

    public double medianRelativeError() {
        return Thresholds.median(pairs(size -> size > 0)
                .mapToDouble(pair -> Math.abs(inferred[pair] / truth[pair] - 1))
                .sorted()
                .toArray());
    }
}
