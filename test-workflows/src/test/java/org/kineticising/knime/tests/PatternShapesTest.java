package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Tables of patterns as labs keep them. */
class PatternShapesTest extends NodeTests {
    private final int[][] spins = Recordings.spins();

    private void assertSameAsTheCleanTable(WorkflowNode infer) throws Exception {
        assertThat(infer.sheet(0).values())
                .isEqualTo(feed(Recordings.patterns(), INFER).sheet(0).values());
    }

    @Test
    void rowIdsNameUnitsThatAreRows() throws Exception {
        Sheet table = Sheet.withColumns(IntStream.range(0, spins.length)
                .mapToObj(step -> "t" + step + ":int")
                .toArray(String[]::new));
        table.keyedRow("A", Arrays.stream(spins).map(step -> step[0]).toArray());
        table.keyedRow("B", Arrays.stream(spins).map(step -> step[1]).toArray());
        assertSameAsTheCleanTable(feed(table, INFER));
        assertSameAsTheCleanTable(feed(table, INFER).set("patterns/unitsAs", "rows"));
    }

    @Test
    void rowIdsNameTheTargetsOfAMatrix() throws Exception {
        Sheet matrix =
                Sheet.withColumns("A:double", "B:double").keyedRow("B", 0.7, 0).keyedRow("A", 0, 0);
        assertThat(feed(matrix, THRESHOLD).set("rule", "min-abs").sheet(0).arrows())
                .containsExactly("A -> B");
    }

    @Test
    void unsortedRowsWithTextBesideThem() throws Exception {
        Sheet table = Sheet.withColumns("A:int", "note", "Time:double", "B:int");
        IntStream.range(0, spins.length).forEach(step -> table.row(spins[step][0], "fine", step * 0.1, spins[step][1]));
        Collections.shuffle(table.rows(), new Random(1));
        WorkflowNode infer = feed(table, INFER);
        assertSameAsTheCleanTable(infer);
        assertThat(infer.message()).contains("\"note\"");
    }

    @Test
    void trialsOfUnequalLengthOrOfOneRow() throws Exception {
        Sheet table = Sheet.withColumns("trial", "A:int", "B:int");
        IntStream.range(0, spins.length)
                .forEach(step ->
                        table.row(step == 0 ? "one" : step < 50 ? "short" : "long", spins[step][0], spins[step][1]));
        assertThat(feed(table, CORRELATE).sheet(0).numbers("transitions")).containsOnly(spins.length - 3);
    }

    @Test
    void repeatedTimesAreRefusedUnlessTheRowOrderIsUsed() throws Exception {
        Sheet table = Sheet.withColumns("time:int", "A:int", "B:int");
        IntStream.range(0, spins.length).forEach(step -> table.row(step / 2, spins[step][0], spins[step][1]));
        WorkflowNode infer = feed(table, INFER);
        assertThat(infer.failure()).contains("'Ignore the times'");
        assertSameAsTheCleanTable(infer.set("patterns/rowOrder", true));
    }

    @Test
    void aGapInTimeIsNoTransition() throws Exception {
        Sheet table = Sheet.withColumns("time:long", "A:int", "B:int");
        IntStream.range(0, spins.length)
                .forEach(step -> table.row(step < 100 ? step : step + 5, spins[step][0], spins[step][1]));
        WorkflowNode correlate = feed(table, CORRELATE);
        assertThat(correlate.sheet(0).numbers("transitions")).containsOnly(spins.length - 2);
        assertThat(correlate.message()).contains("1 transition across a gap");
    }

    @Test
    void anEmptyTableIsRefused() throws Exception {
        assertThat(feed(Sheet.withColumns("A:int", "B:int"), INFER).failure()).contains("has no rows");
        assertThat(feed(Sheet.withColumns(), INFER).failure()).contains("no column of numbers");
    }

    @Test
    void oneUnitHasACouplingToItselfAndNoEdges() throws Exception {
        Sheet table = Sheet.withColumns("A:int");
        Arrays.stream(spins).forEach(step -> table.row(step[0]));
        WorkflowNode infer = feed(table, INFER);
        assertThat(infer.sheet(0).number("A")).isCloseTo(0, within(0.15));
        assertThat(infer.sheet(1).rows()).isEmpty();
    }

    @Test
    void unitsNamedLikeOurColumns() throws Exception {
        WorkflowNode infer = feed(Recordings.patterns("target:int", "statistic:int"), CORRELATE)
                .then(INFER);
        assertThat(infer.sheet(0).names()).containsExactly("target", "field", "target (unit)", "statistic", "doubt");
        assertThat(infer.then(THRESHOLD).set("rule", "top", "top", 1).sheet(0).arrows())
                .containsExactly("target -> statistic");
    }
}
