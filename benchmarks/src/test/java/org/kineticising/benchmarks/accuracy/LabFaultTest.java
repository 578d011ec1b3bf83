package org.kineticising.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.simulation.RandomNetworks;

/** One or two seeds of what {@link ConfoundReport} measures on ten, so the bounds allow for chance. */
class LabFaultTest {
    private static final InferenceOptions DEFAULTS = InferenceOptions.withDefaults();

    @ParameterizedTest
    @EnumSource(
            names = {
                "RANDOM_WALKS",
                "SLOW_NOISE",
                "BLEACHING",
                "CALCIUM",
                "TRIAL_OFFSETS",
                "SHORT_TRIALS",
                "COME_AND_GO",
                "PACEMAKERS",
                "TRIAL_GAIN"
            })
    void unconnectedUnitsGetNoNetwork(LabFault fault) {
        LabFault.Outcome outcome = fault.measure(DEFAULTS, false, 1, 1);
        assertThat(outcome.wrong()).isLessThanOrEqualTo(2);
        assertThat(outcome.discounted()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"WAVE", "SLOW_SWEEP", "FEW_RESPOND"})
    void theEdgesOfALateDriveAreInDoubt(LabFault fault) {
        LabFault.Outcome outcome = fault.measure(DEFAULTS, false, 1, 1);
        assertThat(outcome.wrong()).isGreaterThan(2);
        assertThat(outcome.trusted().wrong()).isZero();
    }

    @Test
    void unrecordedUnitsPutOnlyTheWeakerEdgesInDoubt() {
        LabFault.Outcome half = LabFault.HALF_RECORDED.measure(DEFAULTS, false, 1, 1);
        assertThat(half.falseShare()).isGreaterThan(0.15);
        assertThat(half.trusted().falseShare()).isLessThanOrEqualTo(0.1);
        assertThat(half.trusted().found()).isGreaterThan(0.4);
        LabFault.Outcome all = LabFault.ALL_RECORDED.measure(DEFAULTS, false, 1, 2);
        assertThat(all.warned()).isZero();
        assertThat(all.trusted().found()).isGreaterThan(0.9);
    }

    @Test
    void silencingIsPredictedWithinItsErrors() {
        Silencing.Outcome outcome = Silencing.measure(seed -> RandomNetworks.regular(30, 6, 0.6, seed), 1, 1, 6);
        assertThat(outcome.explained()).isGreaterThan(0.97);
        assertThat(outcome.covered()).isGreaterThan(0.9);
    }

    @Test
    void aNetworkIsFoundUnderADrive() {
        for (boolean fromCorrelations : new boolean[] {false, true}) {
            LabFault.Outcome outcome = LabFault.RHYTHM.measure(DEFAULTS, fromCorrelations, 1, 1);
            assertThat(outcome.falseShare()).isLessThanOrEqualTo(0.1);
            assertThat(outcome.found()).isGreaterThanOrEqualTo(0.95);
        }
    }

    @Test
    void whatIsNotDiscountedIsInDoubt() {
        assertThat(LabFault.SLOW_NOISE.measure(DEFAULTS, true, 1, 2).warned()).isEqualTo(1);
        assertThat(LabFault.SLOW_NOISE
                        .measure(DEFAULTS.withMethod(Method.MF), false, 1, 2)
                        .warned())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ML"})
    void fewSamplesKeepTheErrorRate(Method method) {
        assertThat(LabFault.COIN_FLIPS
                        .measure(DEFAULTS.withMethod(method), false, 2, 1)
                        .wrong())
                .isLessThanOrEqualTo(1);
        LabFault.Outcome outcome = LabFault.FOUR_STEPS.measure(DEFAULTS.withMethod(method), false, 1, 4);
        assertThat(outcome.falseShare()).isLessThanOrEqualTo(0.07);
        assertThat(outcome.found()).isGreaterThan(0.3);
    }
}
