package org.kineticising.engine.contrast;

/** One recording's estimate of a coupling, with its standard error and the p of its being 0. */
public record Estimate(double coupling, double standardError, double p) {
    /** Within this many standard errors of 0, p says little about the error. */
    private static final double CLEAR = 2;

    /**
     * A fit's gain errs by about this share, however long the recording is, and by another amount at another rate.
     */
    private static final double MISFIT = 0.04;

    /** Against an independent estimate. */
    public Verdict versus(Estimate second) {
        double misfit = MISFIT * Math.hypot(coupling, second.coupling);
        double p = Normal.twoSided(
                Math.abs(second.coupling - coupling) / Math.hypot(Math.hypot(error(), second.error()), misfit));
        if (coupling * second.coupling < 0 && Math.max(this.p, second.p) < Verdict.SEEN) {
            return new Verdict(p, Verdict.Change.REVERSED);
        }
        return new Verdict(
                p, Math.abs(second.coupling) > Math.abs(coupling) ? Verdict.Change.STRONGER : Verdict.Change.WEAKER);
    }

    /** With few coincidences the standard error is too small, and p, which allows for that, shows by how much. */
    private double error() {
        double z = Math.abs(coupling) / standardError;
        return z > CLEAR && p > 0 ? standardError * Math.max(1, z / Math.max(CLEAR, Normal.deviate(p))) : standardError;
    }
}
