package org.kineticising.knime.spikes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.formats.Recording;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.dialog.Splitting;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.files.FileLayout;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class ReadSpikesParameters extends Chooser.Reading {
    private static final ReadSpikes.Options DEFAULTS = new ReadSpikes.Options();

    @Widget(title = "Only units labelled good", description = Texts.GOOD_ONLY)
    boolean goodOnly = DEFAULTS.spikes.goodOnly;

    @Widget(title = "Sampling rate (Hz)", description = """
            For times in samples, where the file does not give the rate. It is never guessed.
            """)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    Optional<Double> samplingRate = Optionals.boxed(DEFAULTS.spikes.samplingRate);

    @Widget(title = "Time unit", description = Texts.TIME_UNIT)
    @ChoicesProvider(SpikeLayout.TimeUnits.class)
    String timeUnit = Spelling.of(DEFAULTS.spikes.timeUnit);

    @Widget(title = "Trials and observed times of NWB", description = """
            Whether the recording is cut to its trials, and to the time in which all units were observed. <i>Auto</i>
            does so if that keeps most of the spikes.
            """)
    @ChoicesProvider(Intervals.class)
    @Advanced
    String intervals = Spelling.of(DEFAULTS.intervals);

    @Widget(title = "New trial when the clock restarts", description = Texts.SPLIT_AT_RESTARTS)
    @Advanced
    boolean splitAtRestarts = DEFAULTS.spikes.splitAtRestarts;

    @Widget(title = "Layout of the spikes", description = Texts.SPIKE_LAYOUT)
    @ChoicesProvider(SpikeLayout.Layouts.class)
    @Layout(Sections.File.class)
    String layout = Spelling.of(DEFAULTS.spikes.layout);

    @Widget(title = "Units are in", description = "Which way a MATLAB cell array of units and trials lies.")
    @ChoicesProvider(PatternLayout.Orientations.class)
    @Layout(Sections.File.class)
    String unitsAs = Spelling.of(DEFAULTS.unitsAs);

    @Widget(title = "Unit column", description = Texts.NAMED_COLUMN + " Several between commas name a unit together.")
    @Layout(Sections.File.class)
    String unitColumn = "";

    @Widget(title = "Time column", description = Texts.NAMED_COLUMN)
    @Layout(Sections.File.class)
    String timeColumn = "";

    @Widget(title = "Trial column", description = Texts.NAMED_COLUMN)
    @Layout(Sections.File.class)
    String trialColumn = "";

    @Widget(title = "Well column", description = Texts.NAMED_COLUMN)
    @Layout(Sections.File.class)
    String wellColumn = "";

    @Widget(title = "A folder holds", description = Texts.FOLDER_AS)
    @ChoicesProvider(FileLayout.Folders.class)
    @Layout(Sections.File.class)
    String folderAs = Spelling.of(DEFAULTS.folderAs);

    @Widget(title = Splitting.TITLE, description = Splitting.DESCRIPTION)
    @Migration(Splitting.class)
    @Layout(Sections.File.class)
    boolean noSplit;

    @Layout(Sections.File.class)
    FileLayout format = new FileLayout();

    private ReadSpikes.Options options() {
        ReadSpikes.Options options = Controls.read(this, ReadSpikes.OPTIONS);
        options.spikes = Controls.read(this, SpikeOptions.OPTIONS);
        options.file = format.options();
        return options;
    }

    @Override
    protected void checkOptions(Inputs inputs) {
        ReadSpikes.check(options());
    }

    @Override
    protected Recording read(List<Path> paths, Inputs inputs, Context context) {
        return ReadSpikes.run(paths, options(), context);
    }

    static final class Intervals extends Choices<ReadSpikes.Intervals> {
        Intervals() {
            super(ReadSpikes.Intervals.class);
        }
    }
}
