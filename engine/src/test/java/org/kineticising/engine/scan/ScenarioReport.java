package org.kineticising.engine.scan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Prints the table in docs/scan.md. It takes minutes, so it runs only when it is named. */
class ScenarioReport {
    private static final int NETWORKS = 2;
    /** The constants were settled on seeds up to this. */
    private static final long LAST_USED_SEED = 90_000;

    @Test
    void printsTheTable() {
        long seed = LAST_USED_SEED;
        Tally all = Tally.NONE;
        SoftAssertions checks = new SoftAssertions();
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
            if (tally.found() > 0) {
                checks.assertThat(tally.falseShare()).as(family.getKey()).isLessThanOrEqualTo(0.08);
            }
        }
        print("All", all);
        checks.assertThat(all.falseShare()).isLessThan(0.05);
        checks.assertAll();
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
