package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Totals;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * The trial and time of each row of patterns or a series. Without a time column, a row's time is its place in its
 * trial.
 */
final class Timeline {
    private static final Set<String> SPIN_LABELS = Set.of("0", "1", "-1", "+1", "true", "false");

    private final Axes axes;
    private final Labels trialNames;
    private final Progressions trials;
    private final Progressions times;
    private final Set<String> totals = new LinkedHashSet<>();
    private Arms arms = new Arms(new ArrayList<>(), new ArrayList<>());
    private boolean armsChange;
    private int[] lengths = new int[1];
    private int trial;
    private double time;
    private boolean sorted = true;
    private boolean alwaysLater = true;
    private long unplaced;
    private int row = -1;
    private double lastCount = Double.NaN;
    private boolean counting = true;

    Timeline(Axes axes) {
        this.axes = axes;
        trialNames = new Labels();
        trials = new Progressions();
        times = new Progressions();
    }

    private Timeline(Timeline unsorted, int[] order) {
        axes = unsorted.axes;
        trialNames = unsorted.trialNames;
        arms = unsorted.arms;
        trials = unsorted.trials.select(order);
        times = unsorted.times.select(order);
    }

    /** Some of the rows, as these trials. */
    Timeline regrouped(Arms own, List<int[]> rows) {
        Timeline regrouped = new Timeline(axes);
        regrouped.arms = own;
        for (int index = 0; index < rows.size(); index++) {
            int number = regrouped.trialNames.indexOf(
                    Arms.trialName(own.conditions().get(index), own.replicates().get(index)));
            for (int source : rows.get(index)) {
                regrouped.trials.add(number);
                regrouped.times.add(time(source));
            }
        }
        return regrouped;
    }

    Arms arms() {
        return armsChange ? Arms.NONE : arms;
    }

    private void noteArm(Rows cells, int ofTrial) {
        Axes.ArmColumns columns = axes.arms();
        String condition = cells.isMissing(columns.condition())
                ? ""
                : cells.text(columns.condition()).strip();
        if (ofTrial == arms.conditions().size()) {
            arms.conditions().add(condition);
            arms.replicates()
                    .add(Labels.whole(cells.text(
                                    columns.replicate() < 0
                                            ? axes.trial()[axes.trial().length - 1]
                                            : columns.replicate())
                            .strip()));
        } else {
            armsChange |= !arms.conditions().get(ofTrial).equals(condition);
        }
    }

    Axes axes() {
        return axes;
    }

    boolean isTimed() {
        return axes.isTimed();
    }

    /** The current row's trial, or −1 if a cell for it is missing. */
    private int trialOf(Reading reading) {
        if (axes.trialType().isEmpty()) {
            return 0;
        }
        if (axes.trial().length == 0) {
            return trialNames.indexOf(axes.samples().orElseThrow().trials().get(row));
        }
        String label = "";
        for (int column : axes.trial()) {
            if (reading.rows().isMissing(column)) {
                return -1;
            }
            label = label.isEmpty() ? reading.name(column) : label + "_" + reading.name(column);
        }
        return trialNames.indexOf(label);
    }

    private double timeOf(Reading reading, int ofTrial) {
        if (axes.time() >= 0) {
            return Numbers.quotient(reading.optionalNumber(axes.time()), axes.divisor()) + 0.0;
        }
        return axes.samples().isPresent() && axes.isTimed()
                ? axes.samples().get().times()[row] + 0.0
                : lengths[ofTrial]++ / axes.divisor();
    }

    /** Places the current row. A row without its trial or time is dropped, which leaves a gap. */
    boolean add(Reading reading) {
        row++;
        if (axes.labels() >= 0
                && !axes.isTimed()
                && Totals.isSummary(reading.rows().text(axes.labels()))) {
            totals.add(reading.rows().text(axes.labels()));
            return false;
        }
        int found = trialOf(reading);
        boolean placed = found >= 0;
        int newTrial = placed ? found : trial;
        if (newTrial == lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * newTrial);
        }
        if (placed && axes.arms().condition() >= 0) {
            noteArm(reading.rows(), found);
        }
        double newTime = timeOf(reading, newTrial);
        int[] counters = axes.counters();
        if (!placed || Double.isNaN(newTime)) {
            unplaced++;
            return false;
        }
        if (size() > 0) {
            sorted &= newTrial > trial || newTrial == trial && newTime >= time;
            alwaysLater &= newTime > time;
        }
        if (counters.length > 0) {
            double count = reading.rows().number(counters[0]);
            counting &= counters.length == 1 && (size() == 0 || newTrial != trial || count == lastCount + 1);
            lastCount = count;
        }
        trial = newTrial;
        time = newTime;
        trials.add(trial);
        times.add(time);
        return true;
    }

    void finish(Table table, Context context) {
        if (size() == 0) {
            throw new BadInputException("No row of %s has both its trial and its time.", table.name());
        }
        if (unplaced > 0) {
            context.warn("Left out %s of %s without a trial or a time.", Words.count(unplaced, "row"), table.name());
        }
        if (!totals.isEmpty()) {
            context.warn("Left out the rows %s of %s, which sum up the others.", Words.list(totals), table.name());
        }
        if (armsChange) {
            context.warn(
                    "Ignored the conditions in %s, since they change within a trial. If each has its own trials,"
                            + " name both columns, between commas, with %s.",
                    table.name(), PatternOptions.TRIAL_COLUMN);
        }
        if (!counting) {
            context.warn(
                    "%s starts with unnamed numbers that do not simply count its rows. They were ignored, and the rows"
                            + " taken as successive steps. If they are times or trials, head them \"time\""
                            + " or \"trial\".",
                    table.name());
        }
        boolean spinLike = axes.trial().length > 0
                && trialNames.size() == 2
                && trialNames.names().stream().allMatch(name -> SPIN_LABELS.contains(name.toLowerCase(Locale.ROOT)));
        if (spinLike && !sorted && (alwaysLater || !isTimed())) {
            throw new BadInputException(
                    "The trial column of %s switches back and forth between %s, like a unit. If it is one, call it"
                            + " \"trial (unit)\". If not, sort the rows by trial.",
                    table.name(), Words.list(trialNames.names()));
        }
    }

    /** The rows by trial and then by time, or empty if they are in that order already. */
    Optional<int[]> order() {
        if (sorted) {
            return Optional.empty();
        }
        Limits.memory(
                50.0 * size() + bytes(), "Sorting " + Words.count(size(), "row"), "Sort them by trial and time first");
        return Optional.of(
                Ranking.sorted(Ranking.sorted(IntStream.range(0, size()).toArray(), times::get), trials::get));
    }

    Timeline reordered(int[] order) {
        return new Timeline(this, order);
    }

    int size() {
        return times.size();
    }

    long bytes() {
        return trials.bytes() + times.bytes() + 100L * trialNames.size();
    }

    int trial(int index) {
        return (int) trials.get(index);
    }

    List<String> trialNames() {
        return trialNames.names();
    }

    double time(int index) {
        return times.get(index);
    }
}
