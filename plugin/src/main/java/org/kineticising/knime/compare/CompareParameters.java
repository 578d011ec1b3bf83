package org.kineticising.knime.compare;

import java.util.List;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Compare;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class CompareParameters implements StepParameters {
    private static final Compare.Options DEFAULTS = new Compare.Options();

    @Widget(
            title = "Rank pairs by",
            description = "What orders the inferred pairs for <i>auroc</i> and <i>average_precision</i>.")
    @ChoicesProvider(Rankings.class)
    String rankBy = Spelling.of(DEFAULTS.rankBy);

    @Layout(Sections.Network.class)
    NetworkColumns inferred = new NetworkColumns();

    @Layout(Sections.Truth.class)
    NetworkColumns truth = new NetworkColumns();

    private Compare.Options options() {
        Compare.Options options = Controls.read(this, Compare.OPTIONS);
        options.inferred = inferred.options();
        options.truth = truth.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Compare.Preview preview = Compare.preview(inferred(inputs), truth(inputs), options());
        return List.of(Output.table(preview.scores()), Output.table(preview.scoresPerTime()), Output.picture());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Compare.Result result = Compare.run(inferred(inputs), truth(inputs), options(), context);
        return List.of(
                Output.table(result.scores()), Output.table(result.scoresPerTime()), Output.picture(result.scatter()));
    }

    private static Table inferred(Inputs inputs) {
        return inputs.table(0, "the inferred network");
    }

    private static Table truth(Inputs inputs) {
        return inputs.table(1, "the true network");
    }

    static final class Rankings extends Choices<Compare.RankBy> {
        Rankings() {
            super(Compare.RankBy.class);
        }

        @Override
        protected String label(Compare.RankBy choice) {
            return switch (choice) {
                case COUPLING -> "Size of the coupling";
                case P -> "p-value";
                case PROBABILITY -> "Probability";
            };
        }
    }
}
