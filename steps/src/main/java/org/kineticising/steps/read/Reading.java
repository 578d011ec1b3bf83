package org.kineticising.steps.read;

import org.kineticising.engine.work.Work;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** One pass over an input, with progress, cancelling and errors that name the cell. */
public final class Reading implements AutoCloseable {
    private static final String NOT_A_NUMBER = "It must be a finite number, without units or thousands separators.";

    private final Table table;
    private final Rows rows;
    private final Work work;
    private final int reportEvery;
    private long count;
    private int untilReport;

    public Reading(Table table, Context context) {
        this.table = table;
        work = context.work();
        reportEvery = 1 + 100_000 / (1 + table.columns().size());
        rows = table.rows();
    }

    public boolean next() {
        if (!rows.next()) {
            return false;
        }
        count++;
        if (--untilReport < 0) {
            untilReport = reportEvery;
            work.progress(rows.progress());
        }
        return true;
    }

    /** The rows read so far. */
    public long count() {
        return count;
    }

    public Rows rows() {
        return rows;
    }

    /** Refuses to go on once the rows read so far, at this many bytes each, outgrow the memory. */
    public void budget(double bytesPerRow) {
        if (untilReport == reportEvery) {
            // Past the first few rows their share of the table is a fair guide, which allows an early refusal.
            double expected = count > 50_000 ? Math.max(count, 0.8 * count / Math.max(1e-6, rows.progress())) : count;
            Limits.memory(expected * bytesPerRow, "Reading " + table.name(), "Split it into shorter recordings");
            if (count > Integer.MAX_VALUE - 1_000_000) {
                throw new BadInputException(
                        "%s has over 2 billion rows. Split it into shorter recordings.", table.name());
            }
        }
    }

    public void requireRows() {
        if (count == 0) {
            throw new BadInputException("%s has no rows.", table.name());
        }
    }

    /** A finite number, or NaN for a missing cell. */
    public double optionalNumber(int column) {
        double value = rows.number(column);
        if (!Double.isFinite(value) && !rows.isMissing(column)) {
            throw fault(column, NOT_A_NUMBER);
        }
        return value;
    }

    public double number(int column) {
        double value = rows.number(column);
        if (!Double.isFinite(value)) {
            throw fault(column, NOT_A_NUMBER);
        }
        return value;
    }

    public String name(int column) {
        String name = rows.text(column).strip();
        if (name.isEmpty()) {
            throw fault(column, "It must hold a name.");
        }
        return name;
    }

    public BadInputException fault(int column, String advice) {
        return fault(column, Phrase.of("%s", advice));
    }

    public BadInputException fault(int column, Phrase advice) {
        String text = rows.text(column);
        return new BadInputException(
                "In %s, column %s %s. %s",
                rows.place(),
                Words.quote(table.columns().get(column).name()),
                text.isEmpty() ? "is empty" : "holds " + Words.quote(text),
                advice);
    }

    @Override
    public void close() {
        rows.close();
    }
}
