package org.kineticising.steps.read.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Totals;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;

/** Gathers a recording's spikes, from whatever format, and applies the rules that hold for all of them. */
public final class SpikeCollector {
    /** The quality of the spikes that a sorter gave to no cell. They are left out, unless nothing was sorted. */
    public static final String UNASSIGNED = "unassigned";

    static final double[] NONE = new double[0];
    /** Past this length, times in whole seconds or a mean rate under the one below suggest another unit. */
    private static final double SUSPECT_SECONDS = 1000;

    private static final double SUSPECT_RATE = 0.05;
    /** How Axion names an electrode: the well, then the column and row within it. */
    private static final Pattern IN_WELL = Pattern.compile("([A-P]\\d{1,2})_[1-8][1-8]");

    private static final Pattern NOISE = Pattern.compile("noise|artefact|artifact|-1(\\.0+(e\\+0+)?)?");
    private static final Pattern GOOD = Pattern.compile("good|single([ _-]?unit)?|sua?|accepted");

    /** Plexon's names for a channel's unsorted spikes. Its cells are a, b and so on, so "i" may also be the ninth. */
    private static final Pattern PLEXON_REST = Pattern.compile("((?:SPKC?|sig|DSP)_?\\d+)[Ui]");
    /** Programs' labels, which count in this order where no person has given one. */
    private static final List<String> AUTOMATIC = List.of("bc_unitType", "KSLabel", "kslabel", "ks2_label");
    /** What NeuroExplorer and Plexon export beside the neurons. */
    private static final Pattern NO_NEURON = Pattern.compile(
            "(?i:All ?File).*|Start|Stop|StartStop.*|Sweep_St(art|op)|Strobed|RSTART|RSTOP|(Event|EVT|KBD|Keyboard)\\d+"
                    + "|.*_(wf|template)(_ts)?");

    private final String name;
    private final UnitInfo units = new UnitInfo();
    private final Labels trialNames = new Labels();
    private final List<List<Doubles>> trains = new ArrayList<>();
    private Optional<Column.Type> trialType = Optional.empty();
    private final Map<String, Map<Integer, Double>> durations = new HashMap<>();
    private long spikes;
    private long slots;

    public SpikeCollector(String name) {
        this.name = name;
    }

    /** The units, which a reader names and describes here. */
    public UnitInfo units() {
        return units;
    }

    /** A trial's number. Without trials, all spikes belong to number 0. */
    public int trial(String label, Column.Type type) {
        if (trialType.isEmpty()) {
            trialType = Optional.of(type);
        }
        int trial = trialNames.indexOf(label);
        reach(trial);
        return trial;
    }

    private void reach(int trial) {
        while (trains.size() <= trial) {
            trains.add(new ArrayList<>());
        }
    }

    private List<Doubles> reach(int trial, int unit) {
        reach(trial);
        List<Doubles> row = trains.get(trial);
        for (; row.size() <= unit; slots++) {
            row.add(new Doubles());
        }
        return row;
    }

    public void add(int trial, int unit, double time) {
        reach(trial, unit).get(unit).add(time);
        spikes++;
    }

    /** Takes over a unit's whole train. */
    public void put(int trial, int unit, double[] times) {
        spikes +=
                times.length - reach(trial, unit).set(unit, new Doubles(times)).size();
    }

    /** How long a trial of a well lasted from time 0, in seconds, where the input says so. */
    public void lasts(String well, int trial, double seconds) {
        durations.computeIfAbsent(well, added -> new HashMap<>()).put(trial, seconds);
    }

    /** The memory that has been taken so far. */
    public double bytes() {
        return 20.0 * spikes + 80.0 * slots;
    }

    static boolean isNoise(String label) {
        return NOISE.matcher(label.toLowerCase(Locale.ROOT)).matches();
    }

    public static boolean mayBeNeuron(String variable) {
        return !NO_NEURON.matcher(variable).matches();
    }

    private boolean isNoise(int unit) {
        return isNoise(units.name(unit)) || isNoise(units.get(unit, UnitInfo.QUALITY));
    }

    private boolean isGood(int unit) {
        return GOOD.matcher(units.get(unit, UnitInfo.QUALITY).toLowerCase(Locale.ROOT))
                .matches();
    }

    /** Whether a unit will be kept, by its name and label so far. */
    public boolean isWanted(int unit, SpikeOptions options) {
        return !isNoise(unit) && (!options.goodOnly || isGood(unit));
    }

    public SpikesTable finish(SpikeClock clock, SpikeOptions options, Context context) {
        // An epoch in which nothing fired is still a result.
        if (spikes == 0 && durations.isEmpty()) {
            throw new BadInputException("%s holds no spikes.", name);
        }
        if (trains.stream()
                .flatMap(List::stream)
                .anyMatch(train -> !Arrays.stream(train.trimmed()).allMatch(Double::isFinite))) {
            throw new BadInputException("%s holds a time that is not a finite number.", name);
        }
        Limits.units(units.size(), "Check that %s names the units and not the times.", SpikeOptions.UNIT_COLUMN);
        tidyNames(context);
        settleQualities();
        long[] counts = new long[units.size()];
        for (List<Doubles> row : trains) {
            for (int unit = 0; unit < row.size(); unit++) {
                counts[unit] += row.get(unit).size();
            }
        }
        IntStream.range(0, counts.length).forEach(unit -> units.set(unit, "spikes", counts[unit]));
        leaveOut(this::isNoise, "labelled noise or -1", counts, context);
        IntPredicate unassigned = unit -> units.get(unit, UnitInfo.QUALITY).equals(UNASSIGNED);
        if (IntStream.range(0, counts.length).filter(units::isUsed).anyMatch(unassigned.negate())) {
            leaveOut(unassigned, "of unsorted spikes", counts, context);
        }
        leaveOut(unit -> counts[unit] == 1 && Totals.isTotal(units.name(unit)), "named like a total", counts, context);
        if (options.goodOnly) {
            keepGood(counts, context);
        }
        int[] used = IntStream.range(0, counts.length).filter(units::isUsed).toArray();
        if (durations.isEmpty() && Arrays.stream(used).allMatch(unit -> counts[unit] == 0)) {
            throw new BadInputException("%s holds no spikes but those of units that were left out.", name);
        }
        SpikesTable table = build(used, clock);
        warnOfScale(table, clock, context);
        if (table.restarts() > 0) {
            context.warn(
                    "The times of %s are sorted, but jump back %s, as if a clock restarted. The stretches were"
                            + " laid over each other, which hides connections. If they are trials or separate"
                            + " recordings, add a column \"trial\", or read the original table with %s.",
                    name, Words.count(table.restarts(), "time"), SpikeOptions.SPLIT_AT_RESTARTS);
        }
        return table;
    }

    /** For a file that need not say what its times count, and seldom holds whole seconds. */
    public SpikesTable finishUnlabelled(Optional<TimeScale> stated, SpikeOptions options, Context context) {
        SpikesTable table = finish(SpikeClock.settle(stated, options, name, context), options, context);
        if (stated.isEmpty()
                && options.timeUnit == SpikeOptions.TimeUnit.AUTO
                && options.samplingRate.isEmpty()
                && isWhole(table)) {
            throw new BadInputException(
                    "The times in %s are all whole numbers, so they are hardly seconds. Give %s if they count"
                            + " samples, or else %s.",
                    name, SpikeOptions.SAMPLING_RATE, SpikeOptions.TIME_UNIT);
        }
        return table;
    }

    private static boolean isWhole(SpikesTable table) {
        return table.trains().flatMapToDouble(Arrays::stream).allMatch(time -> time == Math.rint(time));
    }

    private void settleQualities() {
        List<String> names =
                IntStream.range(0, units.size()).mapToObj(units::name).toList();
        for (int unit = 0; unit < names.size(); unit++) {
            for (String label : AUTOMATIC) {
                if (units.get(unit, UnitInfo.QUALITY).matches("(?i)|unsorted|nan")) {
                    units.set(unit, UnitInfo.QUALITY, units.get(unit, label));
                }
            }
            Matcher rest = PLEXON_REST.matcher(names.get(unit));
            if (rest.matches() && (rest.group().endsWith("U") || !names.contains(rest.group(1) + "h"))) {
                units.set(unit, UnitInfo.QUALITY, UNASSIGNED);
            }
        }
    }

    private void tidyNames(Context context) {
        List<String> names = Labels.whole(
                IntStream.range(0, units.size()).mapToObj(units::name).toList());
        List<Matcher> matches = names.stream().map(IN_WELL::matcher).toList();
        boolean plate = IntStream.range(0, names.size())
                        .allMatch(unit -> units.well(unit).isEmpty())
                && matches.stream().allMatch(Matcher::matches)
                && matches.stream().map(match -> match.group(1)).distinct().count() > 1;
        for (int unit = 0; unit < names.size(); unit++) {
            units.rename(unit, plate ? matches.get(unit).group(1) : units.well(unit), names.get(unit));
        }
        if (plate) {
            context.warn(
                    "The units of %s are named like a plate's electrodes (%s), so the first part was taken for the"
                            + " well. If they are one network, add a column \"well\" with one value.",
                    name, Words.quote(names.get(0)));
        }
    }

    /** The well in an electrode's name, if it has one. */
    public static Optional<String> wellOf(String electrode) {
        Matcher matcher = IN_WELL.matcher(electrode);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private void keepGood(long[] counts, Context context) {
        IntPredicate good = this::isGood;
        if (IntStream.range(0, counts.length).noneMatch(good)) {
            throw new BadInputException(
                    "%s labels no unit as good. Label them, or do without %s.", name, SpikeOptions.GOOD_ONLY);
        }
        leaveOut(good.negate(), "not labelled good", counts, context);
    }

    private void leaveOut(IntPredicate test, String reason, long[] counts, Context context) {
        int[] found = IntStream.range(0, counts.length)
                .filter(units::isUsed)
                .filter(test)
                .toArray();
        Arrays.stream(found).forEach(units::leaveOut);
        if (found.length > 0) {
            context.warn(
                    "Left out %s %s, with %s: %s.",
                    Words.count(found.length, "unit"),
                    reason,
                    Words.count(
                            Arrays.stream(found).mapToLong(unit -> counts[unit]).sum(), "spike"),
                    Words.list(Arrays.stream(found).mapToObj(units::name).toList()));
        }
    }

    private SpikesTable build(int[] used, SpikeClock clock) {
        List<String> labels = trialNames.names();
        double[] numbers = labels.stream().mapToDouble(Numbers::parse).toArray();
        int[] order = numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite)
                ? Ranking.ascending(numbers)
                : IntStream.range(0, trains.size()).toArray();
        double[][][] times = Arrays.stream(order)
                .mapToObj(trains::get)
                .map(row -> Arrays.stream(used)
                        .takeWhile(unit -> unit < row.size())
                        .mapToObj(unit -> row.get(unit).trimmed())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        List<String> sorted = labels.isEmpty()
                ? labels
                : Arrays.stream(order).mapToObj(labels::get).toList();
        Map<String, double[]> lengths = new HashMap<>();
        durations.forEach((well, own) -> lengths.put(
                well,
                Arrays.stream(order)
                        .mapToDouble(trial -> own.getOrDefault(trial, 0.0))
                        .toArray()));
        return new SpikesTable(new SpikesTable.Origin(name, units, clock, trialType, sorted, lengths), used, times);
    }

    private void warnOfScale(SpikesTable table, SpikeClock clock, Context context) {
        double span = table.latest() - table.earliest();
        if (clock.isAssumed() && durations.isEmpty() && span > SUSPECT_SECONDS) {
            boolean whole = isWhole(table);
            if (whole || table.spikes() / span / table.units().size() < SUSPECT_RATE) {
                context.warn(
                        "Read as seconds, the spike times span %,.0f and are %s. If they are milliseconds or"
                                + " samples, set %s or %s.",
                        span,
                        whole ? "all whole numbers" : "very far apart",
                        SpikeOptions.TIME_UNIT,
                        SpikeOptions.SAMPLING_RATE);
            }
        }
    }
}
