package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.correlations.Correlations;

/**
 * The fitted units' means in each stratum.
 *
 * @param earlier as {@code [stratum][unit]}
 */
record StepMeans(List<double[]> earlier, List<double[]> later) {
    /**
     * @param steps empty for a pooled fit
     */
    static StepMeans of(Problem problem, List<Correlations> steps) {
        StepMeans means = new StepMeans(new ArrayList<>(), new ArrayList<>());
        if (steps.isEmpty()) {
            means.add(problem.moments().within());
        }
        steps.forEach(step -> means.add(step.select(problem.units())));
        return means;
    }

    private void add(Correlations stratum) {
        earlier.add(stratum.mean());
        later.add(stratum.nextMean());
    }

    /**
     * @param lag 0 for the earlier rows, and 1 for the later ones
     */
    double[] of(int unit, int lag) {
        return (lag == 0 ? earlier : later)
                .stream().mapToDouble(means -> means[unit]).toArray();
    }
}
