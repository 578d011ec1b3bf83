package org.kineticising.knime.plot;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Plot;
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

    @Widget(title = "Place the units", description = "It applies where no positions are connected.")
    @ChoicesProvider(Layouts.class)
    String layout = Spelling.of(DEFAULTS.layout);

    @Widget(title = "Only these recordings, wells or epochs", description = Texts.ONLY)
    String only = "";

    @Widget(
            title = "Only this well",
            description = "The well of a plate to draw, such as B4. If this is empty, all are drawn.")
    @Advanced
    String well = DEFAULTS.well;

    @Widget(
            title = "Show one time",
            description = "For a network that changes, the time to draw. Without it, the first is drawn.")
    Optional<Double> time = Optionals.boxed(DEFAULTS.time);

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Plot.Options options() {
        Plot.Options options = Controls.read(this, Plot.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Plot.check(network(inputs), options());
        return List.of(Output.picture(), Output.picture(), Output.drawing(""), Output.drawing(""));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Plot.Result result = Plot.run(network(inputs), inputs.optional(1, "the positions table"), options(), context);
        return List.of(
                Output.picture(result.heatMap()),
                Output.picture(result.graph()),
                Output.drawing(result.heatMap().svg()),
                Output.drawing(result.graph().svg()));
    }

    private static Table network(Inputs inputs) {
        return inputs.table(0, "the network table");
    }

    static final class Layouts extends Choices<Plot.Layout> {
        Layouts() {
            super(Plot.Layout.class);
        }

        @Override
        protected String label(Plot.Layout choice) {
            return switch (choice) {
                case FORCE -> "Near their partners";
                case CIRCLE -> "On a circle";
            };
        }
    }
}
