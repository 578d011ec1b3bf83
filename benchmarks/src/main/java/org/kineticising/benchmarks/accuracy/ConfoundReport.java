package org.kineticising.benchmarks.accuracy;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.simulation.RandomNetworks;

/** Prints how Infer fares on a lab's faults, and how often it finds one in the model's own data. */
public final class ConfoundReport {
    private static final InferenceOptions DEFAULTS = InferenceOptions.withDefaults();
    // The constants were settled on seeds below this.
    private static final long FRESH = 1001;

    private ConfoundReport() {}

    public static void print() {
        faults(List.of(LabFault.values()).subList(0, LabFault.WAVE.ordinal()), FRESH, 10);
        printLate();
        ownData(FRESH, 20, 1_000_000);
        FirstRelease.print();
    }

    public static void printLate() {
        Markdown.table(
                "Late drives and unrecorded units",
                "Input",
                "Seeds",
                "False edges",
                "Without a doubt",
                "At most",
                "Their share",
                "True edges found",
                "Without a doubt",
                "Seeds in doubt");
        for (LabFault fault : EnumSet.range(LabFault.WAVE, LabFault.ALL_RECORDED)) {
            int seeds = fault == LabFault.ALL_RECORDED ? 100 : 10;
            LabFault.Outcome outcome = fault.measure(DEFAULTS, false, FRESH, seeds);
            LabFault.Trusted trusted = outcome.trusted();
            Markdown.row(
                    "%s | %d | %.1f | %.1f | %d | %s | %s | %s | %.0f%%",
                    fault.description,
                    seeds,
                    outcome.wrong(),
                    trusted.wrong(),
                    trusted.most(),
                    share("%.3f", outcome, trusted.falseShare()),
                    share("%.2f", outcome, outcome.found()),
                    share("%.2f", outcome, trusted.found()),
                    100 * outcome.warned());
        }
    }

    static void faults(List<LabFault> faults, long firstSeed, int seeds) {
        Markdown.table(
                "A lab's faults",
                "Input",
                "False edges, confounds ignored",
                "False edges",
                "False share",
                "Found",
                "Seeds with a confound",
                "Seeds in doubt",
                "From correlations: false edges",
                "In doubt");
        for (LabFault fault : faults) {
            LabFault.Outcome outcome = fault.measure(DEFAULTS, false, firstSeed, seeds);
            LabFault.Outcome moments = fault.measure(DEFAULTS, true, firstSeed, seeds);
            Markdown.row(
                    "%s | %.1f | %.1f | %s | %s | %.0f%% | %.0f%% | %.1f | %.0f%%",
                    fault.description,
                    fault.measure(DEFAULTS.withConfounds(Confounds.IGNORE), false, firstSeed, seeds)
                            .wrong(),
                    outcome.wrong(),
                    share("%.3f", outcome, outcome.falseShare()),
                    share("%.2f", outcome, outcome.found()),
                    100 * outcome.discounted(),
                    100 * outcome.warned(),
                    moments.wrong(),
                    100 * moments.warned());
        }
        Markdown.table("Few samples under `ml`", "Input", "False edges", "False share");
        for (LabFault fault : faults.stream()
                .filter(one -> one.compareTo(LabFault.TEN_STEPS) <= 0)
                .toList()) {
            LabFault.Outcome outcome = fault.measure(DEFAULTS.withMethod(Method.ML), false, firstSeed, 4 * seeds);
            Markdown.row(
                    "%s | %.1f | %s", fault.description, outcome.wrong(), share("%.3f", outcome, outcome.falseShare()));
        }
    }

    /** Shares mean nothing where no unit is connected. */
    private static String share(String format, LabFault.Outcome outcome, double value) {
        return Double.isNaN(outcome.found()) ? "" : String.format(Locale.ROOT, format, value);
    }

    static void ownData(long firstSeed, int seeds, int longest) {
        Markdown.table(
                "False alarms on the model's own data, 50 units",
                "Network",
                "P",
                "Seeds",
                "Confound",
                "Doubt",
                "From correlations: confound",
                "Doubt");
        for (boolean dense : new boolean[] {true, false}) {
            for (double beta : new double[] {0.4, 0.8, 1.47}) {
                for (int steps : new int[] {1000, 30_000, longest}) {
                    LongFunction<LabFault.Sample> simulator = seed -> LabFault.model(
                            dense ? RandomNetworks.dense(50, beta, seed) : RandomNetworks.regular(50, 6, beta, seed),
                            steps,
                            seed);
                    int count = steps == longest ? seeds / 4 : seeds;
                    LabFault.Outcome outcome = LabFault.measure(simulator, false, DEFAULTS, false, firstSeed, count);
                    LabFault.Outcome moments = LabFault.measure(simulator, false, DEFAULTS, true, firstSeed, count);
                    Markdown.row(
                            "%s, β = %s | %,d | %d | %.0f | %.0f | %.0f | %.0f",
                            dense ? "dense" : "regular",
                            beta,
                            steps,
                            count,
                            count * outcome.discounted(),
                            count * outcome.warned(),
                            count * moments.discounted(),
                            count * moments.warned());
                }
            }
        }
    }
}
