package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * Finds directed, signed connections and their delays straight from spike times. Each pair's correlogram is a baseline,
 * which holds slow co-modulation and shared input, times a delayed response. See docs/scan.md.
 */
public final class DelayScan {
    public static final double DEFAULT_MAX_DELAY = 0.025;
    public static final double SHORTEST_MAX_DELAY = 0.001;
    public static final double LONGEST_MAX_DELAY = 0.1;

    /** The Benjamini–Hochberg level at which connections are called. */
    private static final double FALSE_DISCOVERY_RATE = 0.05;

    /** With ±1 spins that are rarely on, a coupling J multiplies the target's odds of firing by exp(4J). */
    private static final double LOG_ODDS_PER_COUPLING = 4;

    private DelayScan() {}

    /** Every ordered pair of different units, by source and then target. */
    public static List<DelayedCoupling> scan(SpikeTrains spikes, double maxDelaySeconds, Work work) {
        if (!(maxDelaySeconds >= SHORTEST_MAX_DELAY && maxDelaySeconds <= LONGEST_MAX_DELAY)) {
            throw new IllegalArgumentException("The longest delay must be from " + SHORTEST_MAX_DELAY + " to "
                    + LONGEST_MAX_DELAY + " s, not " + maxDelaySeconds);
        }
        Lags lags = new Lags(
                (int) (Math.round(maxDelaySeconds * SpikeTrains.NANOSECONDS_PER_SECOND) / Lags.BIN_NANOSECONDS));
        return couplings(NetworkScan.findings(spikes, lags, work));
    }

    private static List<DelayedCoupling> couplings(Finding[][] findings) {
        double[] p = Arrays.stream(findings)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .mapToDouble(Finding::p)
                .toArray();
        double[] q = FalseDiscovery.qValues(p);
        List<DelayedCoupling> couplings = new ArrayList<>(p.length);
        for (int source = 0; source < findings.length; source++) {
            for (int target = 0; target < findings.length; target++) {
                if (source != target) {
                    Finding finding = findings[source][target];
                    int index = couplings.size();
                    couplings.add(new DelayedCoupling(
                            source,
                            target,
                            finding.height() / LOG_ODDS_PER_COUPLING,
                            finding.standardError() / LOG_ODDS_PER_COUPLING,
                            p[index],
                            finding.response().delaySeconds(),
                            q[index] <= FALSE_DISCOVERY_RATE));
                }
            }
        }
        return couplings;
    }
}
