package org.kineticising.knime.generate;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Chosen;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.CouplingsColumns;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Generate;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class GenerateParameters implements StepParameters {
    private static final Generate.Options DEFAULTS = new Generate.Options();

    @Widget(title = "Units", description = "The number of neurons or genes in the random network.")
    @Effect(predicate = Sections.HasNetwork.class, type = EffectType.HIDE)
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int units = DEFAULTS.units;

    @Widget(title = "Coupling strength (β)", description = """
            The size of the random couplings and fields. At 0.2 the units barely affect one another, and at 1.5
            they do so strongly.
            """)
    @Effect(predicate = Sections.HasNetwork.class, type = EffectType.HIDE)
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Strongest.class)
    double beta = DEFAULTS.beta;

    @Widget(title = "Topology", description = """
            <i>Dense</i> couples every pair weakly. <i>Regular</i> gives each unit a few strong partners.
            """)
    @ChoicesProvider(Topologies.class)
    @ValueReference(IsRegular.class)
    @Effect(predicate = Sections.HasNetwork.class, type = EffectType.HIDE)
    String topology = Spelling.of(DEFAULTS.topology);

    @Widget(title = "Degree", description = "The number of partners of each unit.")
    @Effect(predicate = NeedsDegree.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int degree = DEFAULTS.degree;

    @Widget(
            title = "No fields",
            description = "Gives no unit a tendency of its own, so that each is active half of the time.")
    @Effect(predicate = Sections.HasNetwork.class, type = EffectType.HIDE)
    boolean noFields = DEFAULTS.noFields;

    @Widget(title = "Steps", description = "The number of rows in each trial.")
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int steps = DEFAULTS.steps;

    @Widget(title = "Trials", description = "The number of runs, each from a random start of its own.")
    @NumberInputWidget(minValidation = Bounds.FromOne.class)
    int trials = DEFAULTS.trials;

    @Widget(
            title = "Burn-in (steps)",
            description = "Steps to run and discard before each trial, so that it forgets its start.")
    @Advanced
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = LongestBurnIn.class)
    int burnIn = DEFAULTS.burnIn;

    @Widget(title = "Update probability", description = Texts.UPDATE_PROBABILITY)
    @Advanced
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double updateProbability = DEFAULTS.updateProbability;

    @Widget(title = "Seed", description = "Another seed gives another network and other patterns.")
    long seed = DEFAULTS.seed;

    @Layout(Sections.GivenNetwork.class)
    CouplingsColumns network = new CouplingsColumns();

    @Widget(title = "Write one bit vector column", description = Texts.BIT_VECTOR)
    @Layout(Sections.Output.class)
    boolean bitVector;

    private Generate.Options options() {
        Generate.Options options = Controls.read(this, Generate.OPTIONS);
        options.network = network.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Generate.preview(couplings(inputs), options()).map(this::outputs).orElse(List.of());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return outputs(Generate.run(couplings(inputs), inputs.optional(1, "the fields table"), options(), context));
    }

    private static Optional<Table> couplings(Inputs inputs) {
        return inputs.optional(0, "the couplings table");
    }

    private List<Output> outputs(Generate.Result result) {
        return List.of(Output.patterns(result.patterns(), bitVector), Output.table(result.couplings()));
    }

    static final class Strongest extends Bounds.Most {
        Strongest() {
            super(Generate.BETA);
        }
    }

    static final class LongestBurnIn extends Bounds.Most {
        LongestBurnIn() {
            super(Generate.BURN_IN);
        }
    }

    static final class Topologies extends Choices<Generate.Topology> {
        Topologies() {
            super(Generate.Topology.class);
        }
    }

    static final class IsRegular extends Chosen {
        IsRegular() {
            super(Generate.Topology.REGULAR);
        }
    }

    static final class NeedsDegree implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(IsRegular.class).and(not(dialog.getPredicate(Sections.HasNetwork.class)));
        }
    }
}
