package org.kineticising.knime.correlate;

import java.util.List;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Correlate;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class CorrelateParameters implements StepParameters {
    private static final Correlate.Options DEFAULTS = new Correlate.Options();

    @Widget(
            title = "Measure each time in the trial by itself",
            description = "Across the trials, of which it needs many. Otherwise all times are pooled.")
    boolean perTime = DEFAULTS.perTime;

    @Widget(
            title = "Name of the recording",
            description = "A name that tells this table from others after Concatenate. It may be empty.")
    String recording = DEFAULTS.recording;

    @Widget(title = "Pool several recordings", description = """
            Takes several recordings of the same units, which Infer Couplings then pools into one network.
            """)
    boolean pool = DEFAULTS.pool;

    @Layout(Sections.Input.class)
    PatternLayout patterns = new PatternLayout();

    private Correlate.Options options() {
        Correlate.Options options = Controls.read(this, Correlate.OPTIONS);
        options.patterns = patterns.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Correlate.preview(patterns(inputs), options()).map(Output::table).stream()
                .toList();
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return List.of(Output.table(Correlate.run(patterns(inputs), options(), context)));
    }

    private static Table patterns(Inputs inputs) {
        return inputs.table(0, "the patterns table");
    }
}
