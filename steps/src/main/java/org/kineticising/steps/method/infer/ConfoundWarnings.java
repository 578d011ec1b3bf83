package org.kineticising.steps.method.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.Doubt;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;

/** What the tests of an inference's residuals found: first what spoils q, and then what was put right. */
record ConfoundWarnings(
        List<String> units, List<InferredNetwork> networks, InferSettings options, boolean fromCorrelations) {
    /** The few words that go into the tables. */
    static String reason(Doubt doubt) {
        return switch (doubt) {
            case NONE -> "";
            case BURSTS -> "sparse spikes in shared bursts; use Scan Delayed Couplings";
            case CONFOUNDED -> "drift or a slow state or shared drive was found and not discounted";
            case SAME_STEP -> "units act together within one time step";
            case OVER_TIME -> "units remember their past for longer than the model allows";
            case UNTESTED_MEMORY -> "units may have slow states; infer from the patterns to test that";
        };
    }

    private static Phrase explanation(Doubt doubt) {
        return switch (doubt) {
            case NONE -> Phrase.of("");
            case BURSTS ->
                Phrase.of("The data look like sparse spikes in shared bursts, which make pairs significant without any"
                        + " connection. Use Scan Delayed Couplings to scan the spike times.");
            case CONFOUNDED ->
                Phrase.of(
                        "A confound makes pairs significant without any connection. Use %s or %s.",
                        Keys.METHOD.is(Spelling.of(Method.AUTO)), Keys.CONFOUNDS.is(Spelling.of(Confounds.DISCOUNT)));
            case SAME_STEP ->
                Phrase.of("These units act together within one step, as with an unrecorded input that only they share,"
                        + " crosstalk, or an effect faster than a step. Use shorter steps, or Scan Delayed"
                        + " Couplings for spike times.");
            case OVER_TIME ->
                Phrase.of("These units remember their past for longer than could be discounted. Use longer steps, or"
                        + " Infer Couplings from Levels for levels.");
            case UNTESTED_MEMORY ->
                Phrase.of("Their last state predicts their next, as with a slow state, which correlations cannot"
                        + " discount.");
        };
    }

    /**
     * @param sizes what is wrong with the sizes of the couplings, which joins the first warning
     */
    void report(List<Phrase> sizes, Context context) {
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        List<String> doubted = new ArrayList<>();
        for (int unit = 0; unit < units.size(); unit++) {
            Set<Doubt> own = doubtsOf(unit);
            doubts.addAll(own);
            if (!own.isEmpty()) {
                doubted.add(units.get(unit));
            }
        }
        List<Phrase> first = new ArrayList<>();
        if (!doubted.isEmpty()) {
            first.add(Phrase.of(
                    "q cannot be trusted for the edges onto %d of %s%s (%s), so do not publish those as connections.",
                    doubted.size(),
                    Words.count(units.size(), "unit"),
                    scope(network ->
                            IntStream.range(0, units.size()).anyMatch(unit -> network.doubt(unit) != Doubt.NONE)),
                    Words.list(doubted)));
            doubts.forEach(doubt -> first.add(explanation(doubt)));
        }
        first.addAll(sizes);
        if (!first.isEmpty()) {
            context.warn("%s", Phrase.join(" ", first));
        }
        // Nothing rescues bursts, and word of what was discounted would only reassure.
        if (!doubts.contains(Doubt.BURSTS)) {
            reportFindings(context);
            reportUntested(context);
        }
    }

    private Set<Doubt> doubtsOf(int unit) {
        return networks.stream()
                .map(network -> network.doubt(unit))
                .filter(doubt -> doubt != Doubt.NONE)
                .collect(Collectors.toSet());
    }

    private void reportFindings(Context context) {
        List<String> found = Arrays.stream(Confound.values())
                .filter(this::isFound)
                .map(confound -> name(confound) + " (up to " + largest(confound) + ")")
                .toList();
        if (found.isEmpty()) {
            return;
        }
        boolean discounted = networks.stream().anyMatch(InferredNetwork::isDiscounted);
        context.warn(
                "Found%s %s%s. The sizes are shares of a unit's unexplained variance, and the units table has each.%s",
                discounted ? " and discounted" : ", and did not discount,",
                String.join(", ", found),
                scope(network -> Arrays.stream(Confound.values()).anyMatch(network::found)),
                discounted && isFound(Confound.SHARED_DRIVE)
                        ? " Weak excitation of all by all looks like shared drive, and is discounted with it."
                        : "");
    }

    private boolean isFound(Confound confound) {
        return networks.stream().anyMatch(network -> network.found(confound));
    }

    private static String name(Confound confound) {
        return switch (confound) {
            case DRIFT -> "drift";
            case SLOW_STATE -> "units' own slow states";
            case SHARED_DRIVE -> "shared drive";
        };
    }

    private String largest(Confound confound) {
        double size = networks.stream()
                .flatMapToDouble(network -> IntStream.range(0, units.size())
                        .mapToDouble(unit -> network.size(confound, unit).orElse(0)))
                .max()
                .orElse(0);
        return String.format(Locale.ROOT, size < 0.1 ? "%.2g%%" : "%.0f%%", 100 * size);
    }

    private void reportUntested(Context context) {
        boolean fitted = IntStream.range(0, units.size()).anyMatch(networks.get(0)::isFitted);
        if (options.confounds() == Confounds.IGNORE || !fitted) {
            return;
        }
        boolean drive = networks.stream().anyMatch(network -> network.wasTestedFor(Confound.SHARED_DRIVE));
        if (fromCorrelations) {
            context.warn(
                    "Correlations cannot be checked for drift%s, which make false"
                            + " edges. Infer from the patterns to have"
                            + " those checked too.",
                    drive ? " or for units' own slow states" : ", units' own slow states or, here, shared drive");
        } else if (!drive) {
            context.warn("The series is too short to be checked for drift, slow states or shared drive.");
        }
    }

    private String scope(Predicate<InferredNetwork> holds) {
        return networks.size() > 1
                ? " at " + networks.stream().filter(holds).count() + " of " + networks.size() + " times"
                : "";
    }
}
