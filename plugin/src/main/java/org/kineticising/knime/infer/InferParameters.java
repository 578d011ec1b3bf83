package org.kineticising.knime.infer;

import java.util.List;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.Method;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Chosen;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Infer;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class InferParameters implements StepParameters {
    private static final Infer.Options DEFAULTS = new Infer.Options();

    @Widget(title = "Method", description = """
            <i>Auto</i> uses MF for each unit where its assumption of many weak inputs holds, and maximum
            likelihood for the others. <i>MF</i> is the exact mean field. <i>TAP</i> and <i>nMF</i> are older
            approximations for weak couplings. <i>Maximum likelihood</i> is the slowest, and needs patterns rather
            than correlations.
            """)
    @ChoicesProvider(Methods.class)
    @ValueReference(IsMeanField.class)
    String method = Spelling.of(DEFAULTS.method);

    @Widget(title = "What changes during a trial", description = """
            <i>Nothing</i>: all times are pooled. <i>A stimulus</i>: each unit's own drive follows the time in the
            trial, so that a stimulus shared by the trials makes no edges. <i>The couplings</i>: each time gets a
            network of its own, which needs many more trials than units.
            """)
    @ChoicesProvider(Timings.class)
    String timing = Spelling.of(DEFAULTS.timing);

    @Widget(title = "Drift and shared drive", description = """
            Slow drift, a unit's own slow state and input that many units share all look like couplings.
            <i>Discount</i> removes what is found of them. <i>Auto</i> does so under the method Auto, and only warns
            under the others. <i>Ignore</i> does not look for them, and does not check the fit.
            """)
    @ChoicesProvider(Treatments.class)
    String confounds = Spelling.of(DEFAULTS.confounds);

    @Widget(title = "Shrinkage", description = """
            Pulls the couplings towards zero, which steadies them in a short series. A flow variable may give any
            number from 0 to below 1.
            """)
    @ChoicesProvider(Shrinkages.class)
    @ValueReference(Shrinkages.Current.class)
    String shrinkage = DEFAULTS.shrinkage;

    @Widget(title = "Leave out edges with q above", description = """
            An edge's q is the share of chance edges that you accept if you keep it. 1 lists every pair, and less
            saves time with many units.
            """)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double maxQ = DEFAULTS.maxQ;

    @Widget(title = "Field variance", description = """
            How the spread of a unit's input is worked out. <i>Full</i> counts the correlations between its
            inputs. <i>Diagonal</i> ignores them, as the paper does.
            """)
    @ChoicesProvider(Variances.class)
    @Effect(predicate = UsesVariance.class, type = EffectType.SHOW)
    @Advanced
    String variance = Spelling.of(DEFAULTS.variance);

    @Widget(title = "Shared variance", description = "The paper's shortcut of one field variance for all units.")
    @Effect(predicate = IsMeanField.class, type = EffectType.SHOW)
    @Advanced
    boolean sharedVariance = DEFAULTS.sharedVariance;

    @Widget(title = "Update probability", description = Texts.UPDATE_PROBABILITY)
    @Advanced
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.ToOne.class)
    double updateProbability = DEFAULTS.updateProbability;

    @Layout(Sections.Input.class)
    @Effect(predicate = PatternLayout.ReadsCorrelations.class, type = EffectType.HIDE)
    PatternLayout patterns = new PatternLayout();

    private Infer.Options options() {
        Infer.Options options = Controls.read(this, Infer.OPTIONS);
        // A tick that the dialog hides must not stop the node.
        options.sharedVariance &= new IsMeanField().includes(options.method);
        options.patterns = patterns.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return Infer.preview(input(inputs), options())
                .map(InferParameters::outputs)
                .orElse(List.of());
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return outputs(Infer.run(input(inputs), options(), context));
    }

    private static Table input(Inputs inputs) {
        return inputs.table(0, "the input table");
    }

    private static List<Output> outputs(Infer.Result result) {
        return Output.tables(result.couplings(), result.edges(), result.units(), result.fields());
    }

    static final class Methods extends Choices<Method> {
        Methods() {
            super(Method.class);
        }

        @Override
        protected String label(Method choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case MF -> "MF";
                case TAP -> "TAP";
                case NMF -> "nMF";
                case ML -> "Maximum likelihood";
            };
        }
    }

    static final class Timings extends Choices<Infer.Timing> {
        Timings() {
            super(Infer.Timing.class);
        }

        @Override
        protected String label(Infer.Timing choice) {
            return switch (choice) {
                case POOLED -> "Nothing";
                case PER_TIME -> "The couplings";
                case STIMULUS_LOCKED -> "A stimulus";
            };
        }
    }

    static final class Treatments extends Choices<Confounds> {
        Treatments() {
            super(Confounds.class);
        }
    }

    static final class Variances extends Choices<FieldVariance> {
        Variances() {
            super(FieldVariance.class);
        }
    }

    static final class IsMeanField extends Chosen {
        IsMeanField() {
            super(Method.AUTO, Method.MF);
        }
    }

    static final class UsesVariance extends Chosen {
        UsesVariance() {
            super(Method.AUTO, Method.MF, Method.TAP);
        }

        @Override
        protected Class<? extends Chosen> list() {
            return IsMeanField.class;
        }
    }
}
