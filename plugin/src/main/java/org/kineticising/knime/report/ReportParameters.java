package org.kineticising.knime.report;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Report;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class ReportParameters implements StepParameters {
    private static final Report.Options DEFAULTS = new Report.Options();
    private static final String COLUMN = "html";

    @Widget(title = "Title", description = "The heading of the page.")
    String title = DEFAULTS.title;

    @Widget(title = "Only these recordings, wells or epochs", description = Texts.ONLY)
    String only = "";

    @Widget(title = "The recording holds", description = "<i>Auto</i> tells from the edges and from the table.")
    @ChoicesProvider(Recordings.class)
    @Advanced
    String recording = Spelling.of(DEFAULTS.recording);

    @Widget(
            title = "Show one time",
            description = "For a network that changes, the time to show. Without it, the first is shown.")
    @Advanced
    Optional<Double> time = Optionals.boxed(DEFAULTS.time);

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    @Layout(Sections.Spikes.class)
    SpikeLayout spikes = new SpikeLayout();

    @Layout(Sections.Series.class)
    PatternLayout series = new PatternLayout();

    @Layout(Sections.Output.class)
    Chooser.Saving save = new Chooser.Saving();

    private Report.Options options() {
        Report.Options options = Controls.read(this, Report.OPTIONS);
        options.network = network.options();
        options.spikes = spikes.options();
        options.series = series.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Report.check(edges(inputs), options());
        return List.of(Output.text(COLUMN, ""));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Report.Inputs tables = new Report.Inputs(
                inputs.optional(1, "the recording"),
                inputs.optional(4, "the second recording"),
                Optional.empty(),
                inputs.optional(2, "the positions table"),
                inputs.optional(3, "the correlograms table"));
        String html = Report.run(edges(inputs), tables, options(), context);
        save.write(html);
        return List.of(Output.text(COLUMN, html));
    }

    private static Table edges(Inputs inputs) {
        return inputs.table(0, "the network table");
    }

    static final class Recordings extends Choices<Report.Recording> {
        Recordings() {
            super(Report.Recording.class);
        }
    }
}
