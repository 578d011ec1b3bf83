package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.Silences;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/**
 * One network's spikes, as the scan takes them.
 *
 * @param name of the well, or empty text where the recording has none
 * @param seconds for how long the plate was recorded, over all trials and without its pauses
 */
record ScanWell(String name, List<String> units, List<String> trials, SpikeTrains trains, double seconds) {
    /** About 127 years, which leaves room for differences of times in nanoseconds. */
    private static final double LATEST_SECONDS = 4e9;

    private static final int BYTES_PER_SPIKE = 40;
    /** What is kept of a pair once its well is done. */
    private static final int BYTES_PER_RESULT = 150;

    /** It keeps nothing of the table, which can then be collected before the scan needs the room. */
    static List<ScanWell> read(Table input, Scan.Options options, Context context) {
        SpikesTable plate = new SpikesTable(input, options.spikes, context);
        List<String> names = plate.wells().isEmpty() ? List.of("") : plate.wells();
        List<SpikesTable> wells = names.stream()
                .map(name -> name.isEmpty() ? plate : plate.well(name))
                .toList();
        double[] pairs = wells.stream()
                .mapToDouble(well -> Math.pow(well.units().size(), 2))
                .toArray();
        Limits.memory(
                bytesPerPair(options, context) * Arrays.stream(pairs).max().orElseThrow()
                        + BYTES_PER_RESULT * Arrays.stream(pairs).sum()
                        + (double) BYTES_PER_SPIKE * plate.spikes()
                        + 48.0 * plate.trials() * plate.units().size(),
                "Scanning " + Words.count(plate.spikes(), "spike") + " of "
                        + Words.count(plate.units().size(), "unit"),
                "Use fewer units");
        List<SpikeTrains> trains = wells.stream().map(ScanWell::trains).toList();
        Silences silences = Silences.of(plate, 0, OptionalDouble.empty());
        silences.warn(context, Phrase.of("That time makes no connection, and does not count in the rates."));
        double seconds = seconds(trains, silences);
        return IntStream.range(0, wells.size())
                .mapToObj(well -> new ScanWell(
                        names.get(well), wells.get(well).units(), plate.trialNames(), trains.get(well), seconds))
                .toList();
    }

    /** A unit's name for a message. */
    String label(int unit) {
        return (name + " " + units.get(unit)).strip();
    }

    /** A correlogram in 1 ms bins, the tests, and each thread's sums. */
    private static double bytesPerPair(Scan.Options options, Context context) {
        return 4 * (2000 * options.maxDelay + 31)
                + 60
                + 32 * Math.min(context.work().threads(), 8);
    }

    /** From each trial's first spike to its last, less the pauses between. */
    private static double seconds(List<SpikeTrains> wells, Silences silences) {
        int trials = wells.get(0).trials();
        double[] firsts = new double[trials];
        double seconds = 0;
        for (int trial = 0; trial < trials; trial++) {
            LongSummaryStatistics ends = new LongSummaryStatistics();
            for (SpikeTrains well : wells) {
                for (int unit = 0; unit < well.units(); unit++) {
                    long[] train = well.times(trial, unit);
                    if (train.length > 0) {
                        ends.accept(train[0]);
                        ends.accept(train[train.length - 1]);
                    }
                }
            }
            firsts[trial] = (double) ends.getMin() / SpikeTrains.NANOSECONDS_PER_SECOND;
            double last = (double) ends.getMax() / SpikeTrains.NANOSECONDS_PER_SECOND;
            // With n spikes at random, the first and last leave out 2/(n + 1) of a trial, which tells in short ones.
            int index = trial;
            long spikes = wells.stream()
                    .mapToLong(well -> IntStream.range(0, well.units())
                            .mapToLong(unit -> well.times(index, unit).length)
                            .sum())
                    .sum();
            seconds += spikes > 1 ? (last - firsts[trial]) * (spikes + 1) / (spikes - 1) : 0;
        }
        for (Silences.Span span : silences.spans()) {
            seconds -= Math.max(0, span.to() - Math.max(span.from(), firsts[span.trial()]));
        }
        return seconds;
    }

    private static SpikeTrains trains(SpikesTable spikes) {
        long[][][] times = new long[spikes.trials()][spikes.units().size()][];
        for (int trial = 0; trial < times.length; trial++) {
            for (int unit = 0; unit < times[trial].length; unit++) {
                double[] ticks = spikes.times(trial, unit);
                times[trial][unit] = new long[ticks.length];
                for (int spike = 0; spike < ticks.length; spike++) {
                    double seconds = ticks[spike] / spikes.ticksPerSecond();
                    if (Math.abs(seconds) > LATEST_SECONDS) {
                        throw new BadInputException(
                                "%s has a spike at %.3g seconds. If the times are not seconds, set %s or %s.",
                                Words.quote(spikes.units().get(unit)),
                                seconds,
                                SpikeOptions.TIME_UNIT,
                                SpikeOptions.SAMPLING_RATE);
                    }
                    times[trial][unit][spike] = Math.round(seconds * SpikeTrains.NANOSECONDS_PER_SECOND);
                }
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }
}
