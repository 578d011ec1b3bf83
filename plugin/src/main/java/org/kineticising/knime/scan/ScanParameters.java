package org.kineticising.knime.scan;

import java.util.List;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Scan;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

@LoadDefaultsForAbsentFields
final class ScanParameters implements StepParameters {
    private static final Scan.Options DEFAULTS = new Scan.Options();

    @Widget(
            title = "Longest delay (s)",
            description = "The longest time from a source's spike to its effect, in seconds.")
    @NumberInputWidget(minValidation = Shortest.class, maxValidation = Longest.class)
    double maxDelay = DEFAULTS.maxDelay;

    @Widget(title = "Each unit either excites or inhibits", description = """
            Dale's law, as a soft prior. Turn it off if a unit may hold several cells, as on an unsorted electrode.
            """)
    boolean dale = DEFAULTS.dale;

    @Layout(Sections.Input.class)
    SpikeLayout spikes = new SpikeLayout();

    private Scan.Options options() {
        var options = new Scan.Options();
        options.maxDelay = maxDelay;
        options.dale = dale;
        options.spikes = spikes.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return outputs(Scan.preview(spikes(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return outputs(Scan.run(spikes(inputs), options(), context));
    }

    private static Table spikes(Inputs inputs) {
        return inputs.table(0, "the spikes table");
    }

    private static List<Output> outputs(Scan.Result result) {
        return Output.tables(result.edges(), result.connections(), result.correlograms(), result.units());
    }

    static final class Shortest extends MinValidation {
        @Override
        protected double getMin() {
            return DelayScan.SHORTEST_MAX_DELAY;
        }
    }

    static final class Longest extends MaxValidation {
        @Override
        protected double getMax() {
            return DelayScan.LONGEST_MAX_DELAY;
        }
    }
}
