package org.kineticising.formats.spikes;

import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;

/** Cuts an NWB file's spikes to the time in which all its units were observed, and into its trials. */
record NwbIntervals(String name, Group root, SpikeCollector spikes, SpikeSettings options, Context context) {
    /** Subtracting a trial's start leaves rounding, which would move a spike off the edge of a bin. */
    private static final double NANOSECONDS = 1e9;

    private record Listed(List<String> ids, double[] starts, double[] stops) {}

    /**
     * @param observed for each unit, or none if the file does not say
     */
    void place(List<double[]> trains, List<Spans> observed) {
        for (int unit = 0; unit < observed.size(); unit++) {
            spikes.units().set(unit, "observed_seconds", observed.get(unit).length());
        }
        boolean ignore = !options.cut().orElse(true);
        List<double[]> kept = ignore ? trains : whileObserved(trains, observed);
        Optional<Listed> trials = listed("trials").filter(found -> !ignore);
        if (trials.isEmpty() || !placeInTrials(kept, trials.get())) {
            IntStream.range(0, kept.size()).forEach(unit -> spikes.put(0, unit, kept.get(unit)));
        }
    }

    /** In order of their starts, without those that lack a start or a stop. */
    private Optional<Listed> listed(String table) {
        return Hdf.group(root, "intervals/" + table)
                .map(group -> {
                    double[] starts =
                            Hdf.numbers(Hdf.dataset(group, "start_time").orElseThrow());
                    double[] stops = Hdf.numbers(Hdf.dataset(group, "stop_time").orElseThrow());
                    List<String> ids = Hdf.texts(Hdf.dataset(group, "id").orElseThrow());
                    boolean distinct = Set.copyOf(ids).size() == starts.length;
                    int[] order = Ranking.sorted(
                            IntStream.range(0, starts.length)
                                    .filter(row -> stops[row] > starts[row])
                                    .toArray(),
                            row -> starts[row]);
                    return new Listed(
                            Arrays.stream(order)
                                    .mapToObj(row -> distinct ? ids.get(row) : Integer.toString(row))
                                    .toList(),
                            Arrays.stream(order)
                                    .mapToDouble(row -> starts[row] + 0.0)
                                    .toArray(),
                            Arrays.stream(order).mapToDouble(row -> stops[row]).toArray());
                })
                .filter(found -> !found.ids.isEmpty());
    }

    private static long count(List<double[]> trains, DoublePredicate test) {
        return trains.stream().flatMapToDouble(Arrays::stream).filter(test).count();
    }

    private boolean isWorthIt(long inside, long all) {
        return options.cut().orElse(false) || 2 * inside >= all;
    }

    /** Units that come and go together would seem connected. */
    private List<double[]> whileObserved(List<double[]> trains, List<Spans> observed) {
        Spans valid = listed("invalid_times")
                .map(invalid -> Spans.of(invalid.starts, invalid.stops).complement())
                .orElse(Spans.ALWAYS);
        Spans common = IntStream.range(0, observed.size())
                .filter(unit -> trains.get(unit).length > 0 && spikes.isWanted(unit, options.spikes()))
                .mapToObj(observed::get)
                .filter(spans -> spans.starts().length > 0)
                .reduce(valid, Spans::and);
        long all = count(trains, time -> true);
        long inside = common == Spans.ALWAYS ? all : count(trains, common::contains);
        if (inside == all) {
            return trains;
        }
        if (!isWorthIt(inside, all)) {
            context.warn(
                    "Only %,d of the %s of %s lie in the time in which all units were observed and valid, so"
                            + " all were kept. Units that were observed together may seem connected: see"
                            + " observed_seconds in the unit info. %s keeps only the common time.",
                    inside, Words.count(all, "spike"), name, FileKeys.INTERVALS.is("use"));
            return trains;
        }
        context.warn(
                "Left out %,d of the %s of %s, from times that are marked invalid or at which some unit"
                        + " was not observed. %s keeps them.",
                all - inside, Words.count(all, "spike"), name, FileKeys.INTERVALS.is("ignore"));
        return trains.stream()
                .map(train -> Arrays.stream(train).filter(common::contains).toArray())
                .toList();
    }

    private boolean placeInTrials(List<double[]> trains, Listed trials) {
        Spans covered = Spans.of(trials.starts, trials.stops);
        long all = count(trains, time -> true);
        long inside = count(trains, covered::contains);
        if (!isWorthIt(inside, all)) {
            context.warn(
                    "The %s of %s hold only %,d of its %s, so it was read as one recording. %s cuts it into" + " them.",
                    Words.count(trials.ids.size(), "trial"),
                    name,
                    inside,
                    Words.count(all, "spike"),
                    FileKeys.INTERVALS.is("use"));
            return false;
        }
        Limits.memory(
                20.0 * all + 80.0 * trials.ids.size() * trains.size(),
                "Reading " + name,
                "Use %s",
                FileKeys.INTERVALS.is("ignore"));
        int[] numbers = trials.ids.stream()
                .mapToInt(id -> spikes.trial(id, Column.Type.TEXT))
                .toArray();
        long placed = 0;
        for (int unit = 0; unit < trains.size(); unit++) {
            for (double time : trains.get(unit)) {
                int trial = Spans.latest(trials.starts, time);
                if (trial >= 0 && time <= trials.stops[trial]) {
                    spikes.add(
                            numbers[trial], unit, Math.rint((time - trials.starts[trial]) * NANOSECONDS) / NANOSECONDS);
                    placed++;
                }
            }
        }
        boolean overlap =
                IntStream.range(1, numbers.length).anyMatch(trial -> trials.starts[trial] < trials.stops[trial - 1]);
        context.warn(
                "Cut %s into its %s, with times from each one's start%s%s. %s reads it as one recording.",
                name,
                Words.count(numbers.length, "trial"),
                overlap ? ", ending each where the next begins" : "",
                placed < all ? ", and left out " + Words.count(all - placed, "spike") + " between them" : "",
                FileKeys.INTERVALS.is("ignore"));
        return true;
    }
}
