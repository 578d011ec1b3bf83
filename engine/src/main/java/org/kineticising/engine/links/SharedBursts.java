package org.kineticising.engine.links;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The frames in which far more cells are active than usual. There every pair coincides, linked or not. */
final class SharedBursts {
    /** Among fewer cells, one linked pair would pass for a burst. */
    private static final int FEWEST_CELLS = 15;
    /** In deviations. No single cell adds more than this, however large its jump. */
    private static final float MOST_OF_ONE = 2;

    private static final double THRESHOLD = 5;
    private static final double MARGIN_SECONDS = 0.2;
    private static final double DEVIATIONS_A_MAD = 1.4826;

    private SharedBursts() {}

    static BitSet find(float[][] activity, Film film) {
        BitSet frames = new BitSet();
        if (activity.length < FEWEST_CELLS) {
            return frames;
        }
        double[] total = new double[film.frames()];
        for (float[] cell : activity) {
            for (int frame = 0; frame < total.length; frame++) {
                total[frame] += Math.max(-MOST_OF_ONE, Math.min(MOST_OF_ONE, cell[frame]));
            }
        }
        double usual = new Median().evaluate(total);
        double scatter = DEVIATIONS_A_MAD
                * new Median()
                        .evaluate(Arrays.stream(total)
                                .map(value -> Math.abs(value - usual))
                                .toArray());
        // Where cells are nearly silent, the scatter is less than what a pair adds.
        double least = usual + Math.max(THRESHOLD * scatter, 4 * MOST_OF_ONE);
        int margin = film.framesIn(MARGIN_SECONDS);
        for (int frame = 0; frame < total.length; frame++) {
            if (total[frame] > least) {
                frames.set(Math.max(0, frame - margin), Math.min(total.length, frame + margin + 1));
            }
        }
        return frames;
    }
}
