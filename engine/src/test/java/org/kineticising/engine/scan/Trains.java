package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Small spike trains made to order, in nanoseconds, and a scan with the defaults. */
final class Trains {
    static final long MILLISECOND = 1_000_000;

    private Trains() {}

    static long[] poisson(double rate, double seconds, SplittableRandom random) {
        LongStream.Builder times = LongStream.builder();
        for (double time = random.nextExponential() / rate; time < seconds; time += random.nextExponential() / rate) {
            times.add(Math.round(time * SpikeTrains.NANOSECONDS_PER_SECOND));
        }
        return times.build().toArray();
    }

    /** The target's own spikes, and this share of the source's after a delay. */
    static long[] driven(long[] own, long[] source, double share, long delay, SplittableRandom random) {
        LongStream passed = Arrays.stream(source).filter(time -> random.nextDouble() < share);
        return LongStream.concat(Arrays.stream(own), passed.map(time -> time + delay))
                .sorted()
                .toArray();
    }

    static SpikeTrains oneTrial(long[]... trains) {
        return SpikeTrains.ofNanoseconds(new long[][][] {trains});
    }

    static List<DelayedCoupling> scan(SpikeTrains spikes) {
        return DelayScan.scan(spikes, DelayScan.DEFAULT_MAX_DELAY, Work.onThreads(1));
    }

    /** Each call as "source>target". */
    static List<String> calls(SpikeTrains spikes) {
        return scan(spikes).stream()
                .filter(DelayedCoupling::called)
                .map(call -> call.source() + ">" + call.target())
                .toList();
    }
}
