package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Measures rows of the table in docs/reference/scan.md anew, and holds the table to them. All rows take minutes, so
 * without {@code -Dscenarios=all} it takes the two families in which the scan is worst.
 */
class ScenariosTest {
    private static final int NETWORKS = 2;
    /** The constants were settled on seeds up to this. */
    private static final long LAST_USED_SEED = 90_000;

    static Set<String> families() {
        return "all".equals(System.getProperty("scenarios"))
                ? Scenarios.byFamily().keySet()
                : Set.of("Most units unrecorded", "Weights over two decades");
    }

    @ParameterizedTest
    @MethodSource("families")
    void theManualGivesTheMeasuredFigures(String name) throws IOException {
        Tally tally = measure(name);
        int real = tally.found() + tally.missed();
        String measured = String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d | %.2f |",
                name,
                real + tally.invented() + tally.rightlyAbsent(),
                real,
                tally.found(),
                tally.invented(),
                tally.wrongSign(),
                tally.matthewsCorrelation());
        System.out.println(measured);
        String[] claimed =
                Files.readAllLines(Path.of(System.getProperty("kineticising.root"), "docs/reference/scan.md")).stream()
                        .filter(line -> line.startsWith("| " + name + " |"))
                        .findFirst()
                        .orElseThrow()
                        .split(" ?\\| ?");
        // Another processor may round a pair to the other side of the threshold.
        assertThat(new int[] {real, tally.found(), tally.invented(), tally.wrongSign()})
                .as(measured)
                .satisfies(counts -> {
                    for (int column = 0; column < counts.length; column++) {
                        assertThat(counts[column]).isCloseTo(Integer.parseInt(claimed[3 + column]), within(1));
                    }
                });
    }

    /** Each family has its own stretch of the seeds. */
    private static Tally measure(String name) {
        long seed = LAST_USED_SEED;
        Tally tally = Tally.NONE;
        for (Map.Entry<String, List<? extends Scenario>> family :
                Scenarios.byFamily().entrySet()) {
            for (int network = 0; network < NETWORKS * family.getValue().size(); network++) {
                seed++;
                if (family.getKey().equals(name)) {
                    tally = tally.plus(
                            Tally.of(family.getValue().get(network / NETWORKS).simulate(seed)));
                }
            }
        }
        return tally;
    }
}
