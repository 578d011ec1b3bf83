package org.kineticising.formats.spikes;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;

/** Stretches of time, closed at both ends, sorted and apart from each other. */
record Spans(double[] starts, double[] stops) {
    static final Spans ALWAYS =
            new Spans(new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY});

    /** The union of these, without those that have no length. */
    static Spans of(double[] starts, double[] stops) {
        DoubleStream.Builder froms = DoubleStream.builder();
        DoubleStream.Builder tos = DoubleStream.builder();
        int[] valid = IntStream.range(0, starts.length)
                .filter(span -> stops[span] > starts[span])
                .toArray();
        double end = Double.NaN;
        for (int span : Ranking.sorted(valid, index -> starts[index])) {
            if (!(starts[span] <= end)) {
                if (!Double.isNaN(end)) {
                    tos.add(end);
                }
                froms.add(starts[span]);
                end = stops[span];
            }
            end = Math.max(end, stops[span]);
        }
        if (!Double.isNaN(end)) {
            tos.add(end);
        }
        return new Spans(froms.build().toArray(), tos.build().toArray());
    }

    Spans complement() {
        return of(
                DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(stops))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(starts), DoubleStream.of(Double.POSITIVE_INFINITY))
                        .toArray());
    }

    Spans and(Spans other) {
        Spans mine = complement();
        Spans theirs = other.complement();
        return of(
                        DoubleStream.concat(Arrays.stream(mine.starts), Arrays.stream(theirs.starts))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(mine.stops), Arrays.stream(theirs.stops))
                                .toArray())
                .complement();
    }

    /** The last of these ascending starts that is not after a time, or −1. */
    static int latest(double[] starts, double time) {
        int found = Arrays.binarySearch(starts, time + 0.0);
        return found < 0 ? -found - 2 : found;
    }

    boolean contains(double time) {
        int span = latest(starts, time);
        return span >= 0 && time <= stops[span];
    }

    double length() {
        return IntStream.range(0, starts.length)
                .mapToDouble(span -> stops[span] - starts[span])
                .sum();
    }
}
