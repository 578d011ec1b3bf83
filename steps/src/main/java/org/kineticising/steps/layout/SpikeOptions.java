package org.kineticising.steps.layout;

import java.util.OptionalDouble;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Require;

/** How to read a table of spike times. A blank column name means the usual one. */
public final class SpikeOptions {
    /** Several names between commas together name a unit, as "channel,unit" do. */
    public String unitColumn = "";

    public String timeColumn = "";
    public String trialColumn = "";
    public String wellColumn = "";
    public Layout layout = Layout.AUTO;
    /** The unit of the table's times. Options and outputs are always in seconds. */
    public TimeUnit timeUnit = TimeUnit.AUTO;
    /** In Hz. If it is given, the times are sample numbers. */
    public OptionalDouble samplingRate = OptionalDouble.empty();
    /** Keeps only the units that are labelled good. Those labelled noise are left out in any case. */
    public boolean goodOnly;
    /** Starts a new trial wherever the time falls from one row to the next. */
    public boolean splitAtRestarts;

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
        SAMPLES,
        /** What the heading of the times says, or else seconds. */
        AUTO
    }

    /** Checks the options, and gives the time units in a second as far as they tell. A heading may tell more. */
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
            case S, AUTO -> 1;
            case MS -> 1e3;
            case US -> 1e6;
            case SAMPLES -> throw new BadInputException("Times in samples need --sampling-rate, in Hz.");
        };
    }
}
