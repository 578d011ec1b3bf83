package org.kineticising.steps.method.scan;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.kineticising.engine.scan.Correlogram;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.scan.ScanResult;
import org.kineticising.steps.data.Doubt;

/** The connections that have another explanation, which the scan's test cannot rule out. */
final class ScanDoubts {
    /** In seconds: a burst hides its unit's next 8 ms, from a start that may lag a little. */
    private static final double PAUSE = 0.010;
    /** Two units start together if the baseline at lag 0 is this many times its mean. */
    private static final double TOGETHER = 2;

    private ScanDoubts() {}

    /** The reason in a few words, or empty text. */
    static String of(DelayedCoupling pair, ScanResult result) {
        if (!pair.called()) {
            return "";
        }
        return switch (pair.artefact()) {
            // The lags of an overlap are left out, but a cell that went to two units shows its rhythm beyond them.
            case COUNTED_TWICE, OVERLAP -> Doubt.CONFUSED_UNITS.label();
            case AXON -> Doubt.AXON.label();
            case SPLIT_CELL -> Doubt.SPLIT_CELL.label();
            default ->
                pair.coupling() < 0
                                && pair.delay() <= PAUSE
                                && result.bursting().contains(pair.target())
                                && result.correlograms().stream()
                                        .filter(found ->
                                                found.pair().equals(new DirectedPair(pair.source(), pair.target())))
                                        .anyMatch(ScanDoubts::startTogether)
                        ? Doubt.PAUSE.label()
                        : "";
        };
    }

    private static boolean startTogether(Correlogram correlogram) {
        double[] baseline = IntStream.range(0, correlogram.bins())
                .mapToDouble(correlogram::baseline)
                .filter(Double::isFinite)
                .toArray();
        int middle = baseline.length / 2;
        return Math.max(baseline[middle - 1], baseline[middle]) > TOGETHER * StatUtils.mean(baseline);
    }
}
