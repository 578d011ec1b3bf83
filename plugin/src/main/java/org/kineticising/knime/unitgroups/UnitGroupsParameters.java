package org.kineticising.knime.unitgroups;

import java.util.List;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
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
final class UnitGroupsParameters implements StepParameters {
    private static final Summarize.Options DEFAULTS = new Summarize.Options();

    @Widget(title = "Count edges that are not significant", description = """
            Otherwise only the edges that the table calls are counted.
            """)
    boolean allEdges = DEFAULTS.allEdges;

    @Widget(title = "Random networks to compare with", description = """
            How many random networks with the same degrees the counts are compared with.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    int rewirings = DEFAULTS.rewirings;

    @Widget(title = "Seed", description = "The same seed gives the same rewired networks.")
    @Advanced
    long seed = DEFAULTS.seed;

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Summarize.Options options() {
        Summarize.Options options = Controls.read(this, Summarize.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Output.tables(Summarize.previewGroups(edges(inputs), units(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return Output.tables(Summarize.groups(edges(inputs), units(inputs), options(), context));
    }

    private static Table edges(Inputs inputs) {
        return inputs.table(0, "the network table");
    }

    private static Table units(Inputs inputs) {
        return inputs.table(1, "the units table");
    }
}
