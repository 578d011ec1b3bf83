package org.kineticising.knime.dialog;

import java.util.List;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.steps.layout.CorrelationsTable;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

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

    @Widget(title = "Ignore the times", description = """
            Takes the rows of each trial as successive steps, in the order of the table. Pseudotime needs this.
            """)
    boolean rowOrder = DEFAULTS.rowOrder;

    public PatternOptions options() {
        var options = new PatternOptions();
        options.unitsAs = Choices.parse("--units-as", PatternOptions.UnitsAs.class, unitsAs);
        if (options.unitsAs != PatternOptions.UnitsAs.ROWS) {
            options.trialColumn = ColumnChoices.forStep(trialColumn);
            options.timeColumn = ColumnChoices.forStep(timeColumn);
        }
        options.ignoreColumns = List.of(ignoreColumns);
        options.rowOrder = rowOrder;
        return options;
    }

    static final class Orientations extends Choices<PatternOptions.UnitsAs> {
        Orientations() {
            super(PatternOptions.UnitsAs.class);
        }

        @Override
        protected String label(PatternOptions.UnitsAs choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case COLUMNS -> "Columns";
                case ROWS -> "Rows";
            };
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
