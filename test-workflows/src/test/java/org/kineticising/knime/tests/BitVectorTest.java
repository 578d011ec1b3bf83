package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.vector.bitvector.SparseBitVectorCell;
import org.knime.core.data.vector.bitvector.SparseBitVectorCellFactory;

class BitVectorTest extends NodeTests {
    private static Sheet vectors(DataType type, String... names) {
        var column = new DataColumnSpecCreator("spins", type);
        column.setElementNames(names.length == 0 ? null : names);
        return new Sheet(new DataTableSpec(column.createSpec()), new ArrayList<>());
    }

    private static DataCell sparse(int... spins) {
        var vector = new SparseBitVectorCellFactory(spins.length);
        IntStream.range(0, spins.length).filter(unit -> spins[unit] > 0).forEach(vector::set);
        return vector.createDataCell();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 64, 70})
    void oneColumnGivesTheSameAsManyAndKeepsTheNames(int units) throws Exception {
        WorkflowNode columns = workflow.add(GENERATE).set("units", units, "steps", 500);
        WorkflowNode packed = workflow.add(GENERATE).set("units", units, "steps", 500, "bitVector", true);
        assertThat(packed.sheet(0).names()).containsExactly("trial", "time", "pattern");
        Sheet expected = columns.then(CORRELATE).sheet(0);
        Sheet actual = packed.then(CORRELATE).sheet(0);
        assertThat(actual.names()).isEqualTo(expected.names());
        assertThat(actual.values()).isEqualTo(expected.values());
    }

    @Test
    void knimesOwnNodeExpandsItByName() throws Exception {
        WorkflowNode bin = feed(Recordings.spikes(), BIN).set("bitVector", true).run();
        Sheet expanded = bin.then(KnimeNode.EXPAND_BIT_VECTOR).sheet(0);
        Sheet columns = feed(Recordings.spikes(), BIN).sheet(0);
        assertThat(Arrays.stream(expanded.numbers("B")).map(bit -> 2 * bit - 1).toArray())
                .isEqualTo(columns.numbers("B"));
    }

    @Test
    void sparseVectorsWithoutNamesAreNumbered() throws Exception {
        Sheet table = vectors(SparseBitVectorCell.TYPE);
        Arrays.stream(Recordings.spins()).forEach(step -> table.row(sparse(step)));
        Sheet couplings = feed(table, INFER).sheet(0);
        assertThat(couplings.numbers("spins 0"))
                .isEqualTo(feed(Recordings.patterns(), INFER).sheet(0).numbers("A"));
    }

    @Test
    void aRowWithAMissingStateIsAMissingVector() throws Exception {
        WorkflowNode binarize =
                feed(Recordings.patterns().row(null, 1), BINARIZE).set("bitVector", true);
        assertThat(binarize.sheet(0).cells("pattern"))
                .filteredOn(DataCell::isMissing)
                .hasSize(1);
        assertThat(binarize.then(CORRELATE).sheet(0).numbers("transitions")).containsOnly(Recordings.STEPS - 1);
    }

    @Test
    void aVectorOfAnotherLengthIsRefused() throws Exception {
        Sheet table =
                vectors(SparseBitVectorCell.TYPE, "A", "B").row(sparse(1, -1)).row(sparse(1, 1, 1));
        assertThat(feed(table, CORRELATE).failure()).contains("row \"Row1\"", "3 bits", "2 units");
    }
}
