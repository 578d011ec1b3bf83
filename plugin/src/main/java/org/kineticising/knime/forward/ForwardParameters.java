package org.kineticising.knime.forward;

import java.util.List;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.CouplingsColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Forward;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class ForwardParameters implements StepParameters {
    private static final Forward.Options DEFAULTS = new Forward.Options();

    @Widget(title = "Steps", description = "How many time steps to look ahead.")
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int steps = DEFAULTS.steps;

    @Widget(title = "Method", description = """
            <i>MF</i> is exact for many weak inputs, at any overall strength. <i>TAP</i> and <i>nMF</i> hold only
            for weak couplings.
            """)
    @ChoicesProvider(Methods.class)
    String method = Spelling.of(DEFAULTS.method);

    @Widget(title = "Update probability", description = Texts.UPDATE_PROBABILITY)
    @Advanced
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double updateProbability = DEFAULTS.updateProbability;

    @Layout(Sections.Network.class)
    CouplingsColumns network = new CouplingsColumns();

    private Forward.Options options() {
        Forward.Options options = Controls.read(this, Forward.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Forward.preview(tables(inputs), options())
                .map(ForwardParameters::outputs)
                .orElse(List.of());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return outputs(Forward.run(tables(inputs), options(), context));
    }

    private static Forward.Inputs tables(Inputs inputs) {
        return new Forward.Inputs(
                inputs.table(0, "the couplings table"),
                inputs.optional(1, "the fields table"),
                inputs.optional(2, "the start table"),
                inputs.optional(3, "the correlations table"));
    }

    private static List<Output> outputs(Forward.Result result) {
        return Output.tables(result.magnetizations(), result.predicted());
    }

    static final class Methods extends Choices<Approximation> {
        Methods() {
            super(Approximation.class);
        }

        @Override
        protected String label(Approximation choice) {
            return switch (choice) {
                case NMF -> "nMF";
                case TAP -> "TAP";
                case MF -> "MF";
            };
        }
    }
}
