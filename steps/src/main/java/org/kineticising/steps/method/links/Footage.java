package org.kineticising.steps.method.links;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.links.Film;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.levels.Frames;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** A series as a film in seconds: its frames in the order of time, in unbroken runs. */
public final class Footage {
    /** The errors are estimated from the seconds, and the baseline from a minute. */
    private static final double FEWEST_SECONDS = 30;

    private static final int FEWEST_FRAMES = 200;
    /** A step of 1 is far more often a frame's number than a second. */
    private static final double LEAST_RATE = 1.01;

    private static final double MOST_RATE = 250;

    private final SeriesTable series;
    private final Frames frames;
    private final double perSecond;

    public Footage(SeriesTable series) {
        this.series = series;
        if (!series.isTimed() || series.scale().equals(Optional.of(TimeScale.STEPS))) {
            throw new BadInputException(
                    "The traces have frames but no times. Give the frame rate with %s.", PatternOptions.FRAME_RATE);
        }
        if (series.rows() < FEWEST_FRAMES) {
            throw tooShort();
        }
        frames = new Frames(series);
        perSecond = series.scale().orElse(TimeScale.SECONDS).perSecond();
        if (!(rate() >= LEAST_RATE && rate() <= MOST_RATE)) {
            throw new BadInputException(
                    "The frames are %s s apart, and this step takes calcium imaging at more than 1 and up to %.0f"
                            + " frames a second. If the times are not seconds, name their unit in the heading, as in"
                            + " \"time (ms)\" or \"frame\". Frames need %s. For slow time courses, use Infer Couplings"
                            + " from Levels.",
                    Numbers.brief(1 / rate()), MOST_RATE, PatternOptions.FRAME_RATE);
        }
        if (series.rows() < FEWEST_SECONDS * rate()) {
            throw tooShort();
        }
    }

    private BadInputException tooShort() {
        return new BadInputException(
                "The recording has %s, and links need at least %d frames and %.0f s. Ten minutes are better.",
                Words.count(series.rows(), "frame"), FEWEST_FRAMES, FEWEST_SECONDS);
    }

    /** Empty for a series that this step would refuse. */
    public static Optional<Footage> of(SeriesTable series) {
        try {
            return Optional.of(new Footage(series));
        } catch (BadInputException unsuitable) {
            return Optional.empty();
        }
    }

    SeriesTable series() {
        return series;
    }

    /** Frames a second. */
    public double rate() {
        return perSecond / frames.step();
    }

    /** When each frame starts, in seconds. */
    double[] times() {
        return frames.inOrder(row -> series.time(row) / perSecond);
    }

    boolean hasTrials() {
        return IntStream.range(0, series.rows()).anyMatch(row -> series.trial(row) > 0);
    }

    /** With nothing known but the traces. */
    public Film film() {
        return film(new double[series.units().size()], List.of());
    }

    Film film(double[] phases, List<double[]> signals) {
        return new Film(
                series.units().size(),
                cell -> frames.inOrder(row -> series.values(cell)[row]),
                frames.starts(),
                rate(),
                phases,
                signals);
    }
}
