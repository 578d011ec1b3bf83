package org.kineticising.knime.bin;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Bin;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class BinParameters implements StepParameters {
    private static final Bin.Options DEFAULTS = new Bin.Options();

    @Widget(title = "Bin width (s)", description = "In seconds, whatever the unit of the spike times: 5 ms is 0.005.")
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    double width = DEFAULTS.width;

    @Widget(
            title = "Start at (s)",
            description = "Where the first bin of each trial begins. Earlier spikes are left out.")
    double start = DEFAULTS.start;

    @Widget(title = "Stop at (s)", description = """
            Keeps the whole bins up to this time. Without it, each trial ends with the bin of its last spike.
            """)
    Optional<Double> stop = Optionals.boxed(DEFAULTS.stop);

    @Widget(title = "Only this well", description = """
            The well of a plate to bin, such as B4. Wells are separate networks, so take one at a time.
            """)
    String well = DEFAULTS.well;

    @Widget(title = "Keep unrecorded spans", description = """
            Keeps the bins of a late start or a pause, in which no unit fired. They make all units seem connected.
            """)
    @Advanced
    boolean keepSilence = DEFAULTS.keepSilence;

    @Layout(Sections.Input.class)
    SpikeLayout spikes = new SpikeLayout();

    @Widget(title = "Write one bit vector column", description = Texts.BIT_VECTOR)
    @Layout(Sections.Output.class)
    boolean bitVector;

    private Bin.Options options() {
        Bin.Options options = Controls.read(this, Bin.OPTIONS);
        options.spikes = spikes.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Bin.check(spikes(inputs), options());
        return List.of();
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return List.of(Output.patterns(Bin.run(spikes(inputs), options(), context), bitVector));
    }

    private static Table spikes(Inputs inputs) {
        return inputs.table(0, "the spikes table");
    }
}
