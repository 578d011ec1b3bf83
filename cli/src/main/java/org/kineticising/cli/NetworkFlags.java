package org.kineticising.cli;

import org.kineticising.steps.layout.NetworkOptions;
import picocli.CommandLine.Option;

/** How to read a network that may be a table of couplings or a list of edges. */
final class NetworkFlags extends MatrixFlags {
    @Option(
            names = "--source-column",
            paramLabel = "NAME",
            order = 60,
            description = "The column of sources, if it is not \"source\".")
    String sourceColumn;

    @Option(
            names = "--coupling-column",
            paramLabel = "NAME",
            order = 62,
            description = "The column of couplings, if it is not \"coupling\" or \"weight\".")
    String couplingColumn;

    @Override
    NetworkOptions options() {
        NetworkOptions options = super.options();
        options.sourceColumn = Choices.column(sourceColumn);
        options.couplingColumn = Choices.column(couplingColumn);
        return options;
    }
}
