package org.kineticising.knime.regulators;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kineticising.formats.ReadTable;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Regulators;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class RegulatorsParameters implements StepParameters {
    private static final Regulators.Options DEFAULTS = new Regulators.Options();

    @Section(title = "Known targets (prior)")
    interface Known {}

    @Section(title = "Course")
    @After(Known.class)
    @Before(Sections.Input.class)
    interface Course {}

    @Layout(Known.class)
    Chooser.SideTable prior = new Chooser.SideTable();

    @Widget(title = "Fewest targets of a regulator", description = """
            Only regulators with this many known targets among the expressed genes are tested.
            """)
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    @Layout(Known.class)
    int minTargets = DEFAULTS.minTargets;

    @Widget(title = "Control condition", description = """
            The condition that the others are compared with. If this is empty: one named like a control, or the first
            time if there is only one condition.
            """)
    @TextInputWidget(placeholder = "Found by its name, such as control")
    @Layout(Course.class)
    String control = "";

    @Widget(title = "The values are", description = """
            <i>Raw counts</i> and <i>amounts</i> are filtered, evened out for library size and logged. <i>Normalized
            logarithms</i> stay as they are. <i>Auto</i> tells from the values.
            """)
    @ChoicesProvider(Scales.class)
    @Layout(Course.class)
    String scale = Spelling.of(DEFAULTS.scale);

    @Widget(title = "Largest q of a listed edge", description = "1 lists every candidate, which may be a million rows.")
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    @Advanced
    @Layout(Course.class)
    double maxQ = DEFAULTS.maxQ;

    @Layout(Sections.Input.class)
    @Advanced // The reader has usually joined the sheet, and an empty chooser here would ask for it again.
    Chooser.Samples sampleSheet = new Chooser.Samples();

    @Layout(Sections.Input.class)
    PatternLayout series = new PatternLayout();

    private Regulators.Options options(SampleOptions samples) {
        Regulators.Options options = Controls.read(this, Regulators.OPTIONS);
        options.series = series.options();
        options.series.samples = samples;
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return outputs(
                Regulators.preview(series(inputs), connected(inputs), options(sampleSheet.preview(inputs, 3))),
                Output.picture(),
                "");
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Regulators.Result result = Regulators.run(
                series(inputs),
                prior.or(connected(inputs), (path, file) -> ReadTable.open(path, file, context)),
                inputs.optional(2, "the table of more samples"),
                options(sampleSheet.read(inputs, 3, context)),
                context);
        return outputs(
                result.tables(),
                Output.picture(result.figure()),
                result.figure().svg());
    }

    private static List<Output> outputs(Regulators.Tables tables, Output picture, String svg) {
        return Stream.concat(
                        Output.tables(tables.regulators(), tables.activities(), tables.edges(), tables.scores())
                                .stream(),
                        Stream.of(picture, Output.drawing(svg)))
                .toList();
    }

    private static Table series(Inputs inputs) {
        return inputs.table(0, "the series table");
    }

    private static Optional<Table> connected(Inputs inputs) {
        return inputs.optional(1, "the prior");
    }

    static final class Scales extends Choices<Regulators.Scale> {
        Scales() {
            super(Regulators.Scale.class);
        }

        @Override
        protected String label(Regulators.Scale choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case COUNTS -> "Raw counts";
                case AMOUNTS -> "Amounts, such as TPM";
                case LOGS -> "Normalized logarithms";
            };
        }
    }
}
