package org.kineticising.formats.series;

import io.jhdf.api.Group;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;

/** Calcium traces in an HDF5 file: NWB's imaging or CaImAn's estimates. */
public final class HdfSeries {
    private HdfSeries() {}

    public static Levels read(Input input, SeriesSettings options, Context context) {
        return Hdf.read(input, root -> {
            if (Caiman.recognises(root)) {
                return Caiman.read(root, input.name(), options, context);
            }
            if (!NwbImaging.series(root).isEmpty()) {
                return NwbImaging.read(root, input.name(), options, context);
            }
            throw new BadInputException(
                    Hdf.group(root, "units").isPresent()
                            ? "%s holds spikes, and no traces of cells. Read it with read-spikes."
                            : "%s is an HDF5 file with neither NWB's traces of cells nor CaImAn's estimates. Export its"
                                    + " levels as .npy or CSV.",
                    input.name());
        });
    }

    public static boolean holdsTraces(Group root) {
        return Caiman.recognises(root) || !NwbImaging.series(root).isEmpty();
    }
}
