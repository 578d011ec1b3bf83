package org.kineticising.cli;

import org.kineticising.formats.ReadSeries;
import picocli.CommandLine.Option;

/** What to take from the output of Suite2p or Inscopix. */
final class SeriesFlags {
    private final ReadSeries.Options options = new ReadSeries.Options();

    @Option(
            names = "--neuropil",
            paramLabel = "X",
            description = "The share of the neuropil to take off Suite2p's traces.")
    double neuropil = options.neuropil;

    @Option(names = "--all-regions", description = "Keep the regions that were not accepted as cells.")
    boolean allRegions;

    ReadSeries.Options reader() {
        options.neuropil = neuropil;
        options.allRegions = allRegions;
        return options;
    }
}
