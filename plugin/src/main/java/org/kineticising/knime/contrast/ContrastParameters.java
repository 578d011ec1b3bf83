package org.kineticising.knime.contrast;

import java.util.List;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Contrast;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class ContrastParameters implements StepParameters {
    @Widget(title = "Epoch or recording A", description = """
            The one to take from the first input. If this is empty, all of it is taken.
            """)
    String a = "";

    @Widget(title = "Epoch or recording B", description = """
            The one to take from the second input. For two epochs of one table, connect it to both inputs.
            """)
    String b = "";

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Contrast.Options options() {
        Contrast.Options options = Controls.read(this, Contrast.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Output.tables(Contrast.preview(first(inputs), second(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return Output.tables(Contrast.run(first(inputs), second(inputs), options(), context));
    }

    private static Table first(Inputs inputs) {
        return inputs.table(0, "the edges of A");
    }

    private static Table second(Inputs inputs) {
        return inputs.table(1, "the edges of B");
    }
}
