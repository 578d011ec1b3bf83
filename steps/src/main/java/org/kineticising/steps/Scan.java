package org.kineticising.steps;

import java.util.List;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.steps.layout.Edges;
import org.kineticising.steps.layout.Edges.Statistic;
import org.kineticising.steps.layout.EdgesTable;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.layout.SpikesTable;
import org.kineticising.steps.layout.Times;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Require;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Scan Delayed Couplings: connections straight from spike times, with slow co-modulation removed. */
public final class Scan {
    private static final List<Statistic> STATISTICS = List.of(Statistic.values());
    /** About 127 years, which leaves room for differences of times in nanoseconds. */
    private static final double LATEST_SECONDS = 4e9;

    private static final int BYTES_PER_SPIKE = 32;

    private Scan() {}

    public static final class Options {
        /** In seconds. */
        public double maxDelay = DelayScan.DEFAULT_MAX_DELAY;

        public SpikeOptions spikes = new SpikeOptions();
    }

    /**
     * @param edges every pair
     * @param connections the pairs that are called
     */
    public record Result(Table edges, Table connections) {}

    private record Recording(List<String> units, SpikeTrains trains) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Result preview(Table spikes, Options options) {
        Require.that(
                options.maxDelay >= DelayScan.SHORTEST_MAX_DELAY && options.maxDelay <= DelayScan.LONGEST_MAX_DELAY,
                "--max-delay",
                "between " + DelayScan.SHORTEST_MAX_DELAY + " and " + DelayScan.LONGEST_MAX_DELAY + " seconds",
                options.maxDelay);
        SpikesTable.check(spikes, options.spikes);
        Table empty = Table.empty(EdgesTable.columns(false, STATISTICS));
        return new Result(empty, empty);
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        Recording recording = read(input, options, context);
        List<String> units = recording.units;
        List<DelayedCoupling> found = DelayScan.scan(
                recording.trains, options.maxDelay, context.work().part(0.2, 1, "Scanning delays"));
        double[] q = FalseDiscovery.qValues(
                found.stream().mapToDouble(DelayedCoupling::p).toArray());
        int[] positions = found.stream()
                .mapToInt(pair -> new Edges.Pair(0, pair.source(), pair.target()).position(units.size()))
                .toArray();
        Edges edges = new Edges(units, Times.NONE, STATISTICS, positions, (statistic, edge) -> switch (statistic) {
            case COUPLING -> found.get(edge).coupling();
            case STD_ERROR -> found.get(edge).standardError();
            case P -> found.get(edge).p();
            case Q -> q[edge];
            default -> found.get(edge).delay();
        });
        return new Result(
                EdgesTable.of(edges.bySignificance()),
                EdgesTable.of(edges.filter(edge -> found.get(edge).called()).bySignificance()));
    }

    // A method of its own, so that the table can be collected before the scan needs the room.
    private static Recording read(Table input, Options options, Context context) {
        SpikesTable spikes = new SpikesTable(input, options.spikes, context.part(0, 0.2, "Reading spikes"));
        List<String> units = spikes.units();
        Limits.memory(
                bytesPerPair(options, context) * units.size() * units.size()
                        + (double) BYTES_PER_SPIKE * spikes.spikes()
                        + 24.0 * spikes.trials() * units.size(),
                "Scanning " + Words.count(spikes.spikes(), "spike") + " of " + Words.count(units.size(), "unit"),
                "Use fewer units");
        if (units.size() < 2) {
            context.warn("%s has only one unit, so there is no pair to scan.", input.name());
        }
        return new Recording(units, trains(spikes, options.spikes.ticksPerSecond()));
    }

    /** A correlogram in 1 ms bins, the results, and each thread's sums. */
    private static double bytesPerPair(Options options, Context context) {
        return 4 * (2000 * options.maxDelay + 31)
                + 60
                + 32 * Math.min(context.work().threads(), 8);
    }

    private static SpikeTrains trains(SpikesTable spikes, double ticksPerSecond) {
        long[][][] times = new long[spikes.trials()][spikes.units().size()][];
        for (int trial = 0; trial < times.length; trial++) {
            for (int unit = 0; unit < times[trial].length; unit++) {
                double[] ticks = spikes.times(trial, unit);
                times[trial][unit] = new long[ticks.length];
                for (int spike = 0; spike < ticks.length; spike++) {
                    double seconds = ticks[spike] / ticksPerSecond;
                    if (Math.abs(seconds) > LATEST_SECONDS) {
                        throw new BadInputException(
                                "%s has a spike at %.3g seconds. If the times are not seconds, set --time-unit or"
                                        + " --sampling-rate.",
                                Words.quote(spikes.units().get(unit)), seconds);
                    }
                    times[trial][unit][spike] = Math.round(seconds * SpikeTrains.NANOSECONDS_PER_SECOND);
                }
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }
}
