package org.kineticising.engine.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The spans in which much of a network fires together, as cultures do. In a burst's core a quarter of the units, and at
 * least four and twice as many as usual, fire within 50 ms. It ends where their number is back near the usual one.
 * Units without spikes do not count. Times are nanoseconds, in steps of 5 ms.
 *
 * @since 0.3.0
 */
public final class NetworkBursts {
    private static final double CORE_SHARE = 0.25;
    private static final int FEWEST_UNITS = 4;
    private static final double EDGE_SHARE = 0.05;
    /** Bursts that are closer than this are one. */
    private static final long LEAST_GAP = 100_000_000;

    /** Half the window in which units are counted. */
    private static final long REACH = 25_000_000;

    /** About how often independent units may show a burst in a whole recording. */
    private static final double CHANCE = 0.05;

    private final SpikeTrains spikes;
    private final List<List<Burst>> byTrial;

    /** From its start to before its end. Either may lie up to 30 ms beyond its spikes. */
    public record Burst(int trial, long start, long end) {}

    private NetworkBursts(SpikeTrains spikes, List<List<Burst>> byTrial) {
        this.spikes = spikes;
        this.byTrial = byTrial;
    }

    public static NetworkBursts of(SpikeTrains spikes) {
        return of(spikes, 0);
    }

    /** Given how long the recording lasted, a network's only burst does not pass for its usual state. */
    public static NetworkBursts of(SpikeTrains spikes, double recorded) {
        long units = IntStream.range(0, spikes.units())
                .filter(unit -> spikes.spikes(unit) > 0)
                .count();
        List<ActiveUnits> trials = IntStream.range(0, spikes.trials())
                .mapToObj(trial -> new ActiveUnits(spikes, trial))
                .toList();
        int usual = ActiveUnits.median(trials, spikes.units(), recorded);
        double edge = Math.max(usual + 1, EDGE_SHARE * units);
        double core = Math.max(Math.max(FEWEST_UNITS, CORE_SHARE * units), 2 * usual + 2 * Math.sqrt(usual));
        return new NetworkBursts(
                spikes,
                IntStream.range(0, trials.size())
                        .mapToObj(trial -> find(trial, trials.get(trial), edge, core))
                        .toList());
    }

    /**
     * Without the bursts that independent units would make by chance, which in a small network are many. One stays if
     * its spikes are too many for the rate between the bursts, allowing for all the moments at which it could have
     * come.
     */
    public NetworkBursts beyondChance(double recorded) {
        double inside = bursts().stream()
                .mapToDouble(burst -> burst.end - burst.start + 2 * REACH)
                .sum();
        double rate = total(between(REACH, REACH)) / Math.max(2 * REACH, recorded - inside);
        NetworkBursts kept = new NetworkBursts(
                spikes,
                byTrial.stream()
                        .map(trial -> trial.stream()
                                .filter(burst -> {
                                    int count = IntStream.range(0, spikes.units())
                                            .map(unit -> spikes.before(burst.trial, unit, burst.end + REACH)
                                                    - spikes.before(burst.trial, unit, burst.start - REACH))
                                            .sum();
                                    // The tail of Poisson's distribution.
                                    return Gamma.regularizedGammaP(count, rate * (burst.end - burst.start + 2 * REACH))
                                                    * recorded
                                                    / REACH
                                            < CHANCE;
                                })
                                .toList())
                        .toList());
        // What has gone raises the rate between the others.
        return kept.bursts().size() == bursts().size() ? this : kept.beyondChance(recorded);
    }

    /** By trial and then time. */
    public List<Burst> bursts() {
        return byTrial.stream().flatMap(List::stream).toList();
    }

    /** The spikes outside the bursts, each of which is first widened by these margins. */
    public SpikeTrains between(long before, long after) {
        if (before < 0 || after < 0) {
            throw new IllegalArgumentException("A margin cannot be negative");
        }
        long[][][] times = new long[spikes.trials()][spikes.units()][];
        for (int trial = 0; trial < times.length; trial++) {
            for (int unit = 0; unit < spikes.units(); unit++) {
                times[trial][unit] = outside(spikes.times(trial, unit), byTrial.get(trial), before, after);
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }

    /** Of all spikes, or 0 if there are none. */
    public double shareInBursts() {
        return bursts().isEmpty() ? 0 : 1 - total(between(0, 0)) / total(spikes);
    }

    /** The rate of spikes in bursts over that between them. It is NaN without bursts, and may be infinite. */
    public double rateRatio() {
        double inside =
                bursts().stream().mapToDouble(burst -> burst.end - burst.start).sum();
        double share = shareInBursts();
        return share / inside / ((1 - share) / Math.max(1, spikes.spanNanoseconds() - inside));
    }

    private static double total(SpikeTrains trains) {
        return IntStream.range(0, trains.units()).mapToLong(trains::spikes).sum();
    }

    private static long[] outside(long[] train, List<Burst> bursts, long before, long after) {
        long[] kept = new long[train.length];
        int count = 0;
        int next = 0;
        for (long time : train) {
            while (next < bursts.size() && bursts.get(next).end + after <= time) {
                next++;
            }
            if (next == bursts.size() || time < bursts.get(next).start - before) {
                kept[count++] = time;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static List<Burst> find(int trial, ActiveUnits active, double edge, double core) {
        List<Burst> bursts = new ArrayList<>();
        for (int index = 0; index < active.size(); index++) {
            long start = active.time(index);
            int most = 0;
            // The last count is 0, so every run ends.
            for (; active.count(index) > edge; index++) {
                most = Math.max(most, active.count(index));
            }
            if (most >= core) {
                if (!bursts.isEmpty() && start - bursts.get(bursts.size() - 1).end < LEAST_GAP) {
                    start = bursts.remove(bursts.size() - 1).start;
                }
                bursts.add(new Burst(trial, start, active.time(index)));
            }
        }
        return bursts;
    }
}
