package org.kineticising.engine.meanfield;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A unit's next magnetization, given those of its sources, which are taken to be independent.
 *
 * <p>The paper takes the whole input for Gaussian, which a few strong or rarely active sources are not. So the
 * strongest are averaged over as spins, and only the rest as a Gaussian. Both are factors of the input's characteristic
 * function φ, and ⟨tanh h⟩ = ∫₀^∞ Im φ(ω) / sinh(πω/2) dω.
 */
final class UnitResponse {
    // Beyond so many strong sources, the input is close to Gaussian anyway.
    private static final int MOST_SPINS = 8;
    // The trapezoid rule errs by exp(2|h| − 4π/STEP) and the cut by exp(−π·STEP·NODES/2): 1e-8, for |h| up to 16.
    private static final double STEP = 0.25;
    private static final int NODES = 48;
    private static final double LARGEST_DRIVE = 12;
    private static final double[] WEIGHTS = IntStream.rangeClosed(1, NODES)
            .mapToDouble(node -> STEP / Math.sinh(Math.PI * STEP * node / 2))
            .toArray();

    private final Spin[] spins;
    private final int[] weakSources;
    private final double[] weakCouplings;
    private final double field;

    /** A strong source, with cos ωJ and sin ωJ at each node. */
    private record Spin(int source, double coupling, double[] cosines, double[] sines) {
        static Spin of(int source, double coupling) {
            Spin spin = new Spin(source, coupling, new double[NODES], new double[NODES]);
            Arrays.setAll(spin.cosines, node -> Math.cos(STEP * (node + 1) * coupling));
            Arrays.setAll(spin.sines, node -> Math.sin(STEP * (node + 1) * coupling));
            return spin;
        }
    }

    private UnitResponse(Spin[] spins, int[] weakSources, double[] weakCouplings, double field) {
        this.spins = spins;
        this.weakSources = weakSources;
        this.weakCouplings = weakCouplings;
        this.field = field;
    }

    /** With the field that gives the unit its own mean among these means. */
    static UnitResponse of(int unit, double[] couplings, double[] means) {
        int[] sources = IntStream.range(0, couplings.length)
                .filter(source -> couplings[source] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -Math.abs(couplings[source])))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] weak = Arrays.stream(sources).skip(MOST_SPINS).sorted().toArray();
        Spin[] spins = Arrays.stream(sources)
                .limit(MOST_SPINS)
                .mapToObj(source -> Spin.of(source, couplings[source]))
                .toArray(Spin[]::new);
        return new UnitResponse(
                        spins,
                        weak,
                        Arrays.stream(weak)
                                .mapToDouble(source -> couplings[source])
                                .toArray(),
                        0)
                .matching(unit, means);
    }

    int strongCount() {
        return spins.length;
    }

    int strongSource(int index) {
        return spins[index].source;
    }

    /** With one strong source's coupling shifted, and the field solved anew. */
    UnitResponse shifted(int index, double shift, int unit, double[] means) {
        Spin[] changed = spins.clone();
        changed[index] = Spin.of(spins[index].source, spins[index].coupling + shift);
        return new UnitResponse(changed, weakSources, weakCouplings, field).matching(unit, means);
    }

    /** By bisection, since far from the root the mean hardly moves. */
    private UnitResponse matching(int unit, double[] means) {
        double low = -100;
        double high = 100;
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            boolean below = mean(means, middle) < means[unit];
            low = below ? middle : low;
            high = below ? high : middle;
        }
        return new UnitResponse(spins, weakSources, weakCouplings, low);
    }

    double mean(double[] means) {
        return mean(means, field);
    }

    /** The slope of the mean by the field. */
    double gain(double[] means) {
        return (mean(means, field + 0.01) - mean(means, field - 0.01)) / 0.02;
    }

    private double mean(double[] means, double atField) {
        double drive = atField;
        double variance = 0;
        for (int index = 0; index < weakSources.length; index++) {
            double mean = means[weakSources[index]];
            drive += weakCouplings[index] * mean;
            variance += weakCouplings[index] * weakCouplings[index] * (1 - mean * mean);
        }
        double whole = drive;
        for (Spin spin : spins) {
            whole += spin.coupling * means[spin.source];
        }
        if (Math.abs(whole) > LARGEST_DRIVE) {
            return Math.signum(whole);
        }
        double[] real = new double[NODES];
        double[] imaginary = new double[NODES];
        fillGaussian(drive, variance, real, imaginary);
        for (Spin spin : spins) {
            double mean = means[spin.source];
            for (int node = 0; node < NODES; node++) {
                double sine = mean * spin.sines[node];
                double before = real[node];
                real[node] = before * spin.cosines[node] - imaginary[node] * sine;
                imaginary[node] = imaginary[node] * spin.cosines[node] + before * sine;
            }
        }
        // The first term is the integrand's limit at ω = 0, with half a node's weight.
        double sum = STEP * whole / Math.PI;
        for (int node = 0; node < NODES; node++) {
            sum += WEIGHTS[node] * imaginary[node];
        }
        return Math.max(-1, Math.min(1, sum));
    }

    /** exp(iω·drive − ω²·variance/2), each node from the one before. */
    private static void fillGaussian(double drive, double variance, double[] real, double[] imaginary) {
        double cosine = Math.cos(STEP * drive);
        double sine = Math.sin(STEP * drive);
        double decay = Math.exp(-STEP * STEP * variance / 2);
        double factor = decay;
        double x = 1;
        double y = 0;
        for (int node = 0; node < NODES && Math.abs(x) + Math.abs(y) > 1e-20; node++) {
            real[node] = factor * (x * cosine - y * sine);
            imaginary[node] = factor * (x * sine + y * cosine);
            x = real[node];
            y = imaginary[node];
            factor *= decay * decay;
        }
    }
}
