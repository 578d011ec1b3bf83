package org.kineticising.steps.read.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.Phrase;

/** Packs rows of −1/+1, 0/1 or true/false, and refuses everything that only looks like them. */
final class SpinReader {
    private final int[] columns;
    private final boolean adjacent;
    private final String hint;
    private final long[] ones;
    private final long[] zeros;
    private final long[] seenZeros;
    private final long[] seenMinus;
    private final long[] missing;
    private final long[] missingCounts;

    SpinReader(int[] columns, String hint) {
        this.columns = columns;
        this.hint = hint;
        adjacent = columns[columns.length - 1] - columns[0] == columns.length - 1;
        ones = new long[Patterns.words(columns.length)];
        zeros = new long[ones.length];
        seenZeros = new long[ones.length];
        seenMinus = new long[ones.length];
        missing = new long[ones.length];
        missingCounts = new long[columns.length];
    }

    /** Adds the current row, and returns whether it is complete. */
    boolean read(Reading reading, Patterns.Builder patterns) {
        boolean fast = adjacent && reading.rows().spins(columns[0], columns.length, ones, zeros);
        boolean complete = fast || readEachCell(reading);
        for (int word = 0; word < ones.length; word++) {
            seenZeros[word] |= zeros[word];
            seenMinus[word] |= ~(ones[word] | zeros[word] | (complete ? 0 : missing[word]));
            long mixed = seenZeros[word] & seenMinus[word];
            int unit = 64 * word + Long.numberOfTrailingZeros(mixed);
            if (mixed != 0 && unit < columns.length) {
                throw reading.fault(
                        columns[unit],
                        "That column holds both 0 and -1, and a unit has only two states. Use -1/+1 or 0/1, and"
                                + " leave the cell empty where the state is unknown.");
            }
        }
        patterns.add(ones);
        return complete;
    }

    private boolean readEachCell(Reading reading) {
        Arrays.fill(ones, 0);
        Arrays.fill(zeros, 0);
        Arrays.fill(missing, 0);
        boolean complete = true;
        for (int unit = 0; unit < columns.length; unit++) {
            double value = reading.rows().number(columns[unit]);
            if (value == 1) {
                ones[unit >>> 6] |= 1L << unit;
            } else if (value == 0) {
                zeros[unit >>> 6] |= 1L << unit;
            } else if (reading.rows().isMissing(columns[unit])) {
                missing[unit >>> 6] |= 1L << unit;
                missingCounts[unit]++;
                complete = false;
            } else if (value != -1) {
                throw reading.fault(
                        columns[unit],
                        Phrase.of(
                                "Patterns must be binary: -1/+1, 0/1 or true/false. Turn counts or levels into two"
                                        + " states with Binarize Time Series. If the column is not a unit, name it with"
                                        + " %s, %s or %s.%s",
                                PatternOptions.TIME_COLUMN,
                                PatternOptions.TRIAL_COLUMN,
                                PatternOptions.IGNORE_COLUMNS,
                                hint));
            }
        }
        return complete;
    }

    /** The unit with the most missing cells. */
    int mostMissing() {
        return IntStream.range(0, columns.length)
                .boxed()
                .max(Comparator.comparingLong(unit -> missingCounts[unit]))
                .orElseThrow();
    }
}
