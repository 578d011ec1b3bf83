package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Prints the table in docs/scan.md. It takes minutes, so it runs only when it is named. */
class ScenarioReport {
    private static final int NETWORKS = 2;

    @Test
    void printsTheTable() {
        long seed = 0;
        Tally all = Tally.NONE;
        for (Map.Entry<String, List<? extends Scenario>> family :
                Scenarios.byFamily().entrySet()) {
            Tally tally = Tally.NONE;
            for (Scenario scenario : family.getValue()) {
                for (int network = 0; network < NETWORKS; network++) {
                    tally = tally.plus(Tally.of(scenario.simulate(++seed)));
                }
            }
            print(family.getKey(), tally);
            all = all.plus(tally);
        }
        print("All", all);
        assertThat(all.invented()).isLessThan((all.found() + all.invented()) / 20);
    }

    private static void print(String name, Tally tally) {
        int real = tally.found() + tally.missed();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d | %.2f |%n",
                name,
                real + tally.invented() + tally.rightlyAbsent(),
                real,
                tally.found(),
                tally.invented(),
                tally.wrongSign(),
                tally.matthewsCorrelation());
    }
}
