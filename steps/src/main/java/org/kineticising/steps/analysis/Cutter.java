package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Intervals;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Cuts one recording into its epochs. Each interval becomes a trial, so that no lag reaches across a cut. */
public record Cutter(Intervals intervals, Scope scope, String rest) {
    /** A recording is taken to go on for this many mean gaps beyond its first and last spike. */
    private static final double GAPS = 5;

    /** Times count from each interval's start. */
    public Results<Table> spikes(SpikesTable plate, String name, Context context) {
        Map<String, SpikeCollector> epochs = new LinkedHashMap<>();
        Cuts.Extent spanned = extent(plate);
        plate.byWell(context, (well, own) -> {
            Cuts.Extent extent = well.durations()
                    .map(ends -> new Cuts.Extent(spanned.trials(), new double[ends.length], ends))
                    .orElse(spanned);
            Cuts.of(intervals, scope.with(Scope.Key.WELL, well.wellOf(0)), extent, rest, own)
                    .forEach((epoch, cuts) ->
                            collect(well, cuts, epochs.computeIfAbsent(epoch, added -> new SpikeCollector(name))));
            return well;
        });
        SpikeOptions plain = new SpikeOptions();
        SpikeClock seconds = SpikeClock.settle(Optional.of(TimeScale.SECONDS), plain, name, context);
        return results(
                epochs, spikes -> spikes.finish(seconds, plain, context.quiet()).toTable());
    }

    private <T> Results<Table> results(Map<String, T> epochs, Function<T, Table> table) {
        Map<Scope, Table> tables = new LinkedHashMap<>();
        epochs.forEach((epoch, found) -> tables.put(
                Scope.NONE.with(Scope.Key.EPOCH, epoch.equals(scope.epoch()) ? "" : epoch), table.apply(found)));
        return new Results<>(List.of(Scope.Key.EPOCH), tables);
    }

    /** Of the whole plate, since a well may fall silent. All trials are taken to be as long as the longest. */
    private static Cuts.Extent extent(SpikesTable plate) {
        double margin = GAPS * (plate.lastSecond() - plate.firstSecond()) * plate.trials() / plate.spikes() + 1e-6;
        double[] starts = new double[plate.trials()];
        double[] ends = new double[plate.trials()];
        // A clock that was started with the recording shows in spikes that begin near 0.
        Arrays.fill(
                starts,
                plate.firstSecond() < 0 || plate.firstSecond() > plate.lastSecond() / 10
                        ? plate.firstSecond() - margin
                        : 0);
        Arrays.fill(ends, plate.lastSecond() + margin);
        return new Cuts.Extent(plate.trialNames().isEmpty() ? List.of("") : plate.trialNames(), starts, ends);
    }

    private static void collect(SpikesTable well, List<Cuts.Cut> cuts, SpikeCollector epoch) {
        Limits.memory(
                epoch.bytes()
                        + 80.0
                                * cuts.size()
                                * (epoch.units().size() + well.units().size()),
                "Cutting " + Words.count(cuts.size(), "interval"),
                "Use fewer");
        int[] trials = IntStream.range(0, cuts.size())
                .map(cut -> epoch.trial(Integer.toString(cut + 1), Column.Type.INTEGER))
                .toArray();
        IntStream.range(0, trials.length)
                .forEach(cut -> epoch.lasts(
                        well.wellOf(0),
                        trials[cut],
                        cuts.get(cut).since(cuts.get(cut).stop())));
        for (int unit = 0; unit < well.units().size(); unit++) {
            int number = epoch.units().unit(well.wellOf(unit), well.nameInWell(unit));
            double[] times = {};
            for (int index = 0, next = 0; index < trials.length; index++) {
                Cuts.Cut cut = cuts.get(index);
                if (index == 0 || cut.trial() != cuts.get(index - 1).trial()) {
                    times = Arrays.stream(well.times(cut.trial(), unit))
                            .map(tick -> Numbers.quotient(tick, well.ticksPerSecond()))
                            .sorted()
                            .toArray();
                    next = 0;
                }
                for (; next < times.length && times[next] < cut.stop(); next++) {
                    if (times[next] >= cut.start()) {
                        epoch.add(trials[index], number, cut.since(times[next]));
                    }
                }
            }
        }
    }

    /** Times count from each interval's first row, so that the trials line up. */
    public Results<Table> series(SeriesTable series, Context context) {
        if (!series.isTimed()) {
            throw new BadInputException(
                    "The series has no times to cut it by. Give it a column \"time\", or set %s.",
                    PatternOptions.FRAME_RATE);
        }
        int[] order = Ranking.sorted(IntStream.range(0, series.rows()).toArray(), series::time);
        List<String> trials = series.trialNames().isEmpty() ? List.of("") : series.trialNames();
        double first = series.time(order[0]);
        double last = series.time(order[order.length - 1]);
        double step = (last - first) * trials.size() / Math.max(1, order.length - trials.size());
        Cuts.Extent extent = new Cuts.Extent(
                trials,
                DoubleStream.generate(() -> first).limit(trials.size()).toArray(),
                DoubleStream.generate(() -> last + step).limit(trials.size()).toArray());
        return results(Cuts.of(intervals, scope, extent, rest, context), cuts -> {
            List<int[]> rows = cuts.stream()
                    .map(cut -> Arrays.stream(order)
                            .filter(row -> series.trial(row) == cut.trial()
                                    && series.time(row) >= cut.start()
                                    && series.time(row) < cut.stop())
                            .toArray())
                    .toList();
            int[] kept = rows.stream().flatMapToInt(Arrays::stream).toArray();
            int[] owners = IntStream.range(0, rows.size())
                    .flatMap(cut -> Arrays.stream(rows.get(cut)).map(row -> cut))
                    .toArray();
            return new ComputedTable(
                    series.columns(Optional.of(Column.Type.INTEGER)),
                    kept.length,
                    (row, cells) -> series.arm(kept[row], cells.number(owners[row] + 1))
                            .number(new Cuts.Cut(0, series.time(rows.get(owners[row])[0]), 0)
                                    .since(series.time(kept[row])))
                            .numbers(series.units().size(), unit -> series.values(unit)[kept[row]]));
        });
    }
}
