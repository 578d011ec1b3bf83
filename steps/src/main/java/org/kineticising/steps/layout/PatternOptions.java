package org.kineticising.steps.layout;

import java.util.List;

/** How to read a table of patterns or a series. A blank column name means the usual one, if the table has it. */
public final class PatternOptions {
    public String trialColumn = "";
    public String timeColumn = "";
    /** Columns of numbers that are not units. */
    public List<String> ignoreColumns = List.of();

    public UnitsAs unitsAs = UnitsAs.AUTO;
    /** Takes the rows of each trial as successive steps, whatever their times. */
    public boolean rowOrder;

    /** Which way the table lies. */
    public enum UnitsAs {
        /** Columns, unless the first column is headed like a list of units. A table that could be either is refused. */
        AUTO,
        COLUMNS,
        ROWS
    }
}
