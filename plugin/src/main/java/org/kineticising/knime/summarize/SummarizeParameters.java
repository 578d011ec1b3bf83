package org.kineticising.knime.summarize;

import java.util.List;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Summarize;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class SummarizeParameters implements StepParameters {
    private static final Summarize.Options DEFAULTS = new Summarize.Options();

    @Widget(title = "Count edges that are not significant", description = """
            Where the edges have a q, only the significant ones count unless this is ticked.
            """)
    boolean allEdges = DEFAULTS.allEdges;

    @Widget(title = "Random networks to compare with", description = """
            How many random networks with the same degrees the measures are compared with. 0 compares with none.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    int rewirings = DEFAULTS.rewirings;

    @Widget(title = "Seed", description = "The same seed gives the same rewired networks.")
    @Advanced
    long seed = DEFAULTS.seed;

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    @Layout(Sections.Output.class)
    Chooser.Saving save = new Chooser.Saving();

    private Summarize.Options options() {
        Summarize.Options options = Controls.read(this, Summarize.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return outputs(Summarize.preview(network(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Summarize.Result result = Summarize.run(network(inputs), options(), context);
        save.write(result.graphMl());
        return outputs(result);
    }

    private static Table network(Inputs inputs) {
        return inputs.table(0, "the network table");
    }

    private static List<Output> outputs(Summarize.Result result) {
        return List.of(
                Output.table(result.units()),
                Output.table(result.networks()),
                Output.text("graphml", result.graphMl()));
    }
}
