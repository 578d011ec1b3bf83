package org.kineticising.steps.method.levels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.series.CalciumEvents;
import org.kineticising.engine.series.Thresholds;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;

/** A series as the frames of a film: in the order of time, and in unbroken runs. */
public final class Frames {
    /** In seconds. Up to about 30 frames a second, a synapse acts mostly within one of them. */
    private static final double LONGEST_FRAME = 0.028;
    /** A nominal 5 Hz. Longer steps are more often minutes or hours. */
    private static final double LONGEST_USUAL_FRAME = 0.22;

    /** Where times are not seconds, a decay of about half a second stands in for the clock. */
    private static final double FEWEST_FRAMES_A_DECAY = 18;

    private static final int MOST_INSPECTED = 15;

    private final SeriesTable series;
    private final int[] rows;
    private final int[] starts;
    private final double step;

    public Frames(SeriesTable series) {
        this.series = series;
        if (series.rows() < CalciumEvents.FEWEST_FRAMES) {
            throw new BadInputException(
                    "%s needs at least %d frames to find a baseline and a decay, and there are %d. Choose"
                            + " another rule, or use Infer Couplings from Levels (infer-levels).",
                    Keys.RULE.is("events"), CalciumEvents.FEWEST_FRAMES, series.rows());
        }
        int[] predecessors = series.predecessors();
        rows = TimePoints.inOrder(series);
        starts = IntStream.rangeClosed(0, rows.length)
                .filter(frame -> frame == rows.length || predecessors[rows[frame]] < 0)
                .toArray();
        double[] steps = Arrays.stream(rows)
                .filter(row -> predecessors[row] >= 0)
                .mapToDouble(row -> series.time(row) - series.time(predecessors[row]))
                .sorted()
                .toArray();
        step = steps.length == 0 ? 1 : Thresholds.median(steps);
    }

    /** The usual time from one frame to the next. */
    public double step() {
        return step;
    }

    /** The first frame of each unbroken run, and then the number of frames. */
    public int[] starts() {
        return starts.clone();
    }

    /** A value of each of the series' rows, by frame. */
    public double[] inOrder(IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).toArray();
    }

    /** Whether most units, of a few spread over the table, rise in jumps and fall slowly. */
    public static boolean lookLikeCalcium(SeriesTable series) {
        int[] rows = TimePoints.inOrder(series);
        int inspected = Math.min(MOST_INSPECTED, series.units().size());
        return 2
                        * IntStream.range(0, inspected)
                                .mapToObj(index ->
                                        series.values(index * series.units().size() / inspected))
                                .filter(values -> CalciumEvents.resembles(Arrays.stream(rows)
                                        .limit(20_000)
                                        .mapToDouble(row -> values[row])
                                        .toArray()))
                                .count()
                > inspected;
    }

    /** A unit's events, by the series' own rows and with the decay in its unit of time. */
    public CalciumEvents events(double[] values) {
        CalciumEvents events = CalciumEvents.find(inOrder(row -> values[row]), starts);
        BitSet marked = new BitSet();
        events.frames().stream().forEach(frame -> marked.set(rows[frame]));
        return new CalciumEvents(marked, events.decay() * step, events.noise(), events.threshold());
    }

    /** Patterns do not say what they were made from, but their time step may be that of a microscope. */
    public static void warnIfSlow(OptionalDouble step, Context context) {
        if (step.orElse(0) > LONGEST_FRAME && step.getAsDouble() <= LONGEST_USUAL_FRAME) {
            context.warn(
                    "There are %.3g steps a second, if the times are seconds. One neuron acts on another within"
                            + " such a step, so most connections are missed, and in calcium imaging the arrows may"
                            + " follow the microscope's scan. Give calcium traces to Link Co-active Cells (links),"
                            + " and spike times to Scan Delayed Couplings (scan).",
                    1 / step.getAsDouble());
        }
    }

    public void warnIfSlow(List<CalciumEvents> events, Context context) {
        double[] decays =
                events.stream().mapToDouble(CalciumEvents::decay).sorted().toArray();
        if (decays.length == 0) {
            return;
        }
        double frames = Thresholds.median(decays) / step;
        boolean seconds = series.isTimed() && step < 1;
        if (seconds ? step > LONGEST_FRAME : frames < FEWEST_FRAMES_A_DECAY) {
            context.warn(
                    "The frames are too slow to give a direction: %s. One neuron acts on another within such a frame,"
                            + " so Infer will miss most connections and its arrows may follow the microscope's scan."
                            + " Give the traces to Link Co-active Cells (links).",
                    seconds
                            ? String.format(Locale.ROOT, "%.3g a second, if the times are seconds", 1 / step)
                            : String.format(Locale.ROOT, "a typical event decays in %.1f of them", frames));
        }
    }
}
