package org.kineticising.knime.activity;

import java.util.List;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Activity;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class ActivityParameters implements StepParameters {
    private static final Activity.Options DEFAULTS = new Activity.Options();

    @Widget(title = "Least rate of an active unit (spikes a minute)", description = """
            Quieter units do not count in <i>units</i>, <i>rate</i> and <i>sttc</i>.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    double minRate = DEFAULTS.minRate;

    @Widget(title = "Synchrony window, either way (s)", description = """
            Spikes this close, either way, count as together: 10 ms is 0.01.
            """)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double window = DEFAULTS.window;

    @Layout(Sections.Input.class)
    SpikeLayout spikes = new SpikeLayout();

    private Activity.Options options() {
        Activity.Options options = Controls.read(this, Activity.OPTIONS);
        options.spikes = spikes.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Activity.check(spikes(inputs), options());
        return List.of();
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Activity.Result result = Activity.run(spikes(inputs), options(), context);
        return Output.tables(result.activity(), result.units(), result.bursts());
    }

    private static Table spikes(Inputs inputs) {
        return inputs.table(0, "the spikes table");
    }
}
