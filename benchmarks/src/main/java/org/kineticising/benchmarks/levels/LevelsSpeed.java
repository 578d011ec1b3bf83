package org.kineticising.benchmarks.levels;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.table.Table;

/** Times Infer Couplings from Levels on 10 trials of 21 times. The first size includes the JIT's warming up. */
public final class LevelsSpeed {
    private static final int TOO_MANY = 20_000;

    private LevelsSpeed() {}

    /**
     * @param sizes numbers of genes, or none for 100, 1,000 and 20,000
     */
    public static void print(List<String> sizes) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Markdown.table("Infer Couplings from Levels, 210 rows", "Genes", "Seconds", "CPU seconds", "Result");
        for (int genes : sizes.isEmpty()
                ? List.of(100, 1000, TOO_MANY)
                : sizes.stream().map(Integer::valueOf).toList()) {
            Experiment experiment = genes < TOO_MANY ? PerturbedGenes.simulate(genes, 10, 1) : noise(genes);
            long cpu = system.getProcessCpuTime();
            long start = System.nanoTime();
            Optional<Table> edges;
            try {
                edges = Optional.of(Outcome.fromLevels(experiment.series()));
                Runs.numbers(edges.get(), "coupling");
            } catch (BadInputException refused) {
                edges = Optional.empty();
            }
            Markdown.row(
                    "%,d | %.1f | %.1f | %s",
                    genes,
                    (System.nanoTime() - start) / 1e9,
                    (system.getProcessCpuTime() - cpu) / 1e9,
                    edges.map(found -> Outcome.of(found, experiment.truth()))
                            .map(outcome -> String.format(
                                    Locale.ROOT,
                                    "Average precision %.2f, and %s calls false",
                                    outcome.averagePrecision(),
                                    outcome.falseOfCalls()))
                            .orElse("Refused, with ways to narrow them down"));
        }
    }

    private static Experiment noise(int genes) {
        Random random = new Random(1);
        return Experiment.of(
                Stream.generate(() -> random.doubles(210).toArray())
                        .limit(genes)
                        .toArray(double[][]::new),
                Experiment.evenTimes(21, 1),
                new int[0][]);
    }
}
