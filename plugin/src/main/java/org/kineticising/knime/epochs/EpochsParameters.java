package org.kineticising.knime.epochs;

import java.util.List;
import java.util.Optional;
import org.kineticising.formats.ReadIntervals;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Chosen;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.SpikeLayout;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Epochs;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class EpochsParameters implements StepParameters {
    private static final Epochs.Options DEFAULTS = new Epochs.Options();

    @Section(title = "Intervals: start, stop and epoch")
    interface Intervals {}

    @Section(title = "Recording")
    @After(Intervals.class)
    @Advanced
    interface Recording {}

    @Section(title = "Columns of the spikes")
    @After(Recording.class)
    @Advanced
    @Effect(predicate = CutsSpikes.class, type = EffectType.SHOW)
    interface Spikes {}

    @Section(title = "Columns of the series")
    @After(Spikes.class)
    @Advanced
    @Effect(predicate = CutsSpikes.class, type = EffectType.HIDE)
    interface Series {}

    @Layout(Intervals.class)
    Chooser.SideTable intervals = new Chooser.SideTable();

    @Widget(title = "Column that names the epochs", description = """
            The column that names the intervals, if it is not epoch, tags or label.
            """)
    @TextInputWidget(placeholder = "Automatic")
    @Layout(Intervals.class)
    String epochColumn = DEFAULTS.epochColumn;

    @Widget(title = "Unit of start and stop", description = """
            <i>Auto</i> goes by their heading, or else takes seconds, and stops if they look like another unit.
            """)
    @ChoicesProvider(Units.class)
    @Layout(Intervals.class)
    String intervalUnit = Spelling.of(DEFAULTS.intervalUnit);

    @Widget(title = "Name for the time outside them", description = """
            A name for the time outside all intervals. If this is empty, that time is left out.
            """)
    @TextInputWidget(placeholder = "Leave that time out")
    @Layout(Intervals.class)
    String rest = DEFAULTS.rest;

    @Widget(title = "The recording holds", description = """
            <i>Auto</i> takes it for spikes if a column names each row's unit.
            """)
    @ChoicesProvider(Kinds.class)
    @ValueReference(IsSpikes.class)
    @Layout(Recording.class)
    String kind = Spelling.of(DEFAULTS.kind);

    @Layout(Spikes.class)
    SpikeLayout spikes = new SpikeLayout();

    @Layout(Series.class)
    PatternLayout series = new PatternLayout();

    @Layout(Series.class)
    Chooser.Samples sampleSheet = new Chooser.Samples();

    private Epochs.Options options(SampleOptions samples) {
        Epochs.Options options = Controls.read(this, Epochs.OPTIONS);
        options.spikes = spikes.options();
        options.series = series.options();
        options.series.samples = samples;
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        if (connected(inputs).isEmpty() && !intervals.isChosen()) {
            throw new BadInputException("Connect the intervals, or choose their file.");
        }
        connected(inputs).ifPresent(table -> Epochs.check(table, options(sampleSheet.preview(inputs, 2))));
        return List.of();
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Table table = intervals
                .or(connected(inputs), (path, file) -> ReadIntervals.open(path, file, context))
                .orElseThrow();
        return Output.tables(Epochs.run(
                inputs.table(0, "the recording"), table, options(sampleSheet.read(inputs, 2, context)), context));
    }

    private static Optional<Table> connected(Inputs inputs) {
        return inputs.optional(1, "the intervals table");
    }

    static final class Units extends Choices<Epochs.IntervalUnit> {
        Units() {
            super(Epochs.IntervalUnit.class);
        }

        @Override
        protected String label(Epochs.IntervalUnit choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case S -> "Seconds";
                case MS -> "Milliseconds";
                case MIN -> "Minutes";
            };
        }
    }

    static final class IsSpikes extends Chosen {
        IsSpikes() {
            super(Epochs.Kind.SPIKES);
        }
    }

    static final class CutsSpikes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            EffectPredicate looksSo = dialog.getConstant(input -> input.getInTableSpec(0)
                    .filter(spec -> Epochs.holdsSpikes(InputTable.of(spec, "the recording")))
                    .isPresent());
            EffectPredicate automatic = dialog.getString(IsSpikes.class).isEqualTo(Spelling.of(Epochs.Kind.AUTO));
            return dialog.getPredicate(IsSpikes.class).or(automatic.and(looksSo));
        }
    }

    static final class Kinds extends Choices<Epochs.Kind> {
        Kinds() {
            super(Epochs.Kind.class);
        }
    }
}
