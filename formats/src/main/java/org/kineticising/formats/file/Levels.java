package org.kineticising.formats.file;

import java.util.Optional;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.table.Table;

/**
 * A series as its format's reader leaves it, for the steps to take its headings.
 *
 * @param unitsAs empty if the format does not tell
 * @param noun what the units are, if the format tells
 * @param info empty if the table itself says all there is of its units
 */
public record Levels(
        String format,
        Table table,
        Optional<PatternOptions.UnitsAs> unitsAs,
        Optional<String> noun,
        Optional<UnitInfo> info) {

    public static Levels ofTable(Table table) {
        return new Levels("Table", table, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Levels inColumns(String format, Table table, String noun, Optional<UnitInfo> info) {
        return new Levels(format, table, Optional.of(PatternOptions.UnitsAs.COLUMNS), Optional.of(noun), info);
    }

    public static Levels inRows(String format, Table table) {
        return new Levels(format, table, Optional.of(PatternOptions.UnitsAs.ROWS), Optional.empty(), Optional.empty());
    }
}
