package org.kineticising.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A node promises its output columns before it runs, so each step must keep that promise. */
class PreviewTest {
    private final Context context = Context.silent();
    private final Generate.Options generate = new Generate.Options();
    private Generate.Result generated;

    @BeforeEach
    void simulate() {
        generate.units = 4;
        generate.steps = 3;
        generate.trials = 200;
        generated = Generate.run(Optional.empty(), Optional.empty(), generate, context);
    }

    private static Table columnsOf(Table table) {
        return Table.empty(table.columns());
    }

    private static void assertSameColumns(Record promised, Record delivered) {
        assertThat(promised)
                .usingRecursiveComparison()
                .withEqualsForType((first, second) -> first.columns().equals(second.columns()), Table.class)
                .isEqualTo(delivered);
    }

    @ParameterizedTest
    @EnumSource(Infer.Timing.class)
    void fromPatternsToAThresholdedNetwork(Infer.Timing timing) {
        assertSameColumns(Generate.preview(Optional.empty(), generate).orElseThrow(), generated);
        Correlate.Options correlate = new Correlate.Options();
        correlate.perTime = timing != Infer.Timing.POOLED;
        correlate.recording = "first";
        Table correlations = Correlate.run(generated.patterns(), correlate, context);
        assertThat(Correlate.preview(columnsOf(generated.patterns()), correlate)
                        .orElseThrow()
                        .columns())
                .isEqualTo(correlations.columns());

        Infer.Options infer = new Infer.Options();
        infer.timing = timing;
        Infer.Result inferred = Infer.run(correlations, infer, context);
        assertSameColumns(Infer.preview(columnsOf(correlations), infer).orElseThrow(), inferred);
        assertSameColumns(Infer.preview(columnsOf(generated.patterns()), infer).orElseThrow(), inferred);

        Threshold.Options threshold = new Threshold.Options();
        assertThat(Threshold.preview(columnsOf(inferred.edges()), threshold)
                        .edges()
                        .columns())
                .isEqualTo(Threshold.run(inferred.edges(), threshold, context)
                        .edges()
                        .columns());

        Forward.Options forward = new Forward.Options();
        forward.steps = 2;
        Forward.Inputs inputs =
                new Forward.Inputs(inferred.couplings(), Optional.empty(), Optional.empty(), Optional.of(correlations));
        assertSameColumns(Forward.preview(inputs, forward).orElseThrow(), Forward.run(inputs, forward, context));
    }

    @Test
    void aLeftOutUnitSurvivesAReaderThatTypesEmptyColumnsAsText() {
        List<Column> columns =
                List.of(Column.text("target"), Column.number("a"), Column.text("silent"), Column.text("note"));
        Table table = new ComputedTable(
                columns,
                2,
                (row, cells) -> cells.text(row == 0 ? "a" : "silent")
                        .number(row == 0 ? 0.5 : Double.NaN)
                        .text("")
                        .text("fine"));
        assertThat(CouplingsTable.units(columnsOf(table), new NetworkOptions())).isEmpty();
        assertThat(CouplingsTable.read(table, new NetworkOptions(), context).leftOut())
                .containsExactly("silent");
    }
}
