package org.kineticising.engine.confounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.kineticising.engine.work.Work;

/** Whether residuals are independent over time, as the model claims. */
public final class TimeTests {
    // Each test is made for all units together and for each by itself. Together they raise a false alarm in 1% of fits.
    private static final double FALSE_ALARM = 0.002;
    private static final double AFFECTED = 0.01;

    private TimeTests() {}

    /** One unit's χ² statistic. */
    private record Excess(double statistic, double freedom, double size) {
        double p() {
            return freedom > 0 ? RegularizedGamma.Q.value(freedom / 2, Math.max(0, statistic) / 2) : 1;
        }
    }

    /** Whether the windows' means differ. */
    public static ConfoundFinding drift(Residuals residuals, Work work) {
        return judge(work.map(residuals.units(), unit -> List.of(drift(residuals, unit))));
    }

    private static Excess drift(Residuals residuals, int unit) {
        Chronology chronology = residuals.chronology();
        float[] series = residuals.series().get(unit);
        float[] squares = new float[series.length];
        for (int at = 0; at < series.length; at++) {
            squares[at] = series[at] * series[at];
        }
        double[] sums = chronology.sums(series);
        double[] spreads = chronology.sums(squares);
        double variance = Arrays.stream(spreads).sum() / series.length + Double.MIN_NORMAL;
        double statistic = 0;
        double between = 0;
        for (int window = 0; window < sums.length; window++) {
            double expected =
                    variance * (chronology.windows()[window + 1] - chronology.windows()[window]);
            // A window's own spread keeps a few rare events from counting as drift.
            statistic += sums[window] * sums[window] / Math.max(expected, spreads[window]);
            between += sums[window] * sums[window] / expected;
        }
        int freedom = sums.length - 1;
        double slack = residuals.slack()[unit];
        return new Excess(statistic / (1 + slack), freedom, Math.max(0, between - freedom) / series.length);
    }

    /**
     * Whether a unit's earlier past predicts its residual.
     *
     * @param deviations gives a unit's earlier spins about their means
     * @param byWindow whether the residuals were centred in each window
     */
    public static ConfoundFinding slowState(
            Residuals residuals, IntFunction<float[]> deviations, boolean byWindow, Work work) {
        Chronology chronology = residuals.chronology();
        return judge(work.map(residuals.units(), unit -> {
            float[] present = deviations.apply(unit);
            List<float[]> traces = Traces.of(present, chronology);
            chronology.centre(present, byWindow);
            Series now = Series.of(present);
            Series left = Series.of(residuals.series().get(unit));
            return traces.stream()
                    .map(trace -> memory(residuals, unit, left, chronology.centre(trace, byWindow), now, byWindow))
                    .toList();
        }));
    }

    private record Series(float[] values, double squares) {
        static Series of(float[] values) {
            return new Series(values, Traces.dot(values, values));
        }
    }

    private static Excess memory(
            Residuals residuals, int unit, Series left, float[] trace, Series now, boolean byWindow) {
        float[] series = left.values;
        float[] present = now.values;
        double known = Traces.dot(trace, present) / (now.squares + Double.MIN_NORMAL);
        double product = 0;
        double spread = 0;
        double sandwich = 0;
        for (int at = 0; at < series.length; at++) {
            double news = trace[at] - known * present[at];
            product += news * series[at];
            spread += news * news;
            sandwich += news * news * series[at] * series[at];
        }
        double plain = spread * left.squares / series.length + Double.MIN_NORMAL;
        double root = Math.sqrt(series.length);
        // Centring by itself makes a trace predict the opposite, by up to about half a unit for each window.
        double centring =
                byWindow && product < 0 ? Math.sqrt(residuals.chronology().windowCount()) / 1.5 : 0;
        double allowed = centring + residuals.slack()[unit] * root / 8;
        double z = Math.max(0, Math.abs(product) / Math.sqrt(Math.max(plain, sandwich)) - allowed);
        return new Excess(z * z, spread > 0 ? 1 : 0, z > 0 ? product * product / plain / series.length : 0);
    }

    /** Takes the statistics as {@code [unit][kind]}. */
    private static ConfoundFinding judge(List<List<Excess>> units) {
        int kinds = units.get(0).size();
        double[] sizes = new double[units.size()];
        BitSet affected = new BitSet();
        double smallest = 1;
        for (int kind = 0; kind < kinds; kind++) {
            double statistic = 0;
            double freedom = 0;
            for (int unit = 0; unit < sizes.length; unit++) {
                Excess excess = units.get(unit).get(kind);
                statistic += excess.statistic;
                freedom += excess.freedom;
                smallest = Math.min(smallest, excess.p() * sizes.length);
                sizes[unit] = Math.max(sizes[unit], excess.size);
                if (excess.p() * kinds < AFFECTED) {
                    affected.set(unit);
                }
            }
            smallest = Math.min(smallest, new Excess(statistic, freedom, 0).p());
        }
        if (affected.isEmpty()) {
            affected.set(0, sizes.length);
        }
        return smallest * kinds < FALSE_ALARM
                ? new ConfoundFinding(true, sizes, affected)
                : ConfoundFinding.none(sizes.length);
    }
}
