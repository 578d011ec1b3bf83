package org.kineticising.benchmarks.accuracy;

import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;

/**
 * The default method's mean squared error beside those of its two parts.
 *
 * @param meanFieldShare of the units, that the default left to MF
 */
record DefaultErrors(double auto, double ml, double mf, double meanFieldShare) {

    static DefaultErrors of(Generate.Options options) {
        Generate.Result truth = Runs.generate(options);
        Infer.Result auto = Runs.infer(truth.patterns(), Method.AUTO);
        return new DefaultErrors(
                Runs.meanSquaredError(auto, truth),
                Runs.meanSquaredError(Runs.infer(truth.patterns(), Method.ML), truth),
                Runs.meanSquaredError(Runs.infer(truth.patterns(), Method.MF), truth),
                (double) IntStream.range(0, options.units)
                                .filter(Runs.fittedBy(auto, Method.MF))
                                .count()
                        / options.units);
    }
}
