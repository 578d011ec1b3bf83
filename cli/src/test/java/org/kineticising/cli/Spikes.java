package org.kineticising.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Rows of spikes made to order, on a clock of 10 kHz. */
final class Spikes {
    final List<String> rows = new ArrayList<>();

    private final Random random;
    private final double seconds;

    Spikes(double seconds, long seed) {
        this.seconds = seconds;
        random = new Random(seed);
    }

    /** A unit that fires at random. The name is all that comes before the time in a row. */
    double[] unit(String name, double rate) {
        return unit(name, rate, new double[0], 0);
    }

    /** One that also follows this share of a source's spikes, 3 to 5 ms later. */
    double[] unit(String name, double rate, double[] source, double share) {
        double[] times = DoubleStream.concat(
                        random.doubles((long) (rate * seconds), 0, seconds),
                        Arrays.stream(source)
                                .filter(time -> random.nextDouble() < share)
                                .map(time -> time + random.nextDouble(0.003, 0.005)))
                .sorted()
                .toArray();
        Arrays.stream(times).forEach(time -> rows.add(String.format(Locale.ROOT, "%s,%.4f", name, time)));
        return times;
    }

    String text(String header) {
        return header + "\n" + String.join("\n", rows) + "\n";
    }
}
