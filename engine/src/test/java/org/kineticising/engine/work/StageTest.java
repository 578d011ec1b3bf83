package org.kineticising.engine.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StageTest {
    @Test
    void aLongStageSaysHowLongItsRestTakes() {
        Stage stage = new Stage("Fitting", 0.8);
        assertThat(stage.label(0.2, 1000)).isEqualTo("Fitting");
        assertThat(stage.label(0.21, 1001)).isEqualTo("Fitting");
        assertThat(stage.label(0.3, 1060)).isEqualTo("Fitting, about 5 min left");
        assertThat(stage.label(0.7, 1100)).isEqualTo("Fitting, about 20 s left");
    }
}
