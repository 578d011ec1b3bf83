package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;

/** The settings of a simulated recording. Times are in milliseconds and rates in hertz, unless named otherwise. */
final class Circuit implements Scenario {
    /** Unrecorded events that decay with the time constant. Each reaches half of a fixed share of the units. */
    record SharedInput(double rate, double timeConstant, double strength, double share) {}

    /** A noisy rhythm. Each unit follows it with a phase of up to {@code phaseSpread} radians. */
    record Rhythm(double frequency, double strength, double phaseSpread) {}

    int units = 20;
    int hiddenUnits;
    int hubs;
    double hubReach;
    double weightDecades;
    boolean mixedSigns;
    double seconds = 1800;
    boolean integrateAndFire;
    double medianRate = 3;
    double density = 0.08;
    double inhibitoryShare = 0.25;
    double strength = 1;
    double longestDelay = 5;
    double shortestTimeConstant = 1;
    double longestTimeConstant = 5;
    double slowModulation = 0.4;
    double burstProbability;
    double burstInterval;
    double refractoryTime = 2.5;
    double latencySpread;
    double deadTime;
    boolean reciprocal;
    double tick;
    int trials = 1;
    Rhythm rhythm = new Rhythm(0, 0, 0);
    final List<SharedInput> sharedInputs = new ArrayList<>();

    @Override
    public Recording simulate(long seed) {
        return CircuitSimulator.simulate(this, seed);
    }

    Circuit size(int recorded, int hidden, double duration) {
        units = recorded;
        hiddenUnits = hidden;
        seconds = duration;
        return this;
    }

    /** Unrecorded excitatory units, each of which reaches this share of the others. */
    Circuit hubs(int count, double reach) {
        hubs = count;
        hubReach = reach;
        return this;
    }

    /** Spreads the weights evenly on a log scale, downward from twice the usual largest. */
    Circuit weightsOver(double decades) {
        weightDecades = decades;
        return this;
    }

    /** Breaks Dale's law, as an electrode that holds several cells does. */
    Circuit mixedSigns() {
        mixedSigns = true;
        return this;
    }

    Circuit integrateAndFire() {
        integrateAndFire = true;
        return this;
    }

    Circuit rate(double median) {
        medianRate = median;
        return this;
    }

    Circuit wiring(double share, double scale) {
        density = share;
        strength = scale;
        return this;
    }

    Circuit reciprocal() {
        reciprocal = true;
        return this;
    }

    Circuit delaysUpTo(double longest) {
        longestDelay = longest;
        return this;
    }

    Circuit timeConstants(double shortest, double longest) {
        shortestTimeConstant = shortest;
        longestTimeConstant = longest;
        return this;
    }

    Circuit refractory(double duration) {
        refractoryTime = duration;
        return this;
    }

    /** After a spike, with this probability, another comes after the interval, give or take a third. */
    Circuit bursting(double probability, double interval) {
        burstInterval = interval;
        burstProbability = probability;
        return this;
    }

    Circuit shared(double rate, double timeConstant, double inputStrength) {
        sharedInputs.add(new SharedInput(rate, timeConstant, inputStrength, 1));
        return this;
    }

    /** Separate inputs to overlapping groups of units, each with latencies of its own. */
    Circuit assemblies(int count, double share, double rate, double timeConstant, double inputStrength) {
        for (int assembly = 0; assembly < count; assembly++) {
            sharedInputs.add(new SharedInput(rate, timeConstant, inputStrength, share));
        }
        return this;
    }

    /** Cuts the recording into trials, which all get the same shared input. */
    Circuit lockedTrials(int count) {
        trials = count;
        return this;
    }

    Circuit inhibitory(double share) {
        inhibitoryShare = share;
        return this;
    }

    Circuit latenciesUpTo(double spread) {
        latencySpread = spread;
        return this;
    }

    Circuit rhythm(double frequency, double rhythmStrength, double phaseSpread) {
        rhythm = new Rhythm(frequency, rhythmStrength, phaseSpread);
        return this;
    }

    Circuit deadTime(double duration) {
        deadTime = duration;
        return this;
    }

    Circuit onGrid(double step) {
        tick = step;
        return this;
    }
}
