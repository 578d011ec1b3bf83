package org.kineticising.steps.method.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.ScanResult;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** What the scan says of a recording: its artefacts, and what it could not have shown. */
public record ScanWarnings(ScanInput input, ScanResult result, Graph graph) {
    /** Most connections act within a few milliseconds, and a grid beyond this many seconds blurs them. */
    private static final double COARSE_GRID = 0.0015;
    /** A recording is too short if most pairs could not have shown this coupling, a fivefold rate. */
    private static final double STRONG = 0.4;
    /** The coupling for which a length is advised: a rate of 2.7 times the usual. */
    private static final double ORDINARY = 0.25;

    private static final int NAMED = 3;

    void warn(Context context) {
        List<String> doubts = graph.edges()
                .mapToObj(graph::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        if (!doubts.isEmpty()) {
            context.warn(
                    "The column \"doubt\" marks %s that may be false. %s",
                    Words.count(doubts.size(), "connection"), Doubt.explain(doubts.stream()));
        }
        if (input.units().size() < 2) {
            context.warn("There is only one unit, so there is no pair to scan.");
        }
        if (result.gridSeconds() > COARSE_GRID) {
            context.warn(
                    "The spike times lie on a %s ms grid, which is coarser than most delays, so connections may be"
                            + " missed and their delays are rough. Export the times with more digits.",
                    Numbers.brief(Math.rint(result.gridSeconds() * 1e5) / 100));
        }
        events(context);
        List<String> copies = result.copies().stream()
                .map(copy -> both(copy.original(), copy.unit()))
                .toList();
        if (!copies.isEmpty()) {
            context.warn(
                    "One cell was sorted twice, since these units share most of their spikes: %s. The first of a pair"
                            + " keeps the connections, and the second is left out.",
                    some(copies));
        }
        pairs(
                Artefact.COUNTED_TWICE,
                context,
                "Some spikes were counted twice, once for each unit, in %s: %s."
                        + " Such spikes, and lags up to 3 ms, are left out.");
        pairs(
                Artefact.OVERLAP,
                context,
                "Overlapping spikes seem wrongly sorted in %s: %s. Lags up to 3 ms are"
                        + " left out, so a quick connection cannot be seen there.");
        pairs(
                Artefact.SHADOW,
                context,
                "Spike sorting left a shadow, a gap at lag 0, in %s: %s. The gap is"
                        + " left out, and not taken for inhibition.");
        tooShort(context);
    }

    /** A sentence on what the recordings could have shown, or empty text if no pair has coincidences. */
    public static String reach(List<Graph> graphs) {
        double[] detectable = detectable(graphs);
        if (detectable.length == 0 || median(detectable) >= ScanResult.UNDETECTABLE) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                "Half of the pairs could have shown a coupling of %.2f, which multiplies the target's rate by %.1f.",
                median(detectable),
                Math.exp(4 * median(detectable)));
    }

    private void events(Context context) {
        List<String> events = result.sharedEvents().stream()
                .map(event -> String.format(Locale.ROOT, "%.3f s", event.seconds())
                        + (input.trials().isEmpty()
                                ? ""
                                : " of trial " + Words.quote(input.trials().get(event.trial()))))
                .toList();
        if (!events.isEmpty()) {
            context.warn(
                    "Most units fire at once in %s, as at a stimulus artefact: %s%s. The spikes of these shared events"
                            + " are left out.",
                    Words.count(events.size(), "event"),
                    String.join(", ", events.subList(0, Math.min(NAMED, events.size()))),
                    events.size() > NAMED ? " and so on" : "");
        }
    }

    private void pairs(Artefact artefact, Context context, String format) {
        List<String> pairs = result.couplings().stream()
                .filter(pair -> pair.artefact() == artefact && pair.source() < pair.target())
                .map(pair -> both(pair.source(), pair.target()))
                .toList();
        if (!pairs.isEmpty()) {
            context.warn(format, Words.count(pairs.size(), "pair"), some(pairs));
        }
    }

    private String both(int one, int other) {
        return Words.quote(input.units().get(one)) + " and "
                + Words.quote(input.units().get(other));
    }

    private static String some(List<String> pairs) {
        return String.join("; ", pairs.subList(0, Math.min(NAMED, pairs.size())))
                + (pairs.size() > NAMED ? "; and more, which the column \"artefact\" names" : "");
    }

    private void tooShort(Context context) {
        shortfall(graph).ifPresent(shortfall -> {
            double median = median(detectable(List.of(graph)));
            double needed = input.seconds() * ScanResult.timesLonger(median, ORDINARY);
            context.warn(
                    "The recording is too short for its firing rates: in %s, %s %s The column"
                            + " \"detectable\" has each limit.",
                    length(input.seconds()),
                    shortfall,
                    median >= ScanResult.UNDETECTABLE || !(needed > 0)
                            ? "Most pairs never fire close together, and would need a far longer one."
                            : "About " + length(needed) + " would show an ordinary one in half of the pairs.");
        });
    }

    /** How much a scan could not have shown, if that is most. Later steps repeat it from the edges. */
    public static Optional<String> shortfall(Graph graph) {
        double[] detectable = detectable(List.of(graph));
        if (detectable.length == 0 || median(detectable) <= STRONG) {
            return Optional.empty();
        }
        long blind = Arrays.stream(detectable).filter(limit -> limit > STRONG).count();
        return Optional.of(Math.round(100.0 * blind / detectable.length)
                + "% of the pairs could not have shown even a strong connection, one that makes the"
                + " target five times as likely to fire. So the lack of a connection says little.");
    }

    private static double[] detectable(List<Graph> graphs) {
        List<String> oneCell = List.of(Scanned.word(Artefact.COPY), Scanned.word(Artefact.SAME_CELL));
        return graphs.stream()
                .flatMapToDouble(graph -> graph.edges()
                        .filter(edge -> !oneCell.contains(graph.attributes().text("artefact", edge)))
                        .mapToDouble(edge -> graph.number(Graph.DETECTABLE, edge)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    private static double median(double[] sorted) {
        return sorted[(sorted.length - 1) / 2];
    }

    private static String length(double seconds) {
        if (seconds < 120) {
            return Words.count(Math.max(1, Math.round(seconds)), "second");
        }
        return seconds < 7200
                ? Words.count(Math.round(seconds / 60), "minute")
                : Words.count(Math.round(seconds / 3600), "hour");
    }
}
