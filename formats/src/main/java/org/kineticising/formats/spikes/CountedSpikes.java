package org.kineticising.formats.spikes;

import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;

/** The HDF5 files of sjemea and meaRtools: all units' times end to end in "spikes", and their numbers in "sCount". */
public final class CountedSpikes {
    private CountedSpikes() {}

    public static boolean recognises(Group root) {
        return Hdf.dataset(root, "spikes").isPresent()
                && Hdf.dataset(root, "sCount").isPresent();
    }

    public static SpikesTable read(Input input, Group root, SpikeOptions options, Context context) {
        double[] times = Hdf.numbers(Hdf.dataset(root, "spikes").orElseThrow());
        double[] counts = Hdf.numbers(Hdf.dataset(root, "sCount").orElseThrow());
        Limits.units(counts.length, "Keep fewer units in " + input.name() + ".");
        if (Arrays.stream(counts).anyMatch(count -> count < 0 || count != Math.rint(count))
                || Arrays.stream(counts).sum() != times.length) {
            throw input.damaged("sCount does not add up to the number of its spikes");
        }
        List<String> names = Hdf.dataset(root, "names")
                .map(Hdf::texts)
                .filter(texts ->
                        texts.size() == counts.length && Set.copyOf(texts).size() == counts.length)
                .orElse(List.of());
        // R stores the units' x and then their y.
        double[] places = Hdf.dataset(root, "epos")
                .filter(positions -> Arrays.equals(positions.getDimensions(), new int[] {2, counts.length}))
                .map(Hdf::numbers)
                .orElse(new double[0]);
        SpikeCollector spikes = new SpikeCollector(input.name());
        int from = 0;
        for (int unit = 0; unit < counts.length; unit++) {
            spikes.units().unit(names.isEmpty() ? Integer.toString(unit + 1) : names.get(unit));
            spikes.put(0, unit, Arrays.copyOfRange(times, from, from + (int) counts[unit]));
            from += (int) counts[unit];
            if (places.length > 0) {
                spikes.units().set(unit, "x", places[unit]);
                spikes.units().set(unit, "y", places[counts.length + unit]);
            }
        }
        return spikes.finishUnlabelled(Optional.empty(), options, context);
    }
}
