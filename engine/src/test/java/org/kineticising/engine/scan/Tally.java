package org.kineticising.engine.scan;

import java.util.List;

/** The calls of a scan against the truth. */
record Tally(int found, int invented, int missed, int rightlyAbsent, int wrongSign) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    static Tally of(Recording recording) {
        return of(Trains.scan(recording.spikes()), recording.weights());
    }

    static Tally of(List<DelayedCoupling> couplings, double[][] weights) {
        Tally sum = NONE;
        for (DelayedCoupling coupling : couplings) {
            double weight = weights[coupling.source()][coupling.target()];
            int real = weight != 0 ? 1 : 0;
            int called = coupling.called() ? 1 : 0;
            sum = sum.plus(new Tally(
                    real * called,
                    (1 - real) * called,
                    real * (1 - called),
                    (1 - real) * (1 - called),
                    weight * coupling.coupling() < 0 ? called : 0));
        }
        return sum;
    }

    Tally plus(Tally other) {
        return new Tally(
                found + other.found,
                invented + other.invented,
                missed + other.missed,
                rightlyAbsent + other.rightlyAbsent,
                wrongSign + other.wrongSign);
    }

    double falseShare() {
        return (double) invented / (found + invented);
    }

    double matthewsCorrelation() {
        double margins =
                (double) (found + invented) * (found + missed) * (rightlyAbsent + invented) * (rightlyAbsent + missed);
        return margins == 0 ? 0 : ((double) found * rightlyAbsent - (double) invented * missed) / Math.sqrt(margins);
    }
}
