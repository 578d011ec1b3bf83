package org.kineticising.engine.contrast;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal distribution's two tails. */
final class Normal {
    private Normal() {}

    /** It is 1 for a z that is negative or no number. */
    static double twoSided(double z) {
        return z > 0 ? Erfc.value(z / Math.sqrt(2)) : 1;
    }

    static double deviate(double p) {
        return Math.sqrt(2) * InverseErfc.value(p);
    }
}
