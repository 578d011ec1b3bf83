package org.kineticising.knime.plot;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Plot;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class PlotParameters implements StepParameters {
    private static final Plot.Options DEFAULTS = new Plot.Options();

    @Widget(
            title = "Most edges in the graph",
            description = "The graph shows no more than this many, the strongest first.")
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int maxEdges = DEFAULTS.maxEdges;

    @Widget(title = "Draw edges that are not significant", description = """
            Where the edges have a q, only the significant ones are drawn unless this is ticked.
            """)
    boolean allEdges = DEFAULTS.allEdges;

    @Widget(
            title = "Time",
            description = "For a network that changes, the time to draw. Without it, the first is drawn.")
    Optional<Double> time = Optionals.boxed(DEFAULTS.time);

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Plot.Options options() {
        var options = new Plot.Options();
        options.maxEdges = maxEdges;
        options.allEdges = allEdges;
        options.time = Optionals.unboxed(time);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Plot.check(network(inputs), options());
        return List.of(Output.picture(), Output.picture());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Plot.Result result = Plot.run(network(inputs), options(), context);
        return List.of(Output.picture(result.heatMap()), Output.picture(result.graph()));
    }

    private static Table network(Inputs inputs) {
        return inputs.table(0, "the network table");
    }
}
