package org.kineticising.steps.method.scan;

import java.util.List;
import org.kineticising.engine.scan.Correlogram;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.scan.ScanOptions;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * One network's spikes, as the scan takes them.
 *
 * @param seconds for how long they were recorded, over all trials and without the pauses
 */
public record ScanInput(List<String> units, List<String> trials, SpikeTrains trains, double seconds) {

    private static final int BYTES_PER_SPIKE = 40;

    /** What is kept of a pair. */
    private static final int BYTES_PER_RESULT = 150;

    public static ScanInput of(SpikesTable spikes, double seconds, double maxDelay, Work work) {
        int units = spikes.units().size();
        // A correlogram in 1 ms bins, the tests, and each thread's sums.
        double bytesPerPair = 4 * (2000 * maxDelay + 31) + 60 + 32 * Math.min(work.threads(), 8);
        Limits.memory(
                (bytesPerPair + BYTES_PER_RESULT) * units * units
                        + (double) BYTES_PER_SPIKE * spikes.spikes()
                        + 48.0 * spikes.trials() * units,
                "Scanning " + Words.count(spikes.spikes(), "spike") + " of " + Words.count(units, "unit"),
                "Use fewer units");
        return new ScanInput(spikes.units(), spikes.trialNames(), spikes.nanoseconds(), seconds);
    }

    /** The correlograms of any pairs, called or not. */
    public List<Correlogram> correlograms(List<DirectedPair> pairs, ScanOptions options, Work work) {
        return DelayScan.correlograms(trains, options, pairs, work);
    }
}
