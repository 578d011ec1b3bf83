package org.kineticising.benchmarks.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.Compare;
import org.kineticising.steps.table.Table;

/** Small versions of the benchmarks in docs/reference/levels.md. */
class LevelsAccuracyTest {
    @ParameterizedTest
    @EnumSource(UnconnectedSeries.class)
    void unconnectedSeriesGetAtMostOneEdge(UnconnectedSeries kind) {
        assertThat(LevelsAccuracy.meanCalls(kind, 16, 4, 16, 1)).isLessThanOrEqualTo(1);
    }

    @Test
    void countsFromOtherKineticsAreRankedWellAndCalledWithCare() {
        Experiment experiment = CountedGenes.simulate(24, CountedGenes.unevenTimes(10), 30, 0.6, 1);
        Outcome outcome = Outcome.of(Outcome.fromLevels(experiment.series()), experiment.truth());
        assertThat(outcome.averagePrecision()).isGreaterThan(0.5);
        assertThat(outcome.calls()).isPositive();
        assertThat(outcome.falseCalls()).isLessThanOrEqualTo(1 + outcome.calls() / 10);
    }

    @Test
    void linksAreScoredByTheirRanks() {
        // The true ones rank first and third.
        assertThat(LinksAccuracy.averagePrecision(new double[] {0.3, 0.1, 0.2, 0.4}, edge -> edge < 2))
                .isCloseTo((1 + 2.0 / 3) / 2, within(1e-12));
    }

    @Test
    void genesThatAreSwitchedOffMakeNoNetwork() {
        // In this network, seven genes fall silent within the first tenth of the series.
        long seed = new SplittableRandom(77).nextLong();
        Experiment experiment = CountedGenes.simulate(30, Experiment.evenTimes(300, 1), 1, 0.6, seed);
        assertThat(Outcome.of(Outcome.fromLevels(experiment.series()), experiment.truth())
                        .falseCalls())
                .isLessThanOrEqualTo(3);
    }

    /** One recording of the calcium events in docs/reference/accuracy.md. Recordings differ by about 0.05. */
    @Test
    void eventsRecoverBleachingCells() {
        Experiment experiment = ImagedCells.simulate(40, 30, 600, 0.1, 5, 1);
        Table edges = Outcome.fromBinarized(experiment.series(), Binarize.Rule.EVENTS, false);
        Outcome outcome = Outcome.of(edges, experiment.truth());
        assertThat(outcome.averagePrecision()).isCloseTo(0.49, within(0.1));
        assertThat(Outcome.of(edges, experiment.truth(), Compare.RankBy.P).averagePrecision())
                .isCloseTo(0.66, within(0.1));
        assertThat(outcome.calls()).isGreaterThan(25);
        assertThat(outcome.falseCalls()).isLessThanOrEqualTo(outcome.calls() / 7);
    }
}
