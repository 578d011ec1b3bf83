package org.kineticising.formats.matlab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Input;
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
import org.kineticising.steps.table.Numbers;

/** wave_clus saves a file for each channel. Its matrix has each spike's class, 0 if it has none, and milliseconds. */
public final class WaveClus {
    static final String VARIABLE = "cluster_class";

    private static final Pattern FILE = Pattern.compile("times_(.+)\\.mat(\\.gz)?");

    private WaveClus() {}

    /** The channels' files, if the path is a folder that has any. */
    public static List<String> files(Path folder) {
        return Files.isDirectory(folder)
                ? TextFile.list(folder).stream().filter(FILE.asMatchPredicate()).toList()
                : List.of();
    }

    /** All channels of a folder as one recording. */
    public static SpikesTable read(Path folder, SpikeOptions options, Context context) {
        SpikeCollector spikes = new SpikeCollector(folder.toString());
        List<String> files = files(folder);
        for (int done = 0; done < files.size(); done++) {
            Input input = Input.of(folder.resolve(files.get(done)));
            String channel = FILE.matcher(files.get(done)).replaceFirst("$1_");
            MatFile.read(input, variables -> add(variables, input.name(), channel, spikes));
            context.work().progress((done + 1.0) / files.size());
        }
        context.warn(
                "Took the %s of wave_clus in %s for the channels of one recording. If each is a recording, give them"
                        + " one by one.",
                Words.count(files.size(), "file"), folder);
        return finish(spikes, folder.toString(), options, context);
    }

    static SpikesTable read(Map<String, Value> variables, String name, SpikeOptions options, Context context) {
        return finish(add(variables, name, "", new SpikeCollector(name)), name, options, context);
    }

    private static SpikesTable finish(SpikeCollector spikes, String name, SpikeOptions options, Context context) {
        return spikes.finish(
                SpikeClock.settle(Optional.of(TimeScale.MILLISECONDS), options, name, context), options, context);
    }

    private static SpikeCollector add(Map<String, Value> variables, String name, String prefix, SpikeCollector spikes) {
        if (!(variables.get(VARIABLE) instanceof Value.Numeric numbers) || numbers.size() != 2L * numbers.sides()[0]) {
            throw new BadInputException("%s has no matrix %s with the two columns of wave_clus.", name, VARIABLE);
        }
        double[] values = numbers.values().get();
        int count = values.length / 2;
        double[] classes = Arrays.stream(values, 0, count).sorted().distinct().toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)
                || !Arrays.stream(classes).allMatch(Numbers::isWhole)) {
            throw new BadInputException("Each row of %s in %s must hold a class and a time.", VARIABLE, name);
        }
        Limits.units(classes.length, "Check the first column of " + VARIABLE + ".");
        int[] units = Arrays.stream(classes)
                .mapToInt(number -> spikes.units().unit(prefix + Numbers.format(number)))
                .toArray();
        for (int spike = 0; spike < count; spike++) {
            spikes.add(0, units[Arrays.binarySearch(classes, values[spike])], values[count + spike]);
        }
        if (count > 0 && classes[0] == 0) {
            spikes.units().set(units[0], UnitInfo.QUALITY, SpikeCollector.UNASSIGNED);
        }
        return spikes;
    }
}
