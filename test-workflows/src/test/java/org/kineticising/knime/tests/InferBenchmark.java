package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;

/**
 * Times Infer on a long table beside the time KNIME takes to hand over that table's cells. It is not part of the
 * build: ask for it with {@code -Dtest=InferBenchmark}.
 */
class InferBenchmark extends NodeTests {
    private static final int ROWS = Integer.getInteger("kineticising.rows", 1_000_000);
    private static final int UNITS = 100;
    private static final int ROUNDS = 3;
    private static final String ITERATING = "Iterating the table";

    private final Map<String, double[]> seconds = new LinkedHashMap<>();

    @ParameterizedTest
    @EnumSource(names = {"CacheOnDisc", "CacheInMemory"})
    void inferBesideIterating(MemoryPolicy policy) throws Exception {
        WorkflowNode columns = generate(false, policy);
        WorkflowNode vectors = generate(true, policy);
        // Round 0 warms up, and is not counted.
        for (int round = 0; round <= ROUNDS; round++) {
            WorkflowNode fromColumns = columns.then(INFER).set("method", "mf");
            WorkflowNode fromVectors = vectors.then(INFER).set("method", "mf");
            time(ITERATING, round, () -> assertThat(sum(columns.table(0))).isPositive());
            time("Infer, mf", round, fromColumns::run);
            time("Infer, auto", round, columns.then(INFER)::run);
            time("Infer, mf, bit vectors", round, fromVectors::run);
            assertThat(fromVectors.sheet(0).values())
                    .isEqualTo(fromColumns.sheet(0).values());
        }
        seconds.values().forEach(times -> Arrays.sort(times, 1, times.length));
        int median = 1 + ROUNDS / 2;
        seconds.forEach((task, times) -> System.out.printf(
                Locale.ROOT,
                "%-14s %-24s median %5.2f s (%.2f to %.2f), %.2f times iterating%n",
                policy,
                task,
                times[median],
                times[1],
                times[ROUNDS],
                times[median] / seconds.get(ITERATING)[median]));
    }

    private WorkflowNode generate(boolean packed, MemoryPolicy policy) throws Exception {
        WorkflowNode node = workflow.add(GENERATE).set("units", UNITS, "steps", ROWS, "bitVector", packed);
        var settings = new NodeSettings("node");
        workflow.manager().saveNodeSettings(node.id(), settings);
        settings.getNodeSettings("internal_node_subsettings").addString("memory_policy", policy.name());
        workflow.manager().loadNodeSettings(node.id(), settings);
        return node.run();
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

    private void time(String name, int round, Task task) throws Exception {
        long start = System.nanoTime();
        task.run();
        seconds.computeIfAbsent(name, absent -> new double[ROUNDS + 1])[round] = (System.nanoTime() - start) / 1e9;
    }
}
