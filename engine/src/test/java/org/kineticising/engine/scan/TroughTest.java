package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TroughTest {
    private final Lags lags = new Lags(25);

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void onlyADipOrALastingFallIsAValley(int side) {
        assertThat(valley(side, lag -> 50 + 200 * Math.exp(lag < 0 ? lag / 5.0 : -lag)))
                .isFalse();
        assertThat(valley(side, lag -> (200 - 4 * Math.abs(lag)) * (lag >= 2 && lag <= 4 ? 0.6 : 1)))
                .isTrue();
        assertThat(valley(side, lag -> lag < 2 ? 50 : 10)).isTrue();
    }

    /** For a response that begins at 2 ms and decays in 3 ms. */
    private boolean valley(int side, IntToDoubleFunction countAtLag) {
        double[] counts = new double[lags.bins()];
        Arrays.setAll(counts, bin -> countAtLag.applyAsDouble(side * (bin - lags.reach())));
        double[] exposure = new double[lags.bins()];
        Arrays.fill(exposure, 1);
        return Trough.under(Response.all(side, lags).get(Response.SHAPES + 2), counts, exposure);
    }
}
