package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.spikes.BurstLeaders;
import org.kineticising.engine.spikes.NetworkBursts;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.spikes.Tiling;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Table;

/** How active one network is, unit by unit and as a whole, and its bursts. The tables hold no spikes. */
public record ActivityMeasures(Table network, Table units, Table bursts) {
    private static final double NANOSECONDS = SpikeTrains.NANOSECONDS_PER_SECOND;

    /**
     * @param minRate from which a unit is active, in spikes a minute
     * @param window of the tiling coefficient, in seconds
     */
    public record Settings(double minRate, double window) {}

    /** For a well without a unit, or for the tables' columns. */
    public static ActivityMeasures silent(double seconds, boolean trials) {
        double[] none = {};
        return new ActivityMeasures(
                network(0, seconds, 0, List.of(), Double.NaN, Double.NaN),
                units(List.of(), none, none, none, none),
                bursts(List.of(), trials ? List.of("") : List.of()));
    }

    public static ActivityMeasures of(SpikesTable spikes, double seconds, Settings settings, Work work) {
        SpikeTrains all = spikes.nanoseconds();
        double[] rates = IntStream.range(0, all.units())
                .mapToDouble(unit -> all.spikes(unit) / seconds)
                .toArray();
        int[] active = IntStream.range(0, all.units())
                .filter(unit -> all.spikes(unit) > 0 && 60 * rates[unit] >= settings.minRate)
                .toArray();
        Limits.matrices(active.length, 1, 4);
        NetworkBursts bursts = NetworkBursts.of(all, seconds * NANOSECONDS).beyondChance(seconds * NANOSECONDS);
        SpikeTrains between = bursts.between(0, 0);
        double[] shares = IntStream.range(0, all.units())
                .mapToDouble(unit -> 1 - (double) between.spikes(unit) / all.spikes(unit))
                .toArray();
        long[][] bounds = bounds(spikes);
        List<NetworkBursts.Burst> found = bursts.bursts().stream()
                .map(burst -> new NetworkBursts.Burst(
                        burst.trial(),
                        Math.max(burst.start(), bounds[burst.trial()][0]),
                        Math.min(burst.end(), bounds[burst.trial()][1])))
                .toList();
        BurstLeaders leaders = BurstLeaders.of(all, found, seconds * NANOSECONDS, work);
        int[] tested = IntStream.range(0, all.units())
                .filter(unit -> !Double.isNaN(leaders.p()[unit]))
                .toArray();
        double[] ofTested = FalseDiscovery.qValues(
                Arrays.stream(tested).mapToDouble(unit -> leaders.p()[unit]).toArray());
        double[] q = leaders.p().clone();
        IntStream.range(0, tested.length).forEach(place -> q[tested[place]] = ofTested[place]);
        double tiling = Tiling.mean(
                all, active, Math.round(settings.window * NANOSECONDS), bounds, seconds * NANOSECONDS, work);
        double rate =
                Arrays.stream(active).mapToDouble(unit -> rates[unit]).average().orElse(0);
        work.progress(1);
        return new ActivityMeasures(
                network(
                        active.length,
                        seconds,
                        rate,
                        found,
                        spikes.spikes() > 0 ? bursts.shareInBursts() : Double.NaN,
                        tiling),
                units(spikes.units(), rates, shares, leaders.lead(), q),
                bursts(found, spikes.trialNames()));
    }

    /** A trial starts at 0 unless spikes come earlier. Its end is known only if the input says. */
    private static long[][] bounds(SpikesTable spikes) {
        long start = spikes.firstSecond() < 0 ? Long.MIN_VALUE / 2 : 0;
        return IntStream.range(0, spikes.trials())
                .mapToObj(trial -> new long[] {
                    start,
                    spikes.durations()
                            .map(seconds -> Math.round(seconds[trial] * NANOSECONDS))
                            .orElse(Long.MAX_VALUE / 2)
                })
                .toArray(long[][]::new);
    }

    private static Table network(
            int active, double seconds, double rate, List<NetworkBursts.Burst> bursts, double share, double tiling) {
        double length = bursts.stream()
                .mapToDouble(burst -> (burst.end() - burst.start()) / NANOSECONDS)
                .average()
                .orElse(Double.NaN);
        return Attributes.of(
                        Attribute.integer("units", row -> active),
                        Attribute.number("duration", row -> seconds),
                        Attribute.number("rate", row -> finite(rate)),
                        Attribute.number("bursts_per_minute", row -> finite(60 * bursts.size() / seconds)),
                        Attribute.number("burst_duration", row -> length),
                        Attribute.number("share_in_bursts", row -> share),
                        Attribute.number("sttc", row -> tiling))
                .table(1);
    }

    private static Table units(List<String> names, double[] rates, double[] shares, double[] leads, double[] q) {
        return new Units(names)
                .with(
                        Attribute.number("rate", unit -> finite(rates[unit])),
                        Attribute.number("share_in_bursts", unit -> shares[unit]),
                        Attribute.number("lead", unit -> leads[unit]),
                        Attribute.number(Graph.Q, unit -> q[unit]))
                .toTable();
    }

    private static Table bursts(List<NetworkBursts.Burst> bursts, List<String> trials) {
        Attributes columns = Attributes.of(
                Attribute.number("start", row -> bursts.get(row).start() / NANOSECONDS),
                Attribute.number("stop", row -> bursts.get(row).end() / NANOSECONDS));
        return (trials.isEmpty()
                        ? columns
                        : columns.with(Attribute.text(
                                "trial", row -> trials.get(bursts.get(row).trial()))))
                .table(bursts.size());
    }

    /** A single spike spans no time. */
    private static double finite(double rate) {
        return Double.isFinite(rate) ? rate : Double.NaN;
    }
}
