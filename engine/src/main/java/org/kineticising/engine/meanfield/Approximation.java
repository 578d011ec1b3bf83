package org.kineticising.engine.meanfield;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The three mean-field theories. They differ only in a unit's mean and gain, given the drive (the paper's H + g) and
 * the variance (Δ) of its input.
 */
public enum Approximation {
    /** Naive mean field: the input does not fluctuate. */
    NMF {
        @Override
        public double mean(double drive, double variance) {
            return Math.tanh(drive);
        }

        @Override
        public double drive(double mean, double variance) {
            return GaussianAverage.atanh(mean);
        }

        @Override
        public double gain(double mean, double variance) {
            return 1 - mean * mean;
        }
    },

    /** First order in the variance. */
    TAP {
        @Override
        public double mean(double drive, double variance) {
            return new BrentSolver(1e-15, 1e-15, 0)
                    .solve(1000, mean -> mean - Math.tanh(drive - mean * variance), -1, 1);
        }

        @Override
        public double drive(double mean, double variance) {
            return GaussianAverage.atanh(mean) + mean * variance;
        }

        @Override
        public double gain(double mean, double variance) {
            return (1 - mean * mean) * (1 - (1 - mean * mean) * variance);
        }
    },

    /** Mézard and Sakellariou: exact for a Gaussian input of any variance. */
    MF {
        @Override
        public double mean(double drive, double variance) {
            return GaussianAverage.at(drive, variance).mean();
        }

        @Override
        public double drive(double mean, double variance) {
            return GaussianAverage.driveFor(mean, variance);
        }

        @Override
        public double gain(double mean, double variance) {
            return Math.abs(mean) >= 1
                    ? 0
                    : GaussianAverage.at(drive(mean, variance), variance).gain();
        }
    };

    /** The mean m of a spin drawn from this input. */
    public abstract double mean(double drive, double variance);

    /** The inverse of {@link #mean}. */
    public abstract double drive(double mean, double variance);

    /** The factor a in D = AJC, for a unit with this mean. */
    public abstract double gain(double mean, double variance);
}
