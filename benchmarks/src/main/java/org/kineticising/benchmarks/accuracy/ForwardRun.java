package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.steps.Forward;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.table.Table;

/** A dense network simulated from random starts, with its measured moments at each step. */
public record ForwardRun(CouplingsTable network, List<Correlations> measured) {

    /** The patterns are never kept: 500,000 trials of 31 steps of 200 units would take 390 MB even as bits. */
    public static ForwardRun of(int units, double beta, int trials, int steps) {
        CouplingsTable network =
                Runs.couplings(Runs.generate(Runs.dense(units, beta, 1, 1)).couplings());
        Simulation simulation = new Simulation(Dynamics.of(network.networks().get(0)), steps + 1, 0, 1);
        return new ForwardRun(network, simulation.correlationsPerStep(trials, Runs.CONTEXT.work()));
    }

    private Forward.Result forward(Approximation method, Optional<Table> correlations) {
        Forward.Options options = new Forward.Options();
        options.method = method;
        options.steps = measured.size();
        return Forward.run(
                new Forward.Inputs(network.toTable(), Optional.empty(), Optional.empty(), correlations),
                options,
                Runs.CONTEXT);
    }

    /** All units at times 1 and later. */
    public double[] measuredMeans() {
        return measured.stream()
                .flatMapToDouble(step -> Arrays.stream(step.nextMean()))
                .toArray();
    }

    public double[] predictedMeans(Approximation method) {
        UnitSeries means =
                UnitSeries.read(forward(method, Optional.empty()).magnetizations(), network.units(), Runs.CONTEXT);
        return Arrays.stream(means.values())
                .skip(1)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public double rootMeanSquareError(Approximation method) {
        return Math.sqrt(Runs.meanSquaredError(measuredMeans(), predictedMeans(method)));
    }

    /** D beside each method's AJC, at the last step. */
    public Table lastPredictions() {
        Table last = new CorrelationsTable(network.units(), Times.NONE, List.of(measured.get(measured.size() - 1)))
                .toTable("");
        return forward(Approximation.MF, Optional.of(last)).predicted();
    }
}
