package org.kineticising.formats.series;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The regions that a program found in a film, which of them are cells, where they lie, and their traces. */
final class ImagedCells {
    final UnitInfo info = new UnitInfo();

    private final String program;
    private final SeriesSettings options;
    private final List<Column> columns = new ArrayList<>();
    private final List<IntToDoubleFunction> traces = new ArrayList<>();

    /**
     * @param program who said which regions are cells
     */
    ImagedCells(String program, SeriesSettings options) {
        this.program = program;
        this.options = options;
    }

    /** Returns the region's number in {@link #info}. */
    int add(String name, Optional<Boolean> isCell, IntToDoubleFunction trace) {
        int unit = info.unit(name);
        isCell.ifPresent(known -> info.set(unit, UnitInfo.QUALITY, known ? "cell" : "not cell"));
        if (isCell.orElse(true) || options.allRegions()) {
            columns.add(Column.number(name));
            traces.add(trace);
        } else {
            info.leaveOut(unit);
        }
        return unit;
    }

    /** In pixels. */
    static void place(UnitInfo info, int unit, double x, double y) {
        if (Double.isFinite(x + y)) {
            info.set(unit, "x", x);
            info.set(unit, "y", y);
            info.set(unit, UnitInfo.POSITION_UNIT, UnitInfo.PIXELS);
        }
    }

    /** A recording may stop in the middle of a sweep through the planes. */
    static int shortest(IntStream frames, String name, Context context) {
        IntSummaryStatistics lengths = frames.summaryStatistics();
        if (lengths.getMax() > lengths.getMin()) {
            context.warn(
                    "The planes of %s have from %,d to %,d frames, and were all cut to the shortest.",
                    name, lengths.getMin(), lengths.getMax());
        }
        return lengths.getCount() == 0 ? 0 : lengths.getMin();
    }

    /** The times of frames at a rate that a file states, unless that is no rate. */
    static Optional<IntToDoubleFunction> clock(double start, double rate) {
        return rate > 0 && Double.isFinite(start + rate + 1e9 / rate)
                ? Optional.of(frame -> start + frame / rate)
                : Optional.empty();
    }

    /**
     * @param clock each frame's time in seconds. The user's frame rate goes before it, since a file may hold a default.
     */
    Levels levels(String format, String name, int frames, Optional<IntToDoubleFunction> clock, Context context) {
        if (traces.isEmpty()) {
            throw new BadInputException(
                    "No region of %s is marked as a cell. %s reads them all.", name, FileKeys.ALL_REGIONS);
        }
        if (traces.size() < info.size()) {
            context.warn(
                    "Left out %s that %s does not count as cells. %s keeps them.",
                    Words.count(info.size() - traces.size(), "region"), program, FileKeys.ALL_REGIONS);
        }
        Optional<IntToDoubleFunction> times =
                clock.filter(known -> options.series().frameRate.isEmpty());
        List<Column> all = Stream.concat(times.map(known -> Column.number("time (s)")).stream(), columns.stream())
                .toList();
        Table table = new ComputedTable(all, frames, (frame, cells) -> {
                    times.ifPresent(known -> cells.number(known.applyAsDouble(frame)));
                    cells.numbers(traces.size(), unit -> traces.get(unit).applyAsDouble(frame));
                })
                .named(name);
        return Levels.inColumns(format, table, "cell", Optional.of(info));
    }
}
