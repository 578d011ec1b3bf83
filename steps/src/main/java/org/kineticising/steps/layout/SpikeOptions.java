package org.kineticising.steps.layout;

import java.util.OptionalDouble;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Require;

/** How to read a table of spike times. A blank column name means the usual one. */
public final class SpikeOptions {
    public String unitColumn = "";
    public String timeColumn = "";
    public String trialColumn = "";
    public Layout layout = Layout.AUTO;
    /** The unit of the table's times. Options and outputs are always in seconds. */
    public TimeUnit timeUnit = TimeUnit.S;
    /** In Hz. If it is given, the times are sample numbers. */
    public OptionalDouble samplingRate = OptionalDouble.empty();

    /** How the spikes are laid out. */
    public enum Layout {
        /** Long, unless there is no unit or time column and every column rises. */
        AUTO,
        /** A row per spike. */
        LONG,
        /** A column of times per unit. */
        WIDE
    }

    /** Seconds, milliseconds, microseconds or sample numbers. */
    public enum TimeUnit {
        S,
        MS,
        US,
        SAMPLES
    }

    /** Checks the options, and gives the number of the table's time units in a second. */
    public double ticksPerSecond() {
        if (samplingRate.isPresent()) {
            if (timeUnit == TimeUnit.MS || timeUnit == TimeUnit.US) {
                throw new BadInputException(
                        "--sampling-rate is for times in samples. Remove it, or change --time-unit.");
            }
            Require.positive("--sampling-rate", samplingRate.getAsDouble());
            return samplingRate.getAsDouble();
        }
        return switch (timeUnit) {
            case S -> 1;
            case MS -> 1e3;
            case US -> 1e6;
            case SAMPLES -> throw new BadInputException("Times in samples need --sampling-rate, in Hz.");
        };
    }
}
