package org.kineticising.formats.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Numbers;

/** Text with a line of rising times for each unit, as PySpike writes. Each line may start with the unit's name. */
public final class LinePerUnit {
    /** A shorter line could be a table's row that rises by chance. */
    private static final int FEWEST_TIMES = 11;

    private static final Pattern APART = Pattern.compile("[\\s,;]+");

    private LinePerUnit() {}

    /** By the first lines, unless the user has said how the table lies. */
    public static boolean recognises(List<String> head, SpikeOptions options) {
        List<String[]> lines = head.stream()
                .filter(line -> !isComment(line))
                .map(LinePerUnit::cells)
                .toList();
        int named = !lines.isEmpty() && lines.stream().allMatch(LinePerUnit::isNamed) ? 1 : 0;
        int longest =
                lines.stream().mapToInt(cells -> cells.length - named).max().orElse(0);
        // Columns of spike times that are sorted along each row too would all be as long.
        boolean ragged = lines.stream().anyMatch(cells -> cells.length - named < longest);
        return options.layout == SpikeOptions.Layout.AUTO
                && lines.size() > 1
                && longest >= FEWEST_TIMES
                && (ragged || longest > lines.size())
                && lines.stream().allMatch(cells -> rise(times(cells, named)));
    }

    public static SpikesTable read(TextFile file, SpikeOptions options, Context context) {
        SpikeCollector spikes = new SpikeCollector(file.name());
        try (Records lines = new Records(file, '\n', context)) {
            while (lines.next()) {
                if (!isComment(lines.text(0))) {
                    String[] cells = cells(lines.text(0));
                    int unit = spikes.units().size();
                    double[] times = times(cells, isNamed(cells) ? 1 : 0);
                    if (!rise(times)) {
                        throw lines.fault("Each line must hold one unit's spike times, rising from left to right.");
                    }
                    if (spikes.units().unit(isNamed(cells) ? cells[0] : Integer.toString(unit + 1)) != unit) {
                        throw lines.fault("An earlier line has the same name. Rename one.");
                    }
                    Limits.units(unit + 1L, "Check that " + file.name() + " has a line for each unit.");
                    spikes.put(0, unit, times);
                    Limits.memory(spikes.bytes(), "Reading " + file.name(), "Split the recording");
                }
            }
        }
        return spikes.finishUnlabelled(Optional.empty(), options, context);
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#") || line.isBlank();
    }

    private static String[] cells(String line) {
        return APART.split(line.strip());
    }

    private static boolean isNamed(String[] cells) {
        return cells.length > 0 && cells[0].matches("\\p{L}.*") && !cells[0].equalsIgnoreCase("nan");
    }

    /** NaN pads a line. */
    private static double[] times(String[] cells, int from) {
        return Arrays.stream(cells)
                .skip(from)
                .filter(cell -> !cell.equalsIgnoreCase("nan"))
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    private static boolean rise(double[] times) {
        return IntStream.range(0, times.length)
                .allMatch(spike -> Double.isFinite(times[spike]) && (spike == 0 || times[spike] > times[spike - 1]));
    }
}
