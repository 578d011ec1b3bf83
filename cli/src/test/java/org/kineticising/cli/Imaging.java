package org.kineticising.cli;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cells that spike on a clock of 5 ms, and a microscope that films them. In a link, cell 2k drives 2k + 1. */
final class Imaging {
    static final int CELLS = 20;
    private static final int TICKS_A_SECOND = 200;
    private static final int SECONDS = 240;
    private static final int TICKS = SECONDS * TICKS_A_SECOND;

    int links;
    int delayTicks = 1;
    /** Cells 16 to 19 answer a tone. */
    boolean tone;

    /** Cells 12 to 15 fire faster for a second in every five. */
    boolean odour;

    boolean bursts;
    /** The share of a frame by which the lowest cell is scanned later than the highest. Negative scans upwards. */
    double scan;
    /** In seconds, for the odd cells. */
    double rise;

    /** A driven cell lies half the field below its source, or above it. */
    static double y(int cell) {
        return (cell % 4 == 1 || cell % 4 == 2 ? 200 : 0) + 5 * cell;
    }

    static String positions() {
        return IntStream.range(0, CELLS)
                .mapToObj(cell -> "c" + cell + "," + 40 * (cell % 8 < 4 ? cell : cell ^ 1) + "," + y(cell) + "\n")
                .collect(Collectors.joining("", "unit,x,y\n", ""));
    }

    static boolean isTone(double seconds) {
        return seconds % 2.5 < 0.1;
    }

    String traces(int rate, long seed) {
        Random random = new Random(seed);
        boolean[][] spikes = new boolean[CELLS][TICKS];
        double[][] light = new double[CELLS][TICKS];
        for (int cell = 0; cell < CELLS; cell++) {
            double calcium = 0;
            double following = cell % 2 == 1 && rise > 0 ? 1 / (rise * TICKS_A_SECOND) : 1;
            for (int tick = 1 + delayTicks; tick < TICKS; tick++) {
                double chance = 1.0 / TICKS_A_SECOND
                        + (cell % 2 == 1 && cell < 2 * links && spikes[cell - 1][tick - delayTicks] ? 0.4 : 0)
                        + (tone && cell >= 16 && isTone((double) tick / TICKS_A_SECOND) ? 0.05 : 0)
                        + (odour && cell / 4 == 3 && tick % (5 * TICKS_A_SECOND) < TICKS_A_SECOND ? 0.04 : 0)
                        + (bursts && tick % 1511 < 20 ? 0.02 * (1 + cell % 5) : 0);
                spikes[cell][tick] = random.nextDouble() < chance;
                calcium = 0.99 * calcium + (spikes[cell][tick] ? 1 : 0);
                light[cell][tick] = light[cell][tick - 1] + following * (calcium - light[cell][tick - 1]);
            }
        }
        StringBuilder text = new StringBuilder("time");
        IntStream.range(0, CELLS).forEach(cell -> text.append(",c").append(cell));
        for (int frame = 1; frame < SECONDS * rate - 1; frame++) {
            text.append('\n').append((double) frame / rate);
            for (int cell = 0; cell < CELLS; cell++) {
                double level = light[cell][(int) ((frame + scan * y(cell) / 300) * TICKS_A_SECOND / rate)];
                double bleached = Math.exp(-0.3 * frame / (SECONDS * rate));
                text.append(',').append(Math.round(bleached * (400 + 100 * level) + 15 * random.nextGaussian()));
            }
        }
        return text.append('\n').toString();
    }
}
