package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;

/**
 * The units' means in each stratum.
 *
 * @param earlier as {@code [stratum][unit]}
 */
record StepMeans(List<double[]> earlier, List<double[]> later) {
    StepMeans select(int[] units) {
        return new StepMeans(select(earlier, units), select(later, units));
    }

    private static List<double[]> select(List<double[]> strata, int[] units) {
        return strata.stream()
                .map(means ->
                        Arrays.stream(units).mapToDouble(unit -> means[unit]).toArray())
                .toList();
    }

    /**
     * @param lag 0 for the earlier rows, and 1 for the later ones
     */
    double[] of(int unit, int lag) {
        return (lag == 0 ? earlier : later)
                .stream().mapToDouble(means -> means[unit]).toArray();
    }
}
