package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;

/**
 * Times Infer on a long table beside the time KNIME takes to hand over that table's cells. It is not part of the
 * build: ask for it with {@code -Dtest=InferBenchmark}.
 */
class InferBenchmark extends NodeTests {
    private static final int ROWS = 1_000_000;
    private static final int UNITS = 100;
    private static final int ROUNDS = 5;

    @Test
    void inferBesideIterating() throws Exception {
        WorkflowNode columns = generate(false);
        WorkflowNode vectors = generate(true);
        double[][] seconds = new double[3][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[0][round] = time(() -> assertThat(sum(columns.table(0))).isPositive());
            WorkflowNode fromColumns = columns.then(INFER);
            WorkflowNode fromVectors = vectors.then(INFER);
            seconds[1][round] = time(fromColumns::run);
            seconds[2][round] = time(fromVectors::run);
            assertThat(fromVectors.sheet(0).values())
                    .isEqualTo(fromColumns.sheet(0).values());
        }
        List<String> names = List.of("Iterating the table", "Infer from columns", "Infer from bit vectors");
        for (int task = 0; task < names.size(); task++) {
            Arrays.sort(seconds[task]);
            double median = seconds[task][ROUNDS / 2];
            System.out.printf(
                    Locale.ROOT,
                    "%-24s median %.2f s (%.2f to %.2f), %.2f times iterating%n",
                    names.get(task),
                    median,
                    seconds[task][0],
                    seconds[task][ROUNDS - 1],
                    median / seconds[0][ROUNDS / 2]);
        }
    }

    private WorkflowNode generate(boolean packed) throws Exception {
        return workflow.add(GENERATE)
                .set("units", UNITS, "steps", ROWS, "bitVector", packed)
                .run();
    }

    /** Reads each cell once, which is the least that any node has to do. */
    private static double sum(BufferedDataTable table) {
        double sum = 0;
        for (DataRow row : table) {
            for (int column = 0; column < row.getNumCells(); column++) {
                sum += ((DoubleValue) row.getCell(column)).getDoubleValue();
            }
        }
        return sum;
    }

    private interface Task {
        void run() throws Exception;
    }

    private static double time(Task task) throws Exception {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
