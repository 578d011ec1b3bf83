package org.kineticising.engine.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Monitor;
import org.kineticising.engine.work.Work;

class LevelNetworkTest {
    private static final int[] ALL = {0, 1, 2, 3};
    private static final int[] STARTS = {0, 60, 130, 180, 260};
    private static final double TAU = 2;

    /** Unit 0 excites 1, and 1 inhibits 2. Times are uneven, trials unequal, and some levels missing. */
    private static Courses chain(double missing) {
        Random random = new Random(1);
        double[][] levels = new double[4][260];
        double[] times = new double[260];
        double[] state = new double[4];
        for (int row = 0; row < times.length; row++) {
            int ticks = Arrays.binarySearch(STARTS, row) >= 0 ? 200 : random.nextInt(5, 16);
            times[row] = row == 0 ? 0 : times[row - 1] + ticks * 0.1;
            for (int tick = 0; tick < ticks; tick++) {
                double[] inputs = {0, 2 * state[0], -state[1], 0};
                Arrays.setAll(
                        state,
                        unit -> state[unit] + 0.1 / TAU * (inputs[unit] - state[unit]) + 0.3 * random.nextGaussian());
            }
            for (int unit = 0; unit < 4; unit++) {
                levels[unit][row] = random.nextDouble() < missing ? Double.NaN : state[unit];
            }
        }
        return new Courses(levels, times, STARTS);
    }

    @Test
    void findsAChainWithItsSignsAndTimeConstant() {
        LevelNetwork network = LevelNetwork.infer(chain(0.05), ALL, 1, Work.onThreads(1));
        assertThat(network.probability(1, 0)).isGreaterThan(0.95);
        assertThat(network.probability(2, 1)).isGreaterThan(0.95);
        assertThat(network.coupling(1, 0)).isGreaterThan(2 * network.standardError(1, 0));
        assertThat(network.coupling(2, 1)).isLessThan(-2 * network.standardError(2, 1));
        assertThat(IntStream.range(0, 16).filter(pair -> network.probability(pair / 4, pair % 4) > 0.5))
                .hasSize(2);
        assertThat(network.timeConstant(3)).isCloseTo(TAU, withinPercentage(40));
    }

    @Test
    void threadsChangeNothingAndOnlyListedSourcesAreSearched() {
        Courses courses = chain(0.02);
        LevelNetwork one = LevelNetwork.infer(courses, new int[] {1}, 7, Work.onThreads(1));
        LevelNetwork three = LevelNetwork.infer(courses, new int[] {1}, 7, Work.onThreads(3));
        for (int target : new int[] {0, 2, 3}) {
            assertThat(three.coupling(target, 1)).isNotZero().isEqualTo(one.coupling(target, 1));
        }
        assertThat(one.probability(1, 0)).isZero();
    }

    @Test
    void canBeCancelled() {
        Work work = Work.onThreads(1).withMonitor(new Monitor() {
            private boolean begun;

            @Override
            public void progress(double fraction, String stage) {
                begun = true;
            }

            @Override
            public boolean cancelled() {
                return begun;
            }
        });
        assertThatThrownBy(() -> LevelNetwork.infer(chain(0), ALL, 1, work)).isInstanceOf(CancellationException.class);
    }

    /** Changes from a trial's first level are jointly normal, and the filter must give their quadratic form. */
    @Test
    void theFilterWhitensANoisyRelaxation() {
        double[] times = {0, 0.5, 1.5, 2.5, 6};
        double[] levels = {0.3, -1, 0.4, 2, 1};
        double measured = 0.4;
        double input = 0.7;
        DMatrixRMaj covariance = new DMatrixRMaj(4, 4);
        DMatrixRMaj surprise = new DMatrixRMaj(4, 1);
        for (int row = 1; row < 5; row++) {
            double kept = Math.exp(-times[row] / TAU);
            surprise.set(row - 1, levels[row] - kept * levels[0] - (1 - kept) * input);
            for (int other = 1; other < 5; other++) {
                double start = kept * Math.exp(-times[other] / TAU);
                double process = Math.exp(-Math.abs(times[row] - times[other]) / TAU) - start;
                covariance.set(
                        row - 1, other - 1, measured * (start + (row == other ? 1 : 0)) + (1 - measured) * process);
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(4, 1);
        CommonOps_DDRM.solve(covariance, surprise, solved);
        double expected = CommonOps_DDRM.dot(surprise, solved) * Math.pow(CommonOps_DDRM.det(covariance), 0.25);

        Courses courses = new Courses(new double[][] {levels}, times, new int[] {0, 5});
        Relaxation relaxation = new Relaxation(
                new Steps(courses), new CourseDesign(courses, Work.onThreads(1)).repeated, TAU, measured);
        double[] white = relaxation.response(levels);
        CourseArithmetic.add(white, -input, relaxation.regressor(new double[] {1, 1, 1, 1}));
        assertThat(CourseArithmetic.dot(white, white)).isCloseTo(expected, within(1e-10));
    }

    @Test
    void tabulatedBayesFactorsAreWithinTwoPercent() {
        Random random = new Random(1);
        for (int draw = 0; draw < 1000; draw++) {
            double exponent = random.nextDouble(-29, 29);
            double narrowing = Math.exp(-20 * random.nextDouble());
            assertThat(BayesFactors.of(exponent, narrowing))
                    .isCloseTo(Math.exp(exponent) * Math.pow(narrowing, BayesFactors.TRUST / 2), withinPercentage(2));
        }
    }

    @Test
    void surrogatesThatScoreAsWellAsTheSourcesLeaveNothingProbable() {
        Calibration fooled = new Calibration();
        Calibration sound = new Calibration();
        for (int pair = 0; pair < 200; pair++) {
            fooled.add(pair / 20.0, pair % 2 == 0);
            sound.add(pair / 20.0, false);
        }
        fooled.fit();
        sound.fit();
        assertThat(fooled.applyAsDouble(10)).isLessThan(0.5);
        assertThat(sound.applyAsDouble(10)).isGreaterThan(0.99);
    }

    @Test
    void onlyAShortcutBesideAPathLosesOdds() {
        // 0 drives 1, which drives 2 at even odds. The sources are listed in another order than the units.
        double[][] given = {{0, 0, 0}, {0, 1, 0}, {0.5, 0.9, 0}};
        assertThat(Shortcuts.discounted(given, new int[] {1, 0, 2})[2])
                .containsExactly(new double[] {0.5, 9 / (9 + 6.0), 0}, within(1e-12));
    }

    @Test
    void stillStretchesCountButOneOutlierDoesNot() {
        double[] levels = new Random(1).doubles(4000).toArray();
        Steps steps = new Steps(new Courses(
                new double[][] {levels},
                IntStream.range(0, 4000).asDoubleStream().toArray(),
                new int[] {0, 4000}));
        double[] outlying = levels.clone();
        outlying[2000] = 50;
        assertThat(Intermittency.of(outlying, steps).excess()).isEqualTo(1);
        // Moving for a tenth of the time, the unit has ten times its average noise, of which 2 are ordinary.
        Arrays.fill(levels, 400, 4000, 0.5);
        assertThat(Intermittency.of(levels, steps).excess()).isCloseTo(5, withinPercentage(15));
        assertThat(Intermittency.of(outlying, steps).liesStill()).isFalse();
        Arrays.fill(levels, 2, 400, 0.5);
        assertThat(Intermittency.of(levels, steps).liesStill()).isTrue();
    }

    @Test
    void librarySizesIgnoreTheOneGeneThatChanges() {
        double[][] counts = {{100, 200, 0}, {300, 600, 0}, {500, 1000, 0}, {400, 9000, 0}, {1, 0, 0}};
        double[] sizes = Scaling.librarySizes(counts);
        assertThat(sizes[1] / sizes[0]).isCloseTo(2, within(1e-12));
        assertThat(Scaling.evened(counts)[0][2]).isNaN();
    }
}
