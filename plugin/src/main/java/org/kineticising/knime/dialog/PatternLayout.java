package org.kineticising.knime.dialog;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** How to read a table of patterns or a series. */
@LoadDefaultsForAbsentFields
public final class PatternLayout implements NodeParameters {
    private static final PatternOptions DEFAULTS = new PatternOptions();

    @Widget(title = "Genes or cells are in", description = """
            Whether each unit is a column or, as in many expression tables, a row. Units in rows are named by the first
            column of text or else by the row IDs. <i>Auto</i> takes columns unless the first is headed like a list of
            genes or units, and asks if the table could be either.
            """)
    @ChoicesProvider(Orientations.class)
    @ValueReference(UnitsAreRows.class)
    String unitsAs = Spelling.of(DEFAULTS.unitsAs);

    @Widget(title = "Trial column", description = """
            Tells the trials or cells apart, so that no step leads from one into the next. Its usual name is
            <i>trial</i>. Without it, all rows are one trial.
            """)
    @ChoicesProvider(ColumnPicker.SeriesTrial.class)
    @Effect(predicate = NothingToName.class, type = EffectType.HIDE)
    String trialColumn = ColumnChoices.USUAL;

    @Widget(title = "Time column", description = """
            Orders the rows and shows gaps in the recording. Its usual name is <i>time</i>. Without it, the rows are
            successive steps.
            """)
    @ChoicesProvider(ColumnPicker.SeriesTime.class)
    @Effect(predicate = NothingToName.class, type = EffectType.HIDE)
    String timeColumn = ColumnChoices.USUAL;

    @Widget(title = "Columns to ignore", description = "Columns of numbers that are not units.")
    @ChoicesProvider(ColumnChoices.class)
    String[] ignoreColumns = DEFAULTS.ignoreColumns.toArray(String[]::new);

    @Widget(title = "Ignore the times", description = Texts.ROW_ORDER)
    boolean rowOrder = DEFAULTS.rowOrder;

    @Widget(title = "Frame rate (Hz)", description = Texts.FRAME_RATE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    @Advanced
    Optional<Double> frameRate = Optionals.boxed(DEFAULTS.frameRate);

    @Widget(title = "Sample names", description = Texts.SAMPLE_NAMES)
    @Advanced
    String sampleNames = "";

    @Widget(title = Splitting.TITLE, description = Splitting.DESCRIPTION)
    @Migration(Splitting.class)
    @Advanced
    boolean noSplit;

    public PatternOptions options() {
        PatternOptions options = Controls.read(this, PatternOptions.OPTIONS);
        // Not as one text, since a column's name may hold a comma.
        options.ignoreColumns = List.of(ignoreColumns);
        if (options.unitsAs == PatternOptions.UnitsAs.ROWS) {
            options.trialColumn = "";
            options.timeColumn = "";
        }
        return options;
    }

    /** For the readers too. */
    public static final class Orientations extends Choices<PatternOptions.UnitsAs> {
        Orientations() {
            super(PatternOptions.UnitsAs.class);
        }
    }

    static final class UnitsAreRows extends Chosen {
        UnitsAreRows() {
            super(PatternOptions.UnitsAs.ROWS);
        }
    }

    /** Infer also takes correlations, to which none of these options applies. */
    public static final class ReadsCorrelations implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> input.getInTableSpec(0)
                    .filter(spec -> CorrelationsTable.matches(InputTable.of(spec, "the input table")))
                    .isPresent());
        }
    }

    /** A control's own effect replaces that of its group, so it has to repeat it. */
    static final class NothingToName implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(UnitsAreRows.class).or(dialog.getPredicate(ReadsCorrelations.class));
        }
    }
}
