package org.kineticising.knime.threshold;

import java.util.List;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Chosen;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.NetworkColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class ThresholdParameters implements StepParameters {
    private static final Threshold.Options DEFAULTS = new Threshold.Options();

    @Widget(
            title = "Keep edges by",
            description = "Significance, size, or rank among the sizes. Size and rank ignore the sign.")
    @ChoicesProvider(Rules.class)
    @ValueReference(ByFdr.class)
    String rule = Spelling.of(DEFAULTS.rule);

    @Widget(
            title = "False discovery rate",
            description = "Keeps the edges with q up to this. About this share of them will be chance.")
    @Effect(predicate = ByFdr.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double fdr = DEFAULTS.fdr;

    @Widget(title = "Smallest size", description = "Keeps the couplings at least this far from zero.")
    @Effect(predicate = BySize.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    double minAbs = DEFAULTS.minAbs;

    @Widget(
            title = "Number of edges",
            description = "Keeps this many of the strongest, at each time if the network changes.")
    @Effect(predicate = ByRank.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int top = DEFAULTS.top;

    @Layout(Sections.Network.class)
    NetworkColumns network = new NetworkColumns();

    private Threshold.Options options() {
        Threshold.Options options = Controls.read(this, Threshold.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Threshold.Preview preview = Threshold.preview(network(inputs), options());
        return List.of(
                Output.table(preview.edges()),
                preview.couplings().map(Output::table).orElse(Output.UNKNOWN));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Threshold.Result result = Threshold.run(network(inputs), options(), context);
        return Output.tables(result.edges(), result.couplings());
    }

    private Table network(Inputs inputs) {
        Table input = inputs.table(0, "the network table");
        return EdgesTable.matches(input, network.options()) ? InputTable.keepingRowIds(input) : input;
    }

    static final class Rules extends Choices<Threshold.Rule> {
        Rules() {
            super(Threshold.Rule.class);
        }

        @Override
        protected String label(Threshold.Rule choice) {
            return switch (choice) {
                case FDR -> "False discovery rate";
                case MIN_ABS -> "Smallest size";
                case TOP -> "Number of edges";
            };
        }
    }

    static final class ByFdr extends Chosen {
        ByFdr() {
            super(Threshold.Rule.FDR);
        }
    }

    static final class BySize extends Chosen {
        BySize() {
            super(Threshold.Rule.MIN_ABS);
        }

        @Override
        protected Class<? extends Chosen> list() {
            return ByFdr.class;
        }
    }

    static final class ByRank extends Chosen {
        ByRank() {
            super(Threshold.Rule.TOP);
        }

        @Override
        protected Class<? extends Chosen> list() {
            return ByFdr.class;
        }
    }
}
