package org.kineticising.knime.binarize;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Chosen;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.layout.SampleOptions;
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
final class BinarizeParameters implements StepParameters {
    private static final Binarize.Options DEFAULTS = new Binarize.Options();

    @Widget(title = "Rule", description = """
            When a unit is on. <i>Two means</i>: above the level that best splits its values into a low and a high
            group. <i>Mean</i>, <i>Median</i>: above its own. <i>Rising</i>: higher than one step earlier.
            <i>Above</i>: over one threshold for all units. <i>Calcium events</i>: in the frames where a transient
            starts, once the slow baseline and the indicator's decay are removed.
            """)
    @ChoicesProvider(Rules.class)
    @ValueReference(IsAbove.class)
    String rule = Spelling.of(DEFAULTS.rule);

    @Widget(title = "Threshold", description = "The level above which any unit is on.")
    @Effect(predicate = IsAbove.class, type = EffectType.SHOW)
    double threshold = DEFAULTS.threshold;

    @Widget(title = "Level below which a unit stays off", description = """
            A gene or cell that never exceeds this level stays off. Without it, the level is chosen from the
            others' peaks.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    Optional<Double> floor = Optionals.boxed(DEFAULTS.floor);

    @Layout(Sections.Input.class)
    PatternLayout series = new PatternLayout();

    @Layout(Sections.Input.class)
    Chooser.Samples sampleSheet = new Chooser.Samples();

    @Widget(title = "Write one bit vector column", description = Texts.BIT_VECTOR)
    @Layout(Sections.Output.class)
    boolean bitVector;

    private Binarize.Options options(SampleOptions samples) {
        Binarize.Options options = Controls.read(this, Binarize.OPTIONS);
        options.series = series.options();
        options.series.samples = samples;
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        Binarize.Preview preview = Binarize.preview(series(inputs), options(sampleSheet.preview(inputs, 1)));
        return List.of(
                preview.patterns()
                        .map(patterns -> Output.patterns(patterns, bitVector))
                        .orElse(Output.UNKNOWN),
                Output.table(preview.thresholds()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Binarize.Result result = Binarize.run(series(inputs), options(sampleSheet.read(inputs, 1, context)), context);
        return List.of(Output.patterns(result.patterns(), bitVector), Output.table(result.thresholds()));
    }

    private static Table series(Inputs inputs) {
        return inputs.table(0, "the series table");
    }

    static final class Rules extends Choices<Binarize.Rule> {
        Rules() {
            super(Binarize.Rule.class);
        }

        @Override
        protected String label(Binarize.Rule choice) {
            return switch (choice) {
                case TWO_MEANS -> "Two means";
                case MEAN -> "Mean";
                case MEDIAN -> "Median";
                case RISING -> "Rising";
                case ABOVE -> "Above";
                case EVENTS -> "Calcium events";
            };
        }
    }

    static final class IsAbove extends Chosen {
        IsAbove() {
            super(Binarize.Rule.ABOVE);
        }
    }
}
