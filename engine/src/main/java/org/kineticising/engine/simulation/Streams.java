package org.kineticising.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Splits a seed into numbered streams, so that no result depends on which thread draws it. */
final class Streams {
    static final long NETWORK = -1;

    private Streams() {}

    static UniformRandomProvider of(long seed, long stream) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() + stream);
        return new XoRoShiRo128PlusPlus(mixer.next(), mixer.next());
    }
}
