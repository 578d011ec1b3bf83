package org.kineticising.steps.method.levels;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Columns that were read as units but look like times or labels. */
public final class Strays {
    private static final int SHORTEST_RAMP = 12;

    /** Labels stand among the first or last columns. In the midst of a genome, IDS and rep are genes. */
    private static final int MARGIN = 20;

    private static final Pattern NO_UNIT = Pattern.compile(
            "(pseudo_?time\\d*|time_?(point|stamp)|time|hour|minute|second|day|frame|"
                    + "index|id|trial|sweep|replicate|rep|batch|sample)s?([^a-z\\d].*)?",
            Pattern.CASE_INSENSITIVE);

    private Strays() {}

    /**
     * @param verb what was done to them, such as "Binarized"
     */
    public static void warn(SeriesTable series, String verb, Context context) {
        List<String> strays = IntStream.range(0, series.units().size())
                .filter(unit -> isRamp(series.values(unit))
                        || Math.min(unit, series.units().size() - 1 - unit) < MARGIN
                                && NO_UNIT.matcher(series.units().get(unit)).matches())
                .mapToObj(series.units()::get)
                .toList();
        if (!strays.isEmpty()) {
            context.warn(
                    "%s %s like any unit, though the name or a steady rise suggests otherwise. Name such"
                            + " columns with %s, %s or %s.",
                    verb,
                    Words.list(strays),
                    PatternOptions.TIME_COLUMN,
                    PatternOptions.TRIAL_COLUMN,
                    PatternOptions.IGNORE_COLUMNS);
        }
    }

    private static boolean isRamp(double[] values) {
        return values.length >= SHORTEST_RAMP
                && values[1] > values[0]
                && IntStream.range(2, values.length)
                        .allMatch(row ->
                                Math.abs((values[row] - values[row - 1]) / (values[1] - values[0]) - 1) < 0.25);
    }
}
