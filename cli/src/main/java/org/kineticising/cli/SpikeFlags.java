package org.kineticising.cli;

import java.nio.file.Path;
import org.kineticising.steps.layout.SpikeOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A table or folder of spike times, and how to read it. */
final class SpikeFlags {
    private final SpikeOptions options = new SpikeOptions();

    @Parameters(
            paramLabel = "SPIKES",
            description = "A table with unit, time and perhaps trial, or a folder with a file of times per unit.")
    Path spikes;

    @Option(
            names = "--unit-column",
            paramLabel = "NAME",
            order = 50,
            description = "The column of units, if it is not \"unit\".")
    String unitColumn;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            order = 51,
            description = "The column of spike times, if it is not \"time\".")
    String timeColumn;

    @Option(
            names = "--trial-column",
            paramLabel = "NAME",
            order = 52,
            description = "The column of trials, if it is not \"trial\".")
    String trialColumn;

    @Option(
            names = "--layout",
            paramLabel = "auto|long|wide",
            order = 53,
            description = "A row per spike (long), or a column of times per unit (wide).")
    SpikeOptions.Layout layout = options.layout;

    @Option(
            names = "--time-unit",
            paramLabel = "s|ms|us|samples",
            order = 54,
            description = "The unit of the spike times. Flags and results are always in seconds.")
    SpikeOptions.TimeUnit timeUnit = options.timeUnit;

    @Option(
            names = "--sampling-rate",
            paramLabel = "HZ",
            order = 55,
            description = "The spike times are sample numbers at this rate.")
    Double samplingRate;

    SpikeOptions options() {
        options.unitColumn = Choices.column(unitColumn);
        options.timeColumn = Choices.column(timeColumn);
        options.trialColumn = Choices.column(trialColumn);
        options.layout = layout;
        options.timeUnit = timeUnit;
        options.samplingRate = Choices.optional(samplingRate);
        return options;
    }
}
