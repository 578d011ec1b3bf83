package org.kineticising.cli;

import java.nio.file.Path;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Spelling;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** A table or folder of spike times, and how to read it. */
final class SpikeFlags {
    private final SpikeOptions options = new SpikeOptions();

    @Parameters(
            paramLabel = "SPIKES",
            description = "A table with unit and time, or any file or folder that read-spikes takes.")
    Path spikes;

    @Option(
            names = "--unit-column",
            paramLabel = "NAME",
            order = 50,
            description = "The column of units, if it is not \"unit\". Several, as in channel,unit, make one name.")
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
            paramLabel = "auto|s|ms|us|samples",
            order = 54,
            description = "The unit of the spike times, if it is not their heading's or seconds. Flags and results are"
                    + " always in seconds.")
    SpikeOptions.TimeUnit timeUnit = options.timeUnit;

    @Option(
            names = "--sampling-rate",
            paramLabel = "HZ",
            order = 55,
            description = "The spike times are sample numbers at this rate.")
    Double samplingRate;

    @Option(
            names = "--well-column",
            paramLabel = "NAME",
            order = 56,
            description = "The column of wells, if it is not \"well\".")
    String wellColumn;

    @Option(names = "--good-only", order = 57, description = "Keep only the units that are labelled good.")
    boolean goodOnly;

    @Option(
            names = "--split-at-restarts",
            order = 58,
            description = "Start a new trial wherever the time falls from one row to the next.")
    boolean splitAtRestarts;

    @Option(
            names = "--intervals",
            paramLabel = "auto|use|ignore",
            converter = IntervalsChoice.class,
            order = 59,
            description = "Cut an NWB file to its trials and observation intervals. Auto does if most spikes stay.")
    ReadSpikes.Intervals intervals = new ReadSpikes.Options().intervals;

    @Option(
            names = "--units-as",
            paramLabel = "auto|columns|rows",
            order = 60,
            description = "Which way a MATLAB cell array of units and trials lies.")
    PatternOptions.UnitsAs unitsAs = new ReadSpikes.Options().unitsAs;

    static final class IntervalsChoice implements ITypeConverter<ReadSpikes.Intervals> {
        @Override
        public ReadSpikes.Intervals convert(String text) {
            try {
                return Spelling.parse(ReadSpikes.Intervals.class, text);
            } catch (BadInputException failure) {
                throw new TypeConversionException(failure.getMessage());
            }
        }
    }

    ReadSpikes.Options reader() {
        ReadSpikes.Options reader = new ReadSpikes.Options();
        reader.spikes = options();
        reader.intervals = intervals;
        reader.unitsAs = unitsAs;
        return reader;
    }

    SpikeOptions options() {
        options.unitColumn = Choices.column(unitColumn);
        options.timeColumn = Choices.column(timeColumn);
        options.trialColumn = Choices.column(trialColumn);
        options.wellColumn = Choices.column(wellColumn);
        options.goodOnly = goodOnly;
        options.splitAtRestarts = splitAtRestarts;
        options.layout = layout;
        options.timeUnit = timeUnit;
        options.samplingRate = Choices.optional(samplingRate);
        return options;
    }
}
