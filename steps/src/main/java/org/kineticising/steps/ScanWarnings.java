package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.ScanResult;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * What the scan says of a recording: its artefacts, and what it could not have shown. One message a kind, for all
 * wells.
 */
final class ScanWarnings {
    /** Most connections act within a few milliseconds, and a grid beyond this many seconds blurs them. */
    private static final double COARSE_GRID = 0.0015;
    /** A recording is too short if most pairs could not have shown this coupling, a fivefold rate. */
    private static final double STRONG = 0.4;
    /** The coupling for which a length is advised: a rate of 2.7 times the usual. */
    private static final double ORDINARY = 0.25;

    private static final int NAMED = 3;

    private ScanWarnings() {}

    static void warn(String input, List<ScannedWell> wells, Context context) {
        doubts(wells, context);
        lone(input, wells, context);
        wells.stream()
                .mapToDouble(well -> well.result().gridSeconds())
                .filter(grid -> grid > COARSE_GRID)
                .min()
                .ifPresent(grid -> context.warn(
                        "The spike times lie on a %s ms grid, which is coarser than most delays, so connections may be"
                                + " missed and their delays are rough. Export the times with more digits.",
                        Numbers.brief(Math.rint(grid * 1e5) / 100)));
        events(wells, context);
        List<String> copies = wells.stream()
                .flatMap(well ->
                        well.result().copies().stream().map(copy -> both(well.well(), copy.original(), copy.unit())))
                .toList();
        if (!copies.isEmpty()) {
            context.warn(
                    "One cell was sorted twice, since these units share most of their spikes: %s. The first of a pair"
                            + " keeps the connections, and the second is left out.",
                    some(copies));
        }
        pairs(
                wells,
                Artefact.COUNTED_TWICE,
                context,
                "Some spikes were counted twice, once for each unit, in %s: %s."
                        + " Such spikes, and lags up to 3 ms, are left out.");
        pairs(
                wells,
                Artefact.OVERLAP,
                context,
                "Overlapping spikes seem wrongly sorted in %s: %s. Lags up to 3 ms are"
                        + " left out, so a quick connection cannot be seen there.");
        pairs(
                wells,
                Artefact.SHADOW,
                context,
                "Spike sorting left a shadow, a gap around lag 0, in %s: %s. The gap is"
                        + " left out, and not taken for inhibition.");
        tooShort(wells, context);
    }

    /** A sentence on what the recording could have shown, or empty text if no pair has coincidences. */
    static String reach(List<ScannedWell> wells) {
        double[] detectable = detectable(wells);
        if (detectable.length == 0 || median(detectable) >= ScanResult.UNDETECTABLE) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                "Half of the pairs could have shown a coupling of %.2f, which multiplies the target's rate by %.1f.",
                median(detectable),
                Math.exp(4 * median(detectable)));
    }

    private static void doubts(List<ScannedWell> wells, Context context) {
        List<String> doubts = wells.stream()
                .flatMap(well -> well.result().couplings().stream().map(pair -> ScanDoubts.of(pair, well.result())))
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        if (!doubts.isEmpty()) {
            context.warn(
                    "The column \"doubt\" marks %s that may be false: %s.",
                    Words.count(doubts.size(), "connection"),
                    String.join("; ", doubts.stream().distinct().toList()));
        }
    }

    private static void lone(String input, List<ScannedWell> wells, Context context) {
        List<String> lone = wells.stream()
                .filter(well -> well.well().units().size() < 2)
                .map(well -> well.well().name())
                .toList();
        if (lone.equals(List.of(""))) {
            context.warn("%s has only one unit, so there is no pair to scan.", input);
        } else if (!lone.isEmpty()) {
            context.warn(
                    "There is only one unit, and so no pair to scan, in %s: %s.",
                    Words.count(lone.size(), "well"), Words.list(lone));
        }
    }

    private static void events(List<ScannedWell> wells, Context context) {
        List<String> events = wells.stream()
                .flatMap(well -> well.result().sharedEvents().stream().map(event -> moment(well.well(), event)))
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

    private static String moment(ScanWell well, ScanResult.SharedEvent event) {
        return String.format(Locale.ROOT, "%.3f s", event.seconds())
                + (well.trials().isEmpty()
                        ? ""
                        : " of trial " + Words.quote(well.trials().get(event.trial())))
                + (well.name().isEmpty() ? "" : " in well " + Words.quote(well.name()));
    }

    private static void pairs(List<ScannedWell> wells, Artefact artefact, Context context, String format) {
        List<String> pairs = wells.stream()
                .flatMap(well -> well.pairs(artefact).map(pair -> both(well.well(), pair.source(), pair.target())))
                .toList();
        if (!pairs.isEmpty()) {
            context.warn(format, Words.count(pairs.size(), "pair"), some(pairs));
        }
    }

    private static String both(ScanWell well, int one, int other) {
        return Words.quote(well.label(one)) + " and " + Words.quote(well.label(other));
    }

    private static String some(List<String> pairs) {
        return String.join("; ", pairs.subList(0, Math.min(NAMED, pairs.size())))
                + (pairs.size() > NAMED ? "; and more, which the column \"artefact\" names" : "");
    }

    private static void tooShort(List<ScannedWell> wells, Context context) {
        double[] detectable = detectable(wells);
        shortfall(detectable).ifPresent(shortfall -> {
            double seconds = wells.get(0).well().seconds();
            double needed = seconds * ScanResult.timesLonger(median(detectable), ORDINARY);
            context.warn(
                    "The recording is too short for its firing rates: in %s, %s %s The column"
                            + " \"detectable\" has each limit.",
                    length(seconds),
                    shortfall,
                    median(detectable) >= ScanResult.UNDETECTABLE || !(needed > 0)
                            ? "Most pairs never fire close together, and would need a far longer one."
                            : "About " + length(needed) + " would show an ordinary one in half of the pairs.");
        });
    }

    /** For a later step, which sees only the edges. */
    static void tooShort(Edges edges, Context context) {
        shortfall(edges)
                .ifPresent(shortfall -> context.warn("The recording is too short for its firing rates: %s", shortfall));
    }

    /** How much a scan could not have shown, if that is most. */
    static Optional<String> shortfall(Edges edges) {
        return shortfall(Arrays.stream(edges.all())
                .mapToDouble(edge -> edges.value(Edges.Statistic.DETECTABLE, edge))
                .filter(Double::isFinite)
                .sorted()
                .toArray());
    }

    private static Optional<String> shortfall(double[] detectable) {
        if (detectable.length == 0 || median(detectable) <= STRONG) {
            return Optional.empty();
        }
        long blind = Arrays.stream(detectable).filter(limit -> limit > STRONG).count();
        return Optional.of(Math.round(100.0 * blind / detectable.length)
                + "% of the pairs could not have shown even a strong connection, one that makes the"
                + " target five times as likely to fire. So the lack of a connection says little.");
    }

    private static double[] detectable(List<ScannedWell> wells) {
        return wells.stream()
                .flatMap(well -> well.result().couplings().stream())
                .filter(pair -> pair.artefact() != Artefact.COPY && pair.artefact() != Artefact.SAME_CELL)
                .mapToDouble(pair -> pair.effect().detectable())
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
