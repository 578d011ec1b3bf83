package org.kineticising.formats.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.formats.file.Levels;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Inscopix's list of events, as a series that is 0 but in the frames of a cell's events. */
public final class InscopixEvents {
    private static final List<String> HEADER = List.of("time(s)", "cellname", "value");
    private static final int FEWEST_TIMES = 10;
    /** No miniscope is faster, and times that are merely rounded lie on a finer grid. */
    private static final double SHORTEST_FRAME = 0.004;

    private static final double OFF_GRID = 0.02;
    /** Later times count from 1970, and not from the start of the recording. */
    private static final double EPOCH = 1e8;

    private InscopixEvents() {}

    private record Event(double time, int cell, double value) {}

    public static boolean recognises(Table table) {
        return table.columns().stream()
                .map(column -> column.name().replace(" ", "").toLowerCase(Locale.ROOT))
                .toList()
                .equals(HEADER);
    }

    public static Levels read(Table table, PatternOptions options, Context context) {
        UnitInfo cells = new UnitInfo();
        List<Event> events = new ArrayList<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(60);
                events.add(new Event(reading.number(0), cells.unit(reading.name(1)), reading.number(2)));
            }
            reading.requireRows();
        }
        double[] times =
                events.stream().mapToDouble(Event::time).sorted().distinct().toArray();
        double step = options.frameRate.isPresent() ? 1 / options.frameRate.getAsDouble() : frame(times, table.name());
        double before = times[0] > EPOCH ? 0 : Math.max(0, Math.floor(times[0] / step + OFF_GRID));
        double frames = before + Math.rint((times[times.length - 1] - times[0]) / step) + 1;
        Limits.output(frames, "frames", cells.size(), "Check %s.", PatternOptions.FRAME_RATE);
        Limits.memory(24 * frames * cells.size(), "Reading " + table.name(), "Check %s", PatternOptions.FRAME_RATE);
        double[][] values = new double[cells.size()][(int) frames];
        events.forEach(event ->
                values[event.cell][(int) (before + Math.rint((event.time - times[0]) / step))] += event.value);
        List<Column> columns = new ArrayList<>(List.of(Column.number("time (s)")));
        IntStream.range(0, cells.size()).forEach(cell -> columns.add(Column.number(cells.name(cell))));
        Table series = new ComputedTable(
                        columns,
                        (int) frames,
                        (frame, row) -> row.number(Math.rint((times[0] + (frame - before) * step) * 1e6) / 1e6)
                                .numbers(values.length, cell -> values[cell][frame]))
                .named(table.name());
        return Levels.inColumns("Inscopix events", series, "cell", Optional.of(cells));
    }

    /** The length of a frame, if the times prove it by all lying on its grid. */
    private static double frame(double[] times, String name) {
        double step = IntStream.range(1, times.length)
                .mapToDouble(at -> times[at] - times[at - 1])
                .min()
                .orElse(0);
        boolean fits = times.length >= FEWEST_TIMES && step >= SHORTEST_FRAME;
        double frames = 0;
        for (int at = 1; fits && at < times.length; at++) {
            frames += Math.rint((times[at] - times[at - 1]) / step);
        }
        double mean = (times[times.length - 1] - times[0]) / frames;
        if (!fits
                || Arrays.stream(times)
                        .map(time -> (time - times[0]) / mean)
                        .anyMatch(frame -> Math.abs(frame - Math.rint(frame)) > OFF_GRID)) {
            throw new BadInputException(
                    "%s lists events, and their times do not show how long a frame is. Give %s, in Hz.",
                    name, PatternOptions.FRAME_RATE);
        }
        return mean;
    }
}
