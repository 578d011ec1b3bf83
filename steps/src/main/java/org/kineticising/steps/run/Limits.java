package org.kineticising.steps.run;

import java.util.Locale;

/** The sizes past which a step refuses at once, where it would otherwise run for hours or exhaust the memory. */
public final class Limits {
    public static final int UNITS = 20_000;
    /** Rows that a step writes. */
    public static final int ROWS = 100_000_000;
    /** Rows times units that a step writes. */
    public static final long CELLS = 20_000_000_000L;

    private static final double SURPRISING_CELLS = 5e6;
    private static final int BYTES_PER_CELL = 22;
    private static final double MEGABYTE = 1 << 20;
    // The collector needs room to work, and the host has needs of its own.
    private static final double USABLE_SHARE = 0.85;
    private static final double RESERVE = 16 * MEGABYTE;
    private static final String MORE_MEMORY = "give Java more memory (-Xmx, in JAVA_OPTS or in knime.ini)";

    private Limits() {}

    public static void units(long count, String advice, Object... arguments) {
        if (count > UNITS) {
            throw new BadInputException(
                    "That makes %,d units, and the limit is %,d. %s", count, UNITS, Phrase.of(advice, arguments));
        }
    }

    /** Refuses an output of this many rows, each with a cell per unit. */
    public static void output(double rows, String noun, int units, String advice, Object... arguments) {
        if (rows > ROWS || rows * units > CELLS) {
            throw new BadInputException(
                    "That makes %s %s of %s, and the limit is %,d %s and %,d cells. %s",
                    String.format(Locale.ROOT, rows < 1e15 ? "%,.0f" : "%.3g", rows),
                    noun,
                    Words.count(units, "unit"),
                    ROWS,
                    noun,
                    CELLS,
                    Phrase.of(advice, arguments));
        }
    }

    /**
     * @param what a sentence's subject, such as "A network of 9,000 units"
     * @param advice how to ask for less, such as "Use fewer units", as a format for the arguments
     */
    public static void memory(double bytes, String what, String advice, Object... arguments) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > USABLE_SHARE * heap - RESERVE) {
            throw new BadInputException(
                    "%s needs about %,.0f MB of memory, and Java has %,.0f MB. %s, or %s.",
                    what,
                    (bytes + RESERVE) / USABLE_SHARE / MEGABYTE,
                    heap / MEGABYTE,
                    Phrase.of(advice, arguments),
                    MORE_MEMORY);
        }
    }

    /** Refuses matrices that take this many bytes for each pair of units, at each of some times. */
    public static void matrices(int units, long times, double bytesPerPair) {
        units(units, "Select fewer units.");
        memory(
                bytesPerPair * units * units * times,
                "A network of " + Words.count(units, "unit") + (times > 1 ? " at " + Words.count(times, "time") : ""),
                times > 1 ? "Use fewer units or time steps" : "Use fewer units");
    }

    /** Says ahead how large a table of couplings will be, if few would expect it. */
    public static void announce(int units, int times, Context context) {
        double cells = (double) units * units * times;
        if (cells > SURPRISING_CELLS) {
            context.note(
                    "The couplings of %s%s make %,.0f cells, which as a file is up to %,.0f MB.",
                    Words.count(units, "unit"),
                    times > 1 ? " at " + Words.count(times, "time") : "",
                    cells,
                    BYTES_PER_CELL * cells / MEGABYTE);
        }
    }

    /** For a host to report when the estimates were too hopeful, as when other work holds the memory. */
    public static BadInputException exhausted() {
        return new BadInputException(
                "The data do not fit in the %,.0f MB of memory that Java has. Use fewer units or rows, or %s.",
                Runtime.getRuntime().maxMemory() / MEGABYTE, MORE_MEMORY);
    }
}
