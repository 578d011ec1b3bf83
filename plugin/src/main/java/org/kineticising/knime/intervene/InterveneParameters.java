package org.kineticising.knime.intervene;

import java.util.List;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Intervene;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class InterveneParameters implements StepParameters {
    @Widget(title = "Intervention", description = "A silenced unit is off in every step, and a driven one on.")
    @ChoicesProvider(States.class)
    String to = Spelling.of(new Intervene.Options().to);

    @Widget(title = "Units, one at a time", description = """
            Their names, with commas between. If this is empty, all units are taken in turn.
            """)
    @TextInputWidget(placeholder = "All units")
    String unit = "";

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Intervene.Options options() {
        Intervene.Options options = Controls.read(this, Intervene.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Intervene.Result result = Intervene.preview(edges(inputs), units(inputs), options());
        return outputs(result, Output.picture());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Intervene.Result result = Intervene.run(edges(inputs), units(inputs), options(), context);
        return outputs(result, Output.picture(result.plot()));
    }

    private static List<Output> outputs(Intervene.Result result, Output plot) {
        return List.of(
                Output.table(result.effects()),
                Output.table(result.influence()),
                plot,
                Output.drawing(result.plot().svg()));
    }

    private static Table edges(Inputs inputs) {
        return inputs.table(0, "the edges table");
    }

    private static Table units(Inputs inputs) {
        return inputs.table(1, "the units table");
    }

    static final class States extends Choices<Intervene.State> {
        States() {
            super(Intervene.State.class);
        }

        @Override
        protected String label(Intervene.State choice) {
            return choice == Intervene.State.OFF ? "Silence (always off)" : "Drive (always on)";
        }
    }
}
