package org.kineticising.formats.spikes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * A spike list of Axion's AxIS or AxIS Navigator. Settings run down the first two columns beside the spikes, and a
 * table of the wells may follow them.
 */
public final class Axion {
    private static final Pattern HEADER =
            Pattern.compile("Time ?\\(s\\)\"? *([,;\t|]) *\"?Electrode *\"? *(\\1|$)", Pattern.CASE_INSENSITIVE);
    private static final Pattern BURSTS = Pattern.compile("(?i)Size \\(spikes\\)|Duration \\(s\\)");

    private final Records records;
    private final SpikeCollector spikes;
    private final Map<String, Integer> units = new HashMap<>();
    private int timeCell = -1;
    private boolean hasAmplitudes;

    private Axion(Records records, String name) {
        this.records = records;
        spikes = new SpikeCollector(name);
    }

    /** A plain table of times and electrodes is left to the reader of tables, which also knows trials. */
    public static boolean recognises(List<String> head) {
        return header(head)
                .filter(line -> line.matches("(?is)\\W*investigator.*")
                        || line.matches("(?is).*(amplitude|investigator|size \\().*")
                                && !line.matches("(?is).*\\b(trial|well|unit)\\b.*"))
                .isPresent();
    }

    private static Optional<String> header(List<String> head) {
        return head.stream().filter(HEADER.asPredicate()).findFirst();
    }

    public static SpikesTable read(TextFile file, List<String> head, SpikeOptions options, Context context) {
        String header = header(head).orElseThrow();
        if (BURSTS.matcher(header).find()) {
            throw new BadInputException(
                    "%s lists bursts and not spikes. Export the Spike List from AxIS.", file.name());
        }
        char delimiter = HEADER.matcher(header)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .charAt(0);
        SpikeClock clock = SpikeClock.settle(Optional.of(TimeScale.SECONDS), options, file.name(), context);
        try (Records records = new Records(file, delimiter, context)) {
            Axion reader = new Axion(records, file.name());
            reader.read();
            return reader.spikes.finish(clock, options, context);
        }
    }

    private void read() {
        List<String> wells = List.of();
        boolean inFooter = false;
        while (records.next()) {
            records.joinQuotedLines();
            if (!inFooter && timeCell >= 0 && records.isNumber(timeCell) && isElectrode(timeCell + 1)) {
                add(timeCell);
                continue;
            }
            List<String> cells = records.texts();
            int heading = IntStream.range(1, cells.size())
                    .filter(cell -> cells.get(cell).equalsIgnoreCase("Electrode")
                            && cells.get(cell - 1).matches("(?i)Time ?\\(s\\)"))
                    .findFirst()
                    .orElse(-1);
            String first =
                    cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
            if (heading > 0) {
                timeCell = heading - 1;
                hasAmplitudes = !records.text(heading + 1).isEmpty();
                inFooter = false;
            } else if (first.equalsIgnoreCase("Well Information")
                    && cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals(first))) {
                inFooter = true;
            } else if (first.equalsIgnoreCase("Well")) {
                inFooter = true;
                wells = cells;
            } else if (inFooter) {
                describe(wells, cells);
            } else if (timeCell >= 0) {
                irregular(cells);
            }
        }
    }

    private boolean isElectrode(int cell) {
        String name = records.text(cell);
        return units.containsKey(name) || SpikeCollector.wellOf(name).isPresent() || name.matches("\\d\\d");
    }

    /** A comma in a setting's text moves the spike along, and the settings may outlast the spikes. */
    private void irregular(List<String> cells) {
        for (int cell = 1; cell < cells.size(); cell++) {
            if (SpikeCollector.wellOf(cells.get(cell)).isPresent()
                    && records.isNumber(cell - 1)
                    && !cells.get(0).isEmpty()) {
                add(cell - 1);
                return;
            }
        }
        boolean setting = timeCell > 0 && !cells.get(0).isEmpty() && !records.isNumber(0);
        if (records.isNumber(timeCell) && !records.text(timeCell + 1).isEmpty() && records.isNumber(timeCell + 2)) {
            add(timeCell);
        } else if (!cells.get(0).startsWith("#")
                && (!setting || records.isNumber(timeCell) || isElectrode(timeCell + 1))) {
            throw records.fault(
                    "It has no time and electrode where the header puts them. Check that the file is whole.");
        }
    }

    private void add(int cell) {
        if (hasAmplitudes && records.count() <= cell + 2) {
            throw records.fault("It ends before the amplitude. Check that the file is whole.");
        }
        int unit = units.computeIfAbsent(records.text(cell + 1), this::electrode);
        spikes.add(0, unit, records.number(cell));
    }

    private int electrode(String name) {
        Limits.units(units.size() + 1L, "Check that the file is a spike list.");
        Optional<String> well = SpikeCollector.wellOf(name);
        UnitInfo info = spikes.units();
        if (info.size() > 0 && info.well(0).isEmpty() != well.isEmpty()) {
            throw records.fault(
                    "The electrode " + Words.quote(name) + " is not named like " + Words.quote(info.name(0)) + ".");
        }
        int unit = info.unit(well.orElse(""), name);
        if (well.isPresent()) {
            info.set(unit, "x", name.charAt(name.length() - 2) - '0');
            info.set(unit, "y", name.charAt(name.length() - 1) - '0');
        }
        return unit;
    }

    private void describe(List<String> wells, List<String> cells) {
        if (cells.stream().anyMatch(units::containsKey)
                && records.isNumber(timeCell)
                && isElectrode(timeCell + 1)
                && !records.isNumber(timeCell + 1)) {
            throw records.fault("A spike follows the table of wells. Keep one recording in a file.");
        }
        UnitInfo info = spikes.units();
        if (cells.get(0).equalsIgnoreCase("Treatment")) {
            IntStream.range(1, Math.min(wells.size(), cells.size()))
                    .filter(cell -> !cells.get(cell).isEmpty())
                    .mapToObj(wells::get)
                    .forEach(info::addWell);
        }
        for (int unit = 0; unit < info.size(); unit++) {
            int cell = wells.indexOf(info.well(unit));
            if (cell > 0 && cell < cells.size()) {
                info.set(unit, cells.get(0).toLowerCase(Locale.ROOT), cells.get(cell));
            }
        }
    }
}
