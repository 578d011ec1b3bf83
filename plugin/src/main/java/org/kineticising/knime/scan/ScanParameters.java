package org.kineticising.knime.scan;

import java.util.List;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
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

@LoadDefaultsForAbsentFields
final class ScanParameters implements StepParameters {
    private static final Scan.Options DEFAULTS = new Scan.Options();

    @Widget(
            title = "Longest delay (s)",
            description = "The longest time from a source's spike to its effect, in seconds.")
    @NumberInputWidget(minValidation = Shortest.class, maxValidation = Longest.class)
    double maxDelay = DEFAULTS.maxDelay;

    @Widget(title = "A unit may hold several cells", description = """
            As on an unsorted electrode. Otherwise a unit is expected, though not forced, to excite all its targets or
            to inhibit them all (Dale's law).
            """)
    boolean noDale = !DEFAULTS.dale;

    @Widget(title = "Scan only all spikes together", description = """
            Otherwise a network that bursts, as cultures do, is also scanned between its bursts, where more of its
            wiring shows. The column <i>spikes_used</i> says which spikes gave each call.
            """)
    boolean allSpikes = !DEFAULTS.betweenBursts;

    @Layout(Sections.Input.class)
    SpikeLayout spikes = new SpikeLayout();

    private Scan.Options options() {
        Scan.Options options = Controls.read(this, Scan.OPTIONS);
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

    static final class Shortest extends Bounds.Least {
        Shortest() {
            super(Scan.MAX_DELAY);
        }
    }

    static final class Longest extends Bounds.Most {
        Longest() {
            super(Scan.MAX_DELAY);
        }
    }
}
