package org.kineticising.steps.method.levels;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;

/** Warns of each reason not to trust a network from levels. */
public final class LevelWarnings {
    /** A source that explains a third of its target's noise needs about this many steps for each e-fold of rivals. */
    private static final double STEPS_FOR_EACH_E_FOLD = 10;

    private static final double FAIR_SHARE = 0.2;
    private static final int FEWEST_TO_MATTER = 3;

    private LevelWarnings() {}

    /** Gives the reasons in a few words, for the edges' {@code doubt}, or empty text. */
    public static String warn(
            TimePoints samples, Courses courses, int sources, LevelNetwork.Checks checks, Context context) {
        List<String> doubts = new ArrayList<>();
        if (samples.areCells()) {
            doubts.add("pseudotime is no time course");
        } else if (samples.areScattered()) {
            doubts.add("the times look like pseudotime");
            context.warn(
                    "The times lie at random distances, as those of single cells in pseudotime do. If that is"
                            + " what they are, use %s.",
                    Keys.CELLS);
        }
        int needed = (int) Math.ceil(STEPS_FOR_EACH_E_FOLD * Math.log(Math.max(3, sources)));
        if (courses.steps() < needed) {
            doubts.add("too few time points");
            context.warn(
                    "So few time points can support no network: there are %s from one time to the next, and"
                            + " choosing among %s takes at least %d even for strong edges. Treat the order as a hint."
                            + " Add times or trials, above all with different perturbations, or list fewer %s.",
                    Words.count(courses.steps(), "step"), Words.count(sources, "source"), needed, Keys.SOURCES);
        }
        if (matters(checks.sureSurrogates(), checks.surePairs())) {
            doubts.add("surrogates score as well");
            context.warn(
                    "Surrogate sources, which can drive nothing, won %s against %,d for the real ones. The units' own"
                            + " courses pass for edges here, as very smooth series and outliers do. The probabilities"
                            + " were lowered to match, but do not rely on them.",
                    Words.count(checks.sureSurrogates(), "edge"), checks.surePairs());
        }
        if (matters(checks.disputed(), checks.surePairs())) {
            doubts.add("the chains disagree");
            context.warn(
                    "The chains disagree on %s, and are sure of %,d. Different networks fit these data about"
                            + " equally well. Keep only the edges that return with another %s.",
                    Words.count(checks.disputed(), "edge"), checks.surePairs(), Keys.SEED);
        }
        if (checks.sharedDrives() > 0) {
            context.warn(
                    "Took %s out of the levels, since the units rose and fell together within a step. Drift, unequal"
                            + " samples or an unrecorded regulator do that. So does a regulator of most units that"
                            + " acts faster than the sampling, whose edges are then lost.",
                    Words.count(checks.sharedDrives(), "shared course"));
        }
        if (checks.sharedNoise() > LevelNetwork.MOST_SHARED_NOISE) {
            doubts.add("shared drive");
            context.warn(
                    "The units share %.0f%% of what the network leaves unexplained, within a step. Something unrecorded"
                            + " drives them, or they act faster than the sampling, and either makes false edges.",
                    100 * checks.sharedNoise());
        }
        return String.join("; ", doubts);
    }

    public static void warnOfStill(List<String> units, Context context) {
        if (!units.isEmpty()) {
            context.warn(
                    "The edges onto %s cannot be trusted: %s. They lie still for most of the series, as genes that are"
                            + " switched off do, so whatever moved at the same time passes for their source.",
                    Words.count(units.size(), "unit"), Words.list(units));
        }
    }

    private static boolean matters(int count, int sure) {
        return count >= FEWEST_TO_MATTER && count > FAIR_SHARE * sure;
    }
}
