package org.kineticising.steps.read.samples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.TimeScale;

/**
 * The trial and time of each sample, as their names tell.
 *
 * @param trials a label for each sample, or none if all are one series
 * @param notes what was inferred and not read, for the user to check
 */
public record Samples(
        List<String> trials, double[] times, Optional<TimeScale> scale, boolean areReplicates, List<String> notes) {

    /** The samples by trial, as the trials first appear, and then by time. */
    public int[] order() {
        int[] byTime = Ranking.ascending(times);
        if (trials.isEmpty()) {
            return byTime;
        }
        List<String> labels = trials.stream().distinct().toList();
        Map<String, Integer> ranks = Names.index(labels);
        boolean numbers = labels.stream().allMatch(label -> label.matches("\\d{1,9}"));
        return Ranking.sorted(
                byTime, sample -> numbers ? Integer.parseInt(trials.get(sample)) : ranks.get(trials.get(sample)));
    }
}
