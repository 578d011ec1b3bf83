package org.kineticising.steps.layout;

import java.util.List;
import java.util.OptionalDouble;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.Keys;

/** How to read a table of patterns or a series. A blank column name means the usual one, if the table has it. */
public final class PatternOptions {
    public static final OptionSet<PatternOptions> OPTIONS = new OptionSet<>(PatternOptions::new);
    public static final Option<PatternOptions, String> TRIAL_COLUMN = OPTIONS.add(
            "trial-column",
            Syntax.NAME,
            "The column of trials, if it is not \"trial\".",
            options -> options.trialColumn,
            (options, value) -> options.trialColumn = value);
    public static final Option<PatternOptions, String> TIME_COLUMN = OPTIONS.add(
            "time-column",
            Syntax.NAME,
            "The column of times, if it is not \"time\".",
            options -> options.timeColumn,
            (options, value) -> options.timeColumn = value);
    public static final Option<PatternOptions, List<String>> IGNORE_COLUMNS = OPTIONS.add(
            "ignore-columns",
            Syntax.NAMES,
            "Columns of numbers that are not units.",
            options -> options.ignoreColumns,
            (options, value) -> options.ignoreColumns = value);
    public static final Option<PatternOptions, UnitsAs> UNITS_AS = OPTIONS.add(
            "units-as",
            Syntax.choice(UnitsAs.class),
            "Which way the table lies.",
            options -> options.unitsAs,
            (options, value) -> options.unitsAs = value);
    public static final Option<PatternOptions, Boolean> ROW_ORDER = OPTIONS.add(
            "row-order",
            Syntax.SWITCH,
            "Take each trial's rows as successive steps whatever their times, as pseudotime needs.",
            options -> options.rowOrder,
            (options, value) -> options.rowOrder = value);
    public static final Option<PatternOptions, OptionalDouble> FRAME_RATE = OPTIONS.add(
            "frame-rate",
            Syntax.optionalNumber("HZ", Range.POSITIVE),
            "Gives times in seconds to a recording that has only frames.",
            options -> options.frameRate,
            (options, value) -> options.frameRate = value);
    public static final Option<PatternOptions, List<String>> SAMPLE_NAMES = OPTIONS.add(
            "sample-names",
            Syntax.NAMES,
            "A name such as wt_6h_rep1 for each sample, in their order, if their own do not tell their" + " times.",
            options -> options.sampleNames,
            (options, value) -> options.sampleNames = value);

    public static final Option<PatternOptions, Boolean> NO_SPLIT = OPTIONS.add(
            "no-split",
            Syntax.SWITCH,
            Keys.NO_SPLIT.help(),
            options -> options.noSplit,
            (options, value) -> options.noSplit = value);

    public String trialColumn = "";
    public String timeColumn = "";
    public List<String> ignoreColumns = List.of();

    public UnitsAs unitsAs = UnitsAs.AUTO;
    public boolean rowOrder;
    public OptionalDouble frameRate = OptionalDouble.empty();
    public List<String> sampleNames = List.of();
    public boolean noSplit;

    /** Only a series has a sample sheet. */
    public SampleOptions samples = new SampleOptions();

    public PatternOptions copy() {
        PatternOptions copy = new PatternOptions();
        copy.trialColumn = trialColumn;
        copy.timeColumn = timeColumn;
        copy.ignoreColumns = ignoreColumns;
        copy.unitsAs = unitsAs;
        copy.rowOrder = rowOrder;
        copy.frameRate = frameRate;
        copy.sampleNames = sampleNames;
        copy.noSplit = noSplit;
        copy.samples = samples;
        return copy;
    }

    /** Which way the table lies. */
    public enum UnitsAs {
        /** Columns, unless the first column is headed like a list of units. A table that could be either is refused. */
        AUTO,
        COLUMNS,
        ROWS
    }
}
