package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;

/** Two units, the first with the smaller index. */
record UnitPair(int first, int second) {
    /** All pairs, or this many of them at even steps. */
    static List<UnitPair> sample(int units, int most) {
        List<UnitPair> sample = new ArrayList<>();
        long all = (long) units * (units - 1) / 2;
        long seen = 0;
        for (int first = 0; first < units; first++) {
            for (int second = first + 1; second < units; second++) {
                if (seen++ * most % all < most) {
                    sample.add(new UnitPair(first, second));
                }
            }
        }
        return sample;
    }
}
