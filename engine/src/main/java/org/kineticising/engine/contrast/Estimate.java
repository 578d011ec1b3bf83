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

    /**
     * The same, where the target's baselines are known: its chances of being on while the source is off. An excitatory
     * synapse may multiply those odds, as the model has it, or add spikes, and then its coupling falls as the baseline
     * rises. A difference must hold under both readings.
     *
     * @since 0.3.0
     */
    public Verdict versus(Estimate second, double baseline, double secondBaseline) {
        Verdict multiplying = versus(second);
        boolean first = baseline < secondBaseline;
        double ratio = first ? baseline / secondBaseline : secondBaseline / baseline;
        Estimate quieter = first ? this : second;
        Estimate busier = first ? second : this;
        if (!(ratio > 0) || quieter.coupling <= Math.max(0, busier.coupling)) {
            return multiplying;
        }
        double gain = ratio * Math.expm1(4 * quieter.coupling);
        Estimate adding = new Estimate(Math.log1p(gain) / 4, quieter.error() * (gain + ratio) / (gain + 1), 0);
        double p = adding.coupling > busier.coupling ? adding.versus(busier).p() : 1;
        return new Verdict(Math.max(p, multiplying.p()), multiplying.change());
    }

    /** With few coincidences the standard error is too small, and p, which allows for that, shows by how much. */
    private double error() {
        double z = Math.abs(coupling) / standardError;
        return z > CLEAR && p > 0 ? standardError * Math.max(1, z / Math.max(CLEAR, Normal.deviate(p))) : standardError;
    }
}
