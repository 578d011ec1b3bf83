package org.kineticising.knime.dialog;

import java.util.OptionalDouble;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** How to read a table of spike times. */
@LoadDefaultsForAbsentFields
public final class SpikeLayout implements NodeParameters {
    private static final SpikeOptions DEFAULTS = new SpikeOptions();

    @Widget(title = "Layout of the spikes", description = Texts.SPIKE_LAYOUT)
    @ChoicesProvider(Layouts.class)
    @ValueReference(IsWide.class)
    String layout = Spelling.of(DEFAULTS.layout);

    @Widget(title = "Unit column", description = "Names the neuron or electrode. Its usual name is <i>unit</i>.")
    @ChoicesProvider(ColumnPicker.SpikeUnit.class)
    @Effect(predicate = IsWide.class, type = EffectType.HIDE)
    String unitColumn = ColumnChoices.USUAL;

    @Widget(title = "Time column", description = "The time of each spike. Its usual name is <i>time</i>.")
    @ChoicesProvider(ColumnPicker.SpikeTime.class)
    @Effect(predicate = IsWide.class, type = EffectType.HIDE)
    String timeColumn = ColumnChoices.USUAL;

    @Widget(title = "Trial column", description = """
            Tells the trials apart, each with its own clock. Its usual name is <i>trial</i>. Without it, all spikes are
            one recording.
            """)
    @ChoicesProvider(ColumnPicker.SpikeTrial.class)
    String trialColumn = ColumnChoices.USUAL;

    @Widget(title = "Well column", description = "Tells the wells of a plate apart. Each is a network of its own.")
    @ChoicesProvider(ColumnPicker.SpikeWell.class)
    @Effect(predicate = IsWide.class, type = EffectType.HIDE)
    String wellColumn = ColumnChoices.USUAL;

    @Widget(title = "Time unit", description = Texts.TIME_UNIT)
    @ChoicesProvider(TimeUnits.class)
    @ValueReference(InSamples.class)
    String timeUnit = Spelling.of(DEFAULTS.timeUnit);

    @Widget(title = "Sampling rate (Hz)", description = "Samples per second. It is used only for times in samples.")
    @Effect(predicate = InSamples.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    double samplingRate = DEFAULTS.samplingRate.orElse(0);

    @Widget(title = "Only units labelled good", description = Texts.GOOD_ONLY)
    boolean goodOnly = DEFAULTS.goodOnly;

    @Widget(title = "New trial when the clock restarts", description = Texts.SPLIT_AT_RESTARTS)
    @Advanced
    boolean splitAtRestarts = DEFAULTS.splitAtRestarts;

    @Widget(title = Splitting.TITLE, description = Splitting.DESCRIPTION)
    @Migration(Splitting.class)
    @Advanced
    boolean noSplit;

    public SpikeOptions options() {
        SpikeOptions options = Controls.read(this, SpikeOptions.OPTIONS);
        if (options.timeUnit != SpikeOptions.TimeUnit.SAMPLES) {
            options.samplingRate = OptionalDouble.empty();
        }
        return options;
    }

    /** For the reader too. */
    public static final class Layouts extends Choices<SpikeOptions.Layout> {
        Layouts() {
            super(SpikeOptions.Layout.class);
        }

        @Override
        protected String label(SpikeOptions.Layout choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case LONG -> "Long (a row per spike)";
                case WIDE -> "Wide (a column per unit)";
            };
        }
    }

    /** For the reader too. */
    public static final class TimeUnits extends Choices<SpikeOptions.TimeUnit> {
        TimeUnits() {
            super(SpikeOptions.TimeUnit.class);
        }

        @Override
        protected String label(SpikeOptions.TimeUnit choice) {
            return switch (choice) {
                case S -> "Seconds";
                case MS -> "Milliseconds";
                case US -> "Microseconds";
                case SAMPLES -> "Samples";
                case AUTO -> "Auto";
            };
        }
    }

    static final class IsWide extends Chosen {
        IsWide() {
            super(SpikeOptions.Layout.WIDE);
        }
    }

    static final class InSamples extends Chosen {
        InSamples() {
            super(SpikeOptions.TimeUnit.SAMPLES);
        }
    }
}
