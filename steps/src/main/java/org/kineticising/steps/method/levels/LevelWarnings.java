package org.kineticising.steps.method.levels;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** Warns of each reason not to trust a network from levels. */
public final class LevelWarnings {
    /** A source that explains a third of its target's noise needs about this many steps for each e-fold of rivals. */
    private static final double STEPS_FOR_EACH_E_FOLD = 10;

    private static final double FAIR_SHARE = 0.2;
    private static final int FEWEST_TO_MATTER = 3;

    private LevelWarnings() {}

    /**
     * Gives the edges' {@code doubt}, or empty text.
     *
     * @param still the targets that lie still
     */
    public static String warn(
            TimePoints samples,
            Courses courses,
            int sources,
            LevelNetwork.Checks checks,
            List<String> still,
            Context context) {
        // Each doubt, with the figures behind it.
        Map<Doubt, Phrase> doubts = new EnumMap<>(Doubt.class);
        if (samples.areCells() || samples.areScattered()) {
            doubts.put(samples.areCells() ? Doubt.PSEUDOTIME : Doubt.SCATTERED_TIMES, Phrase.of(""));
        }
        int needed = (int) Math.ceil(STEPS_FOR_EACH_E_FOLD * Math.log(Math.max(3, sources)));
        if (courses.steps() < needed) {
            doubts.put(
                    Doubt.FEW_TIMES,
                    Phrase.of(
                            " There are %s from one time to the next, and choosing among %s takes at"
                                    + " least %d even for strong edges.",
                            Words.count(courses.steps(), "step"), Words.count(sources, "source"), needed));
        }
        if (matters(checks.sureSurrogates(), checks.surePairs())) {
            doubts.put(
                    Doubt.SURROGATES,
                    Phrase.of(
                            " They won %s against %,d for the real ones.",
                            Words.count(checks.sureSurrogates(), "edge"), checks.surePairs()));
        }
        if (matters(checks.disputed(), checks.surePairs())) {
            doubts.put(
                    Doubt.CHAINS,
                    Phrase.of(
                            " They dispute %s, and are sure of %,d.",
                            Words.count(checks.disputed(), "edge"), checks.surePairs()));
        }
        if (checks.sharedDrives() > 0) {
            context.note(
                    "Took %s out of the levels, since the units rose and fell together within a step. Drift, unequal"
                            + " samples or an unrecorded regulator do that. So does a regulator of most units that"
                            + " acts faster than the sampling, whose edges are then lost.",
                    Words.count(checks.sharedDrives(), "shared course"));
        }
        if (checks.sharedNoise() > LevelNetwork.MOST_SHARED_NOISE) {
            doubts.put(
                    Doubt.SHARED_DRIVE,
                    Phrase.of(
                            " The units share %.0f%% of what the network leaves unexplained, within a step.",
                            100 * checks.sharedNoise()));
        }
        String cell = Doubt.labels(List.copyOf(doubts.keySet()));
        if (!still.isEmpty()) {
            doubts.put(
                    Doubt.STILL_TARGET,
                    Phrase.of(
                            " The edges onto %s cannot be trusted: %s.",
                            Words.count(still.size(), "unit"), Words.list(still)));
        }
        context.verdict(doubts.entrySet().stream()
                .map(doubt -> doubt.getKey().explain(doubt.getValue()))
                .toList());
        return cell;
    }

    private static boolean matters(int count, int sure) {
        return count >= FEWEST_TO_MATTER && count > FAIR_SHARE * sure;
    }
}
