package org.kineticising.knime.levels;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class InferLevelsParameters implements StepParameters {
    private static final InferLevels.Options DEFAULTS = new InferLevels.Options();

    @Widget(title = "The values are", description = """
            <i>Raw counts</i> are evened out for library size, and then their square roots are taken, as are those of
            <i>levels</i>. <i>Logarithms or ratios</i> stay as they are. <i>Auto</i> tells from the values.
            """)
    @ChoicesProvider(Scales.class)
    String scale = Spelling.of(DEFAULTS.scale);

    @Widget(title = "Most variable genes to keep (0 keeps all)", description = """
            Fits only this many genes, those that vary most, and the possible sources. 0 fits all.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    int mostVariable = DEFAULTS.mostVariable;

    @Widget(title = "Rows are single cells", description = """
            Takes the time for pseudotime and the trial for the branch, and pools neighbouring cells along each branch.
            """)
    boolean cells = DEFAULTS.cells;

    @Widget(title = "Seed", description = "The same seed gives the same result. Another shows how much is chance.")
    @Advanced
    long seed = DEFAULTS.seed;

    @Layout(Sections.Input.class)
    PatternLayout series = new PatternLayout();

    @Layout(Sections.Input.class)
    Chooser.Samples sampleSheet = new Chooser.Samples();

    private InferLevels.Options options(SampleOptions samples) {
        InferLevels.Options options = Controls.read(this, InferLevels.OPTIONS);
        options.series = series.options();
        options.series.samples = samples;
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        InferLevels.Preview preview = InferLevels.preview(
                series(inputs), sources(inputs), pseudotime(inputs), options(sampleSheet.preview(inputs, 3)));
        return List.of(
                Output.table(preview.edges()),
                preview.couplings().map(Output::table).orElse(Output.UNKNOWN),
                Output.table(preview.units()),
                Output.table(preview.checks()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        InferLevels.Result result = InferLevels.run(
                series(inputs),
                sources(inputs),
                pseudotime(inputs),
                options(sampleSheet.read(inputs, 3, context)),
                context);
        return Output.tables(result.edges(), result.couplings(), result.units(), result.checks());
    }

    private static Table series(Inputs inputs) {
        return inputs.table(0, "the series table");
    }

    private static Optional<Table> sources(Inputs inputs) {
        return inputs.optional(1, "the table of possible sources");
    }

    private static Optional<Table> pseudotime(Inputs inputs) {
        return inputs.optional(2, "the pseudotime table");
    }

    static final class Scales extends Choices<InferLevels.Scale> {
        Scales() {
            super(InferLevels.Scale.class);
        }

        @Override
        protected String label(InferLevels.Scale choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case COUNTS -> "Raw counts";
                case ROOT -> "Levels";
                case AS_IS -> "Logarithms or ratios";
            };
        }
    }
}
