package org.kineticising.steps.layout;

import java.util.OptionalDouble;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Keys;

/** How to read a table of spike times. A blank column name means the usual one. */
public final class SpikeOptions {
    public static final OptionSet<SpikeOptions> OPTIONS = new OptionSet<>(SpikeOptions::new);
    public static final Option<SpikeOptions, String> UNIT_COLUMN = OPTIONS.add(
            "unit-column",
            Syntax.NAME,
            "The column of units, if it is not \"unit\". Several, as in channel,unit, make one name.",
            options -> options.unitColumn,
            (options, value) -> options.unitColumn = value);
    public static final Option<SpikeOptions, String> TIME_COLUMN = OPTIONS.add(
            "time-column",
            Syntax.NAME,
            "The column of spike times, if it is not \"time\".",
            options -> options.timeColumn,
            (options, value) -> options.timeColumn = value);
    public static final Option<SpikeOptions, String> TRIAL_COLUMN = OPTIONS.add(
            "trial-column",
            Syntax.NAME,
            "The column of trials, if it is not \"trial\".",
            options -> options.trialColumn,
            (options, value) -> options.trialColumn = value);
    public static final Option<SpikeOptions, Layout> LAYOUT = OPTIONS.add(
            "layout",
            Syntax.choice(Layout.class),
            "A row per spike (long), or a column of times per unit (wide).",
            options -> options.layout,
            (options, value) -> options.layout = value);
    public static final Option<SpikeOptions, TimeUnit> TIME_UNIT = OPTIONS.add(
            "time-unit",
            Syntax.choice(TimeUnit.class),
            "The unit of the spike times, if it is not their heading's or seconds. Options and results are"
                    + " always in seconds.",
            options -> options.timeUnit,
            (options, value) -> options.timeUnit = value);
    public static final Option<SpikeOptions, OptionalDouble> SAMPLING_RATE = OPTIONS.add(
            "sampling-rate",
            Syntax.optionalNumber("HZ", Range.POSITIVE),
            "The spike times are sample numbers at this rate.",
            options -> options.samplingRate,
            (options, value) -> options.samplingRate = value);
    public static final Option<SpikeOptions, String> WELL_COLUMN = OPTIONS.add(
            "well-column",
            Syntax.NAME,
            "The column of wells, if it is not \"well\".",
            options -> options.wellColumn,
            (options, value) -> options.wellColumn = value);
    public static final Option<SpikeOptions, Boolean> GOOD_ONLY = OPTIONS.add(
            "good-only",
            Syntax.SWITCH,
            "Keep only the units that are labelled good. Those labelled noise are left out in any case.",
            options -> options.goodOnly,
            (options, value) -> options.goodOnly = value);
    public static final Option<SpikeOptions, Boolean> SPLIT_AT_RESTARTS = OPTIONS.add(
            "split-at-restarts",
            Syntax.SWITCH,
            "Start a new trial wherever the time falls from one row to the next.",
            options -> options.splitAtRestarts,
            (options, value) -> options.splitAtRestarts = value);

    public static final Option<SpikeOptions, Boolean> NO_SPLIT = OPTIONS.add(
            "no-split",
            Syntax.SWITCH,
            Keys.NO_SPLIT.help(),
            options -> options.noSplit,
            (options, value) -> options.noSplit = value);

    public String unitColumn = "";

    public String timeColumn = "";
    public String trialColumn = "";
    public String wellColumn = "";
    public Layout layout = Layout.AUTO;
    public TimeUnit timeUnit = TimeUnit.AUTO;
    public OptionalDouble samplingRate = OptionalDouble.empty();
    public boolean goodOnly;
    public boolean splitAtRestarts;
    public boolean noSplit;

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
                        "%s is for times in samples. Remove it, or change %s.", SAMPLING_RATE, TIME_UNIT);
            }
            SAMPLING_RATE.check(this);
            return samplingRate.getAsDouble();
        }
        return switch (timeUnit) {
            case S, AUTO -> 1;
            case MS -> 1e3;
            case US -> 1e6;
            case SAMPLES -> throw new BadInputException("Times in samples need %s, in Hz.", SAMPLING_RATE);
        };
    }
}
