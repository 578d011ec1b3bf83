package org.kineticising.engine.links;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A calcium recording, and what is known of how it was made.
 *
 * @param traces a cell's fluorescence in the order of time, with NaN for missing frames
 * @param starts the first frame of each unbroken run, and then the number of frames
 * @param rate frames a second
 * @param phases when each cell is scanned, in frames. All are equal if that is not known.
 * @param signals what was measured beside the cells, with a value for each frame
 */
public record Film(
        int cells, IntFunction<double[]> traces, int[] starts, double rate, double[] phases, List<double[]> signals) {

    public int frames() {
        return starts[starts.length - 1];
    }

    /** The nearest number of frames, and at least one. */
    int framesIn(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rate));
    }
}
