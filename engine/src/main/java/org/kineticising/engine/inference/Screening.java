package org.kineticising.engine.inference;

import java.util.stream.IntStream;

/** Finds the units that cannot be fitted: constant ones, and copies or opposites of an earlier one. */
final class Screening {
    private static final double ROUNDING = 1e-12;

    private final UnitStatus[] statuses;
    private final int[] originals;

    Screening(Moments moments) {
        statuses = new UnitStatus[moments.units()];
        originals = new int[moments.units()];
        for (int unit = 0; unit < statuses.length; unit++) {
            originals[unit] = unit;
            if (moments.variance(unit) < ROUNDING || moments.nextVariance()[unit] < ROUNDING) {
                statuses[unit] = UnitStatus.CONSTANT;
            } else {
                originals[unit] = firstAlike(moments, unit);
                statuses[unit] = originals[unit] == unit ? UnitStatus.OK : UnitStatus.DUPLICATE;
            }
        }
    }

    private int firstAlike(Moments moments, int unit) {
        double[] covariances = moments.within().covariance()[unit];
        for (int other = 0; other < unit; other++) {
            double shared = Math.abs(covariances[other]);
            if (covariances[unit] - shared < ROUNDING
                    && statuses[other] == UnitStatus.OK
                    && moments.variance(other) - shared < ROUNDING) {
                return other;
            }
        }
        return unit;
    }

    UnitStatus status(int unit) {
        return statuses[unit];
    }

    int original(int unit) {
        return originals[unit];
    }

    int[] kept() {
        return IntStream.range(0, statuses.length)
                .filter(unit -> statuses[unit] == UnitStatus.OK)
                .toArray();
    }
}
