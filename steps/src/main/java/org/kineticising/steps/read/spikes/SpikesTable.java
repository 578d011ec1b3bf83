package org.kineticising.steps.read.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Spike times in the recording's own ticks, in the order of its rows, by trial and unit. */
public final class SpikesTable implements Recording {
    /** A fall by this share of the whole span is a restart, unless more than the next share of all steps fall. */
    private static final double RESTART = 0.1;

    private static final double UNSORTED = 0.2;
    private static final int SHORTEST_TRAIN = 10;

    /** About 127 years, which leaves room for differences of times in nanoseconds. */
    private static final double LATEST_SECONDS = 4e9;

    /** The column by which cut spikes say how long each trial lasts. */
    static final String DURATION = "trial_duration";

    private final Origin origin;
    /** Each unit's number in the unit info. */
    private final int[] members;
    /** As [trial][unit], where a trial may end before its last silent units. */
    private final double[][][] times;

    private final List<String> units;
    private final long spikes;
    private final double earliest;
    private final double latest;

    /**
     * What all wells of a recording share.
     *
     * @param durations by well, the seconds of each trial. Empty unless the input says.
     */
    record Origin(
            String name,
            UnitInfo info,
            SpikeClock clock,
            Optional<Column.Type> trialType,
            List<String> trialNames,
            Map<String, double[]> durations) {}

    /** Checks what the columns alone allow to check. */
    public static void check(Table table, SpikeOptions options) {
        options.ticksPerSecond();
        if (!(table instanceof SpikeRows)) {
            SpikeShape.named(new Header(table), options);
        }
    }

    /** By recording and epoch. A plate is read whole, since a pause shows only in all its wells. */
    public static Split split(Table table, SpikeOptions options) {
        List<Scope.Key> keys = options.noSplit ? List.of() : List.of(Scope.Key.RECORDING, Scope.Key.EPOCH);
        Split split = Split.of(
                table,
                keys,
                SpikeOptions.OPTIONS,
                options,
                column -> SpikeShape.named(new Header(table), options)
                        .filter(shape -> !shape.isWide())
                        .isPresent());
        // In a silent epoch no row has a time.
        return new Split(table, split.columns(), part -> "time"::equals);
    }

    /** Whether a column is headed like the names of units or channels. */
    public static boolean namesUnits(Table table) {
        return SpikeShape.namesUnits(new Header(table));
    }

    /** The key of wells, if the columns announce them. Names such as A1_21 may show them later. */
    public static List<Scope.Key> wellKey(Table table, SpikeOptions options) {
        boolean wells = table instanceof SpikeRows rows
                ? !rows.source().wells().isEmpty()
                : SpikeShape.named(new Header(table), options)
                        .filter(SpikeShape::hasWells)
                        .isPresent();
        return wells ? List.of(Scope.Key.WELL) : List.of();
    }

    /** Reads a table. One that {@link #toTable} made has been understood already, so the options do not apply. */
    public SpikesTable(Table table, SpikeOptions options, Context context) {
        this(table instanceof SpikeRows rows ? rows.source() : SpikesReader.read(table, options, context));
    }

    private SpikesTable(SpikesTable other) {
        origin = other.origin;
        members = other.members;
        times = other.times;
        units = other.units;
        spikes = other.spikes;
        earliest = other.earliest;
        latest = other.latest;
    }

    SpikesTable(Origin origin, int[] members, double[][][] times) {
        this.origin = origin;
        this.members = members;
        this.times = times;
        List<String> names = Arrays.stream(members).mapToObj(origin.info::name).toList();
        units = Set.copyOf(names).size() == names.size()
                ? names
                : IntStream.range(0, members.length)
                        .mapToObj(unit -> wellOf(unit) + "_" + names.get(unit))
                        .toList();
        long count = 0;
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (double[][] trial : times) {
            for (double[] train : trial) {
                count += train.length;
                for (double time : train) {
                    first = time < first ? time : first;
                    last = time > last ? time : last;
                }
            }
        }
        spikes = count;
        earliest = first;
        latest = last;
    }

    /** Names that tell all units apart. Where two wells use the same name, each has its well in front. */
    @Override
    public List<String> units() {
        return units;
    }

    /** A unit's well, or an empty text if the recording has none. */
    public String wellOf(int unit) {
        return origin.info.well(members[unit]);
    }

    public String nameInWell(int unit) {
        return origin.info.name(members[unit]);
    }

    /** The wells, with A2 before A10. Empty if the recording has none. */
    public List<String> wells() {
        return IntStream.range(0, members.length)
                .mapToObj(this::wellOf)
                .filter(well -> !well.isEmpty())
                .distinct()
                .sorted(NaturalOrder.NAMES)
                .toList();
    }

    /** Runs a method on each well, or on the whole if there are none. */
    public <R> Results<R> byWell(Context context, BiFunction<SpikesTable, Context, R> method) {
        List<Scope> wells = wells().stream()
                .map(well -> Scope.NONE.with(Scope.Key.WELL, well))
                .toList();
        return wells.isEmpty()
                ? Results.single(List.of(), method.apply(this, context))
                : Results.of(
                        List.of(Scope.Key.WELL), wells, context, (scope, own) -> method.apply(well(scope.well()), own));
    }

    /** Of the units that fired, since a file of spikes need not list the others. */
    @Override
    public Fingerprint fingerprint() {
        IntFunction<DoubleStream> ticks = unit ->
                IntStream.range(0, trials()).boxed().flatMapToDouble(trial -> Arrays.stream(times(trial, unit)));
        int[] active = IntStream.range(0, units.size())
                .filter(unit -> ticks.apply(unit).findAny().isPresent())
                .toArray();
        // To 0.1 ms, with an offset that keeps the ticks of usual clocks away from the rounding.
        return Fingerprint.of(
                "spikes",
                Arrays.stream(active).mapToObj(units::get).toList(),
                unit -> ticks.apply(active[unit]).mapToLong(tick -> (long) (1e4 * tick / ticksPerSecond() + 0.137)));
    }

    /** One well as a recording of its own, whose units have their names within the well. It shares the trains. */
    public SpikesTable well(String well) {
        int[] inside = IntStream.range(0, members.length)
                .filter(unit -> wellOf(unit).equals(well))
                .toArray();
        double[][][] trains = Arrays.stream(times)
                .map(trial -> Arrays.stream(inside)
                        .takeWhile(unit -> unit < trial.length)
                        .mapToObj(unit -> trial[unit])
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        return new SpikesTable(
                origin, Arrays.stream(inside).map(unit -> members[unit]).toArray(), trains);
    }

    /** Also the wells that the file names and that have no unit here. */
    public List<String> allWells() {
        return origin.info.wells();
    }

    /** The seconds of each trial of a well, from time 0, if the input says. A trial that the well lacks has 0. */
    public Optional<double[]> durations(String well) {
        return Optional.ofNullable(origin.durations.getOrDefault(well, origin.durations.get("")));
    }

    /** Those of a single well, or of a recording without wells. */
    public Optional<double[]> durations() {
        return wells().size() > 1 || members.length == 0 ? Optional.empty() : durations(wellOf(0));
    }

    boolean hasDurations() {
        return !origin.durations.isEmpty();
    }

    /** As the engine takes them. */
    public SpikeTrains nanoseconds() {
        long[][][] all = new long[trials()][units.size()][];
        for (int trial = 0; trial < all.length; trial++) {
            for (int unit = 0; unit < units.size(); unit++) {
                String name = units.get(unit);
                all[trial][unit] = Arrays.stream(times(trial, unit))
                        .mapToLong(tick -> nanoseconds(tick / ticksPerSecond(), name))
                        .toArray();
            }
        }
        return SpikeTrains.ofNanoseconds(all);
    }

    private static long nanoseconds(double seconds, String unit) {
        if (Math.abs(seconds) > LATEST_SECONDS) {
            throw new BadInputException(
                    "%s has a spike at %.3g seconds. If the times are not seconds, set %s or %s.",
                    Words.quote(unit), seconds, SpikeOptions.TIME_UNIT, SpikeOptions.SAMPLING_RATE);
        }
        return Math.round(seconds * SpikeTrains.NANOSECONDS_PER_SECOND);
    }

    public long spikes() {
        return spikes;
    }

    /** How many of the {@link #times} make a second. */
    public double ticksPerSecond() {
        return origin.clock.ticksPerSecond();
    }

    /** The type of the trial column for an output, or empty if the table has no trials. */
    public Optional<Column.Type> trialType() {
        return origin.trialType;
    }

    public int trials() {
        return times.length;
    }

    /** The trials' labels: in order of size if they are numbers, or else as they came. */
    public List<String> trialNames() {
        return origin.trialNames;
    }

    /** The array is shared: do not change it. */
    public double[] times(int trial, int unit) {
        return unit < times[trial].length ? times[trial][unit] : SpikeCollector.NONE;
    }

    Stream<double[]> trains() {
        return Arrays.stream(times).flatMap(Arrays::stream);
    }

    public double firstSecond() {
        return earliest / ticksPerSecond();
    }

    public double lastSecond() {
        return latest / ticksPerSecond();
    }

    double earliest() {
        return earliest;
    }

    double latest() {
        return latest;
    }

    /** How often the clock jumps back in rows that are otherwise sorted. Reading has warned of it. */
    public int restarts() {
        long falls = 0;
        int most = 0;
        int balance = 0;
        double far = RESTART * (latest - earliest);
        for (int unit = 0; unit < members.length; unit++) {
            int jumps = 0;
            long length = 0;
            for (int trial = 0; trial < times.length; trial++) {
                double[] train = times(trial, unit);
                length += train.length;
                for (int spike = 1; spike < train.length; spike++) {
                    falls += train[spike] < train[spike - 1] ? 1 : 0;
                    jumps += train[spike] < train[spike - 1] - far ? 1 : 0;
                }
            }
            most = Math.max(most, jumps);
            balance += length < SHORTEST_TRAIN ? 0 : jumps > 0 ? 1 : -1;
        }
        return balance > 0 && falls <= UNSORTED * spikes && spikes > SHORTEST_TRAIN * (long) times.length * most
                ? most
                : 0;
    }

    /** The spikes as {@code [well], unit, time, [trial]}, in seconds. */
    public Table toTable() {
        return new SpikeRows(this, origin.name);
    }

    public Table unitInfo() {
        return origin.info.toTable();
    }

    /** How the input was understood: "8 units in 2 wells, 25,080 spikes from 0.0068 to 599.9 s". */
    public String account() {
        int wells = wells().size();
        int leftOut = (int) IntStream.range(0, origin.info.size())
                .filter(unit -> !origin.info.isUsed(unit))
                .count();
        return Words.count(units.size(), "unit")
                + (wells > 0 ? " in " + Words.count(wells, "well") : "")
                + (leftOut > 0 ? " (" + leftOut + " more left out)" : "")
                + (trialType().isPresent() ? ", " + Words.count(trials(), "trial") : "")
                + ", " + Words.count(spikes, "spike")
                + (spikes == 0
                        ? ""
                        : " from " + Numbers.brief(firstSecond()) + " to " + Numbers.brief(lastSecond()) + " s")
                + (origin.clock.description().isEmpty() ? "" : ", read as " + origin.clock.description());
    }
}
