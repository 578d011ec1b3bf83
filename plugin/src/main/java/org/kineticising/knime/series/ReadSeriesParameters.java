package org.kineticising.knime.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.Recording;
import org.kineticising.formats.file.Strand;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Splitting;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.files.FileLayout;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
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
final class ReadSeriesParameters extends Chooser.Reading {
    private static final ReadSeries.Options DEFAULTS = new ReadSeries.Options();

    Chooser.Samples sampleSheet = new Chooser.Samples();

    @Widget(title = "Frame rate (Hz)", description = Texts.FRAME_RATE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    Optional<Double> frameRate = Optionals.boxed(DEFAULTS.series.frameRate);

    @Widget(title = "Genes or cells are in", description = """
            Which way the table lies. <i>Auto</i> tells from the headings, and asks if it could be either.
            """)
    @ChoicesProvider(PatternLayout.Orientations.class)
    String unitsAs = Spelling.of(DEFAULTS.series.unitsAs);

    @Widget(title = "Sample names", description = Texts.SAMPLE_NAMES)
    String sampleNames = "";

    @Widget(title = "Share of the neuropil to subtract", description = "For Suite2p's traces.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    @Advanced
    double neuropil = DEFAULTS.neuropil;

    @Widget(title = "Keep rejected regions", description = "Those that Suite2p or Inscopix did not accept as cells.")
    @Advanced
    boolean allRegions = DEFAULTS.allRegions;

    @Widget(title = "Strand of STAR's counts", description = """
        Which of its three counts suits the library. <i>Auto</i> tells from where the reads fell.
        """)
    @ChoicesProvider(Strands.class)
    @Advanced
    String strand = Spelling.of(DEFAULTS.strand);

    @Widget(title = "Time column", description = Texts.NAMED_COLUMN)
    @Layout(Sections.File.class)
    String timeColumn = "";

    @Widget(title = "Trial column", description = Texts.NAMED_COLUMN)
    @Layout(Sections.File.class)
    String trialColumn = "";

    @Widget(title = "Columns to ignore", description = "The headings of numbers that are not units, between commas.")
    @Layout(Sections.File.class)
    String ignoreColumns = "";

    @Widget(title = "Ignore the times", description = Texts.ROW_ORDER)
    @Layout(Sections.File.class)
    boolean rowOrder = DEFAULTS.series.rowOrder;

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

    private ReadSeries.Options options(SampleOptions samples) {
        ReadSeries.Options options = Controls.read(this, ReadSeries.OPTIONS);
        options.series = Controls.read(this, PatternOptions.OPTIONS);
        options.series.samples = samples;
        options.file = format.options();
        return options;
    }

    @Override
    protected void checkOptions(Inputs inputs) {
        ReadSeries.check(options(sampleSheet.preview(inputs, 0)));
    }

    @Override
    protected Recording read(List<Path> paths, Inputs inputs, Context context) {
        return ReadSeries.run(paths, options(sampleSheet.read(inputs, 0, context)), context);
    }

    static final class Strands extends Choices<Strand> {
        Strands() {
            super(Strand.class);
        }
    }
}
