package org.kineticising.cli;

import java.util.List;
import org.kineticising.steps.layout.PatternOptions;
import picocli.CommandLine.Option;

/** How to read patterns or a series. */
final class PatternFlags {
    private final PatternOptions options = new PatternOptions();

    @Option(
            names = "--trial-column",
            paramLabel = "NAME",
            order = 50,
            description = "The column of trials, if it is not \"trial\".")
    String trialColumn;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            order = 51,
            description = "The column of times, if it is not \"time\".")
    String timeColumn;

    @Option(
            names = "--ignore-columns",
            paramLabel = "NAME",
            split = ",",
            order = 52,
            description = "Columns of numbers that are not units.")
    List<String> ignoreColumns;

    @Option(
            names = "--units-as",
            paramLabel = "auto|columns|rows",
            order = 53,
            description = "Which way the table lies.")
    PatternOptions.UnitsAs unitsAs = options.unitsAs;

    @Option(
            names = "--row-order",
            order = 54,
            description = "Take each trial's rows as successive steps whatever their times, as pseudotime needs.")
    boolean rowOrder;

    @Option(
            names = "--frame-rate",
            paramLabel = "HZ",
            order = 55,
            description = "Gives times in seconds to a recording that has only frames.")
    Double frameRate;

    @Option(
            names = "--sample-names",
            paramLabel = "NAME",
            split = ",",
            order = 56,
            description = "A name such as wt_6h_rep1 for each sample, if their own do not tell their times.")
    List<String> sampleNames;

    PatternOptions options() {
        options.trialColumn = Choices.column(trialColumn);
        options.timeColumn = Choices.column(timeColumn);
        options.ignoreColumns = ignoreColumns == null ? List.of() : ignoreColumns;
        options.unitsAs = unitsAs;
        options.rowOrder = rowOrder;
        options.frameRate = Choices.optional(frameRate);
        options.sampleNames = sampleNames == null ? List.of() : sampleNames;
        return options;
    }
}
