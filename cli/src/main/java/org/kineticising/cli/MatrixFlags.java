package org.kineticising.cli;

import org.kineticising.steps.layout.NetworkOptions;
import picocli.CommandLine.Option;

/** How to read a table of couplings. */
class MatrixFlags {
    @Option(
            names = "--target-column",
            paramLabel = "NAME",
            order = 61,
            description = "The column of targets, if it is not \"target\".")
    String targetColumn;

    @Option(
            names = "--field-column",
            paramLabel = "NAME",
            order = 63,
            description = "The column of fields, if it is not \"field\".")
    String fieldColumn;

    @Option(
            names = "--network-time-column",
            paramLabel = "NAME",
            order = 64,
            description = "The column of a changing network's times, if it is not \"time\".")
    String timeColumn;

    NetworkOptions options() {
        NetworkOptions options = new NetworkOptions();
        options.targetColumn = Choices.column(targetColumn);
        options.fieldColumn = Choices.column(fieldColumn);
        options.timeColumn = Choices.column(timeColumn);
        return options;
    }
}
