package org.kineticising.steps.layout;

import java.util.List;
import java.util.OptionalDouble;

/** How to read a table of patterns or a series. A blank column name means the usual one, if the table has it. */
public final class PatternOptions {
    public String trialColumn = "";
    public String timeColumn = "";
    /** Columns of numbers that are not units. */
    public List<String> ignoreColumns = List.of();

    public UnitsAs unitsAs = UnitsAs.AUTO;
    /** Takes the rows of each trial as successive steps, whatever their times. */
    public boolean rowOrder;
    /** In Hz. It gives times in seconds to a table that has none, or that counts frames. */
    public OptionalDouble frameRate = OptionalDouble.empty();
    /** Names such as wt_6h_rep1 that stand in for those of the samples, in their order. */
    public List<String> sampleNames = List.of();

    public PatternOptions copy() {
        PatternOptions copy = new PatternOptions();
        copy.trialColumn = trialColumn;
        copy.timeColumn = timeColumn;
        copy.ignoreColumns = ignoreColumns;
        copy.unitsAs = unitsAs;
        copy.rowOrder = rowOrder;
        copy.frameRate = frameRate;
        copy.sampleNames = sampleNames;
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
