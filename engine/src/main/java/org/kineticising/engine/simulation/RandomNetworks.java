package org.kineticising.engine.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.kineticising.engine.model.Network;

/** The paper's two ensembles, with fields uniform on [−β, β] and no self-couplings. */
public final class RandomNetworks {
    private static final int SWAPS_PER_LINK = 30;

    private RandomNetworks() {}

    /** The asymmetric Sherrington–Kirkpatrick model: J ~ N(0, β²/N). */
    public static Network dense(int units, double beta, long seed) {
        UniformRandomProvider random = Streams.of(seed, Streams.NETWORK);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[][] couplings = new double[units][units];
        for (int target = 0; target < units; target++) {
            for (int source = 0; source < units; source++) {
                couplings[target][source] = target == source ? 0 : normal.sample() * beta / Math.sqrt(units);
            }
        }
        return new Network(couplings, fields(units, beta, random));
    }

    /**
     * Each unit has {@code degree} links, each pointing one way at random, with J = βx/√degree and x drawn from
     * |x| exp(−x²/2)/2.
     */
    public static Network regular(int units, int degree, double beta, long seed) {
        if (degree < 1 || degree >= units || units % 2 == 1 && degree % 2 == 1) {
            throw new IllegalArgumentException("No graph has " + units + " units of degree " + degree);
        }
        UniformRandomProvider random = Streams.of(seed, Streams.NETWORK);
        double[][] couplings = new double[units][units];
        for (Link link : links(units, degree, random)) {
            Link directed = link.shuffled(random);
            double size = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble())) * beta / Math.sqrt(degree);
            couplings[directed.to][directed.from] = random.nextBoolean() ? size : -size;
        }
        return new Network(couplings, fields(units, beta, random));
    }

    public static Network withoutFields(Network network) {
        return new Network(network.couplings(), new double[network.units()]);
    }

    private static double[] fields(int units, double beta, UniformRandomProvider random) {
        return random.doubles(units).map(draw -> beta * (2 * draw - 1)).toArray();
    }

    // A ring lattice mixed by swapping the ends of links: unlike random pairing, it works at every degree.
    private static List<Link> links(int units, int degree, UniformRandomProvider random) {
        List<Link> links = new ArrayList<>();
        for (int unit = 0; unit < units; unit++) {
            for (int offset = 1; offset <= degree / 2; offset++) {
                links.add(new Link(unit, (unit + offset) % units));
            }
            if (degree % 2 == 1 && unit < units / 2) {
                links.add(new Link(unit, unit + units / 2));
            }
        }
        BitSet taken = new BitSet();
        links.forEach(link -> taken.set(link.key(units)));
        for (long swap = 0; swap < (long) SWAPS_PER_LINK * links.size(); swap++) {
            int first = random.nextInt(links.size());
            int second = random.nextInt(links.size());
            Link a = links.get(first);
            Link b = links.get(second).shuffled(random);
            Link c = new Link(a.from, b.to);
            Link d = new Link(b.from, a.to);
            if (c.from != c.to && d.from != d.to && !taken.get(c.key(units)) && !taken.get(d.key(units))) {
                Stream.of(a, b, c, d).forEach(link -> taken.flip(link.key(units)));
                links.set(first, c);
                links.set(second, d);
            }
        }
        return links;
    }

    private record Link(int from, int to) {
        int key(int units) {
            return Math.min(from, to) * units + Math.max(from, to);
        }

        Link shuffled(UniformRandomProvider random) {
            return random.nextBoolean() ? this : new Link(to, from);
        }
    }
}
