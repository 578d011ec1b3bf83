package org.kineticising.knime.score;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.CouplingsColumns;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Score;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class ScoreParameters implements StepParameters {
    private static final Score.Options DEFAULTS = new Score.Options();

    @Widget(title = "Update probability", description = Texts.UPDATE_PROBABILITY)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double updateProbability = DEFAULTS.updateProbability;

    @Layout(Sections.Input.class)
    PatternLayout patterns = new PatternLayout();

    @Layout(Sections.Network.class)
    CouplingsColumns network = new CouplingsColumns();

    private Score.Options options() {
        Score.Options options = Controls.read(this, Score.OPTIONS);
        options.patterns = patterns.options();
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Output.tables(Score.preview(couplings(inputs), patterns(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Optional<Table> fields = inputs.optional(2, "the fields table");
        return Output.tables(Score.run(couplings(inputs), patterns(inputs), fields, options(), context));
    }

    private static Table couplings(Inputs inputs) {
        return inputs.table(0, "the couplings table");
    }

    private static Table patterns(Inputs inputs) {
        return inputs.table(1, "the patterns table");
    }
}
