package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;

/** The settings of a simulated recording. Times are in milliseconds and rates in hertz, unless named otherwise. */
final class Circuit {
    /** Unrecorded events, each of which reaches about half the units and decays with the time constant. */
    record SharedInput(double rate, double timeConstant, double strength) {}

    /** A noisy rhythm. Each unit follows it with a phase of up to {@code phaseSpread} radians. */
    record Rhythm(double frequency, double strength, double phaseSpread) {}

    int units = 20;
    int hiddenUnits;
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
    double latencySpread;
    double deadTime;
    boolean onMillisecondGrid;
    Rhythm rhythm = new Rhythm(0, 0, 0);
    final List<SharedInput> sharedInputs = new ArrayList<>();

    Circuit size(int recorded, int hidden, double duration) {
        units = recorded;
        hiddenUnits = hidden;
        seconds = duration;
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

    Circuit delaysUpTo(double longest) {
        longestDelay = longest;
        return this;
    }

    Circuit timeConstants(double shortest, double longest) {
        shortestTimeConstant = shortest;
        longestTimeConstant = longest;
        return this;
    }

    Circuit bursting(double probability) {
        burstProbability = probability;
        return this;
    }

    Circuit shared(double rate, double timeConstant, double inputStrength) {
        sharedInputs.add(new SharedInput(rate, timeConstant, inputStrength));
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

    Circuit onMillisecondGrid() {
        onMillisecondGrid = true;
        return this;
    }
}
