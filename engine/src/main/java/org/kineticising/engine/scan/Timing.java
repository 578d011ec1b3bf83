package org.kineticising.engine.scan;

/** The milliseconds from a spike of the source to a response's onset, and to its peak. */
record Timing(double onset, double peak) {
    static Timing of(Response response) {
        double[] values = response.term().values();
        int top = response.from();
        while (values[top] < 1) {
            top++;
        }
        return new Timing(response.delay(), Math.abs(top - values.length / 2));
    }

    /** A bin's centre may be later than a peak within it. */
    Timing withPeak(double milliseconds) {
        return new Timing(Math.min(onset, milliseconds), milliseconds);
    }

    /** To the microsecond, which keeps the digits of a table short. */
    static double seconds(double milliseconds) {
        return Math.rint(milliseconds * 1e3) / 1e6;
    }
}
