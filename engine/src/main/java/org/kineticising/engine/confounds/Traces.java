package org.kineticising.engine.confounds;

import java.util.ArrayList;
import java.util.List;

/** Fading memories of a series, which stand in for a slow state that is not seen. */
public final class Traces {
    private static final int[] TIME_CONSTANTS = {2, 8, 32, 128};
    // A trace needs this many of its time constants to say anything that the mean does not.
    private static final int SPANS = 60;

    private Traces() {}

    /** Each holds the values before the present one, and starts afresh after a break. */
    public static List<float[]> of(float[] series, Chronology chronology) {
        List<float[]> traces = new ArrayList<>();
        for (int timeConstant : TIME_CONSTANTS) {
            if (traces.isEmpty() || timeConstant * SPANS <= series.length) {
                float[] trace = new float[series.length];
                float kept = 1 - 1f / timeConstant;
                float held = 0;
                for (int at = 1; at < trace.length; at++) {
                    held = chronology.continues(at) ? kept * held + series[at - 1] : 0;
                    trace[at] = held;
                }
                traces.add(trace);
            }
        }
        return traces;
    }

    public static double dot(float[] first, float[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }
}
