package org.kineticising.steps;

import java.util.List;
import java.util.OptionalDouble;
import org.kineticising.steps.analysis.ActivityMeasures;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.spikes.Silences;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.table.Table;

/** Measure Activity: rates, network bursts and synchrony, for each recording, well and epoch. It makes no edges. */
public final class Activity {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> MIN_RATE = OPTIONS.add(
            "min-rate",
            Syntax.number("PER_MINUTE", Range.atLeast(0)),
            "A unit is active from this many spikes a minute.",
            options -> options.minRate,
            (options, value) -> options.minRate = value);
    public static final Option<Options, Double> WINDOW = OPTIONS.add(
            "window",
            Syntax.number("SECONDS", Range.PROBABILITY),
            "Spikes this close, either way, count as together in sttc.",
            options -> options.window,
            (options, value) -> options.window = value);

    private static final double READING = 0.4;

    private Activity() {}

    public static final class Options {
        public double minRate = 6;
        public double window = 0.01;
        public SpikeOptions spikes = new SpikeOptions();
    }

    /**
     * @param bursts intervals, as {@link Epochs} takes them
     */
    public record Result(Table activity, Table units, Table bursts) {}

    /** Checks the options and the columns. Only the rows tell whether there are wells and trials. */
    public static void check(Table spikes, Options options) {
        OPTIONS.check(options);
        SpikesTable.check(SpikesTable.split(spikes, options.spikes).shape(), options.spikes);
    }

    public static Result run(Table input, Options options, Context context) {
        check(input, options);
        Results<ActivityMeasures> all = Results.flat(
                SpikesTable.split(input, options.spikes).run(context, (part, own) -> plate(part, options, own)));
        return new Result(
                all.stack(ActivityMeasures::network),
                all.stack(ActivityMeasures::units),
                all.stack(ActivityMeasures::bursts));
    }

    private static Results<ActivityMeasures> plate(Table input, Options options, Context context) {
        SpikesTable plate = new SpikesTable(input, options.spikes, context.part(0, READING, "Reading spikes"));
        Silences silences = Silences.of(plate, 0, OptionalDouble.empty());
        silences.warn(context, Phrase.of("That time does not count in the rates."));
        ActivityMeasures.Settings settings = new ActivityMeasures.Settings(options.minRate, options.window);
        List<Scope> wells = plate.allWells().stream()
                .map(well -> Scope.NONE.with(Scope.Key.WELL, well))
                .toList();
        return Results.of(
                wells.isEmpty() ? List.of() : List.of(Scope.Key.WELL),
                wells.isEmpty() ? List.of(Scope.NONE) : wells,
                context.part(READING, 1, "Measuring activity"),
                (scope, own) -> {
                    SpikesTable well = plate.well(scope.well());
                    double seconds = silences.recordedSeconds(scope.well());
                    return well.units().isEmpty()
                            ? ActivityMeasures.silent(seconds, plate.trialType().isPresent())
                            : ActivityMeasures.of(well, seconds, settings, own.work());
                });
    }
}
