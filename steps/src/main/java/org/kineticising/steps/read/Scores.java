package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Named figures, in the order in which they were added. */
public final class Scores {
    private final List<Score> scores = new ArrayList<>();
    private final boolean timed;

    private record Score(double time, String metric, OptionalDouble value) {}

    public Scores(boolean timed) {
        this.timed = timed;
    }

    public static List<Column> columns(boolean timed) {
        return Times.columns(timed, Column.text("metric"), Column.number("value"));
    }

    /** An empty value is written as a missing cell. */
    public void add(double time, String metric, OptionalDouble value) {
        scores.add(new Score(time, metric, value));
    }

    public void add(double time, String metric, double value) {
        add(time, metric, OptionalDouble.of(value));
    }

    public Table toTable() {
        return new ComputedTable(columns(timed), scores.size(), (row, cells) -> {
            Score score = scores.get(row);
            (timed ? cells.number(score.time) : cells).text(score.metric).number(score.value);
        });
    }
}
