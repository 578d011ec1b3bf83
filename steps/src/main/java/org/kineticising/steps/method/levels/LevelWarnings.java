package org.kineticising.steps.method.levels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kineticising.engine.levels.CourseDesign;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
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

    /** Says so if the design supports no network. That is known before the fit. */
    public static void warnOfDesign(CourseDesign design, int sources, Context context) {
        if (design.freeSteps() < neededSteps(sources)) {
            context.warn(
                    "%s",
                    Doubt.FEW_TIMES.explain(Phrase.of(
                            " There are %s from one time to the next%s, and choosing among %s takes at least %d"
                                    + " even for strong edges.",
                            Words.count(design.steps(), "step"),
                            design.repeatedCourses() == 0
                                    ? ""
                                    : ", worth " + design.freeSteps() + " without what the trials merely repeat",
                            Words.count(sources, "source"),
                            neededSteps(sources))));
        }
    }

    private static int neededSteps(int sources) {
        return (int) Math.ceil(STEPS_FOR_EACH_E_FOLD * Math.log(Math.max(3, sources)));
    }

    /** Gives the doubts that all edges share, and warns of those that {@link #warnOfDesign} has not. */
    public static List<Doubt> warn(
            TimePoints samples, CourseDesign design, int sources, LevelNetwork.Checks checks, Context context) {
        // Each doubt, with the figures behind it.
        Map<Doubt, Phrase> doubts = new EnumMap<>(Doubt.class);
        if (samples.areCells() || samples.areScattered()) {
            doubts.put(samples.areCells() ? Doubt.PSEUDOTIME : Doubt.SCATTERED_TIMES, Phrase.of(""));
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
        if (design.repeatedCourses() > 0) {
            context.note(
                    "Set aside %s that the trials repeat, such as the response to a treatment, in which any early"
                            + " unit would seem to drive any late one. The edges rest on how the trials differ"
                            + " beyond that.",
                    Words.count(design.repeatedCourses(), "course"));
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
        context.verdict(doubts.entrySet().stream()
                .map(doubt -> doubt.getKey().explain(doubt.getValue()))
                .toList());
        if (design.freeSteps() < neededSteps(sources)) {
            doubts.put(Doubt.FEW_TIMES, Phrase.of(""));
        }
        return List.copyOf(doubts.keySet());
    }

    /** Names the targets that lie still, and the calls with a doubt of their own. */
    public static void warnOfEdges(Graph graph, List<String> still, Context context) {
        List<Phrase> sentences = new ArrayList<>();
        if (!still.isEmpty()) {
            sentences.add(Doubt.STILL_TARGET.explain(Phrase.of(
                    " The edges onto %s cannot be trusted: %s.",
                    Words.count(still.size(), "unit"), Words.list(still))));
        }
        for (Doubt doubt : List.of(Doubt.MOVE_TOGETHER, Doubt.FEW_STEPS)) {
            List<String> pairs = graph.edges()
                    .filter(edge -> graph.isCalled(edge) && graph.doubt(edge).contains(doubt.label()))
                    .mapToObj(edge -> graph.units().names().get(graph.source(edge)) + " -> "
                            + graph.units().names().get(graph.target(edge)))
                    .toList();
            if (!pairs.isEmpty()) {
                sentences.add(doubt.explain(Phrase.of(
                        " That puts %s in doubt: %s.", Words.count(pairs.size(), "call"), Words.list(pairs))));
            }
        }
        context.verdict(sentences);
    }

    private static boolean matters(int count, int sure) {
        return count >= FEWEST_TO_MATTER && count > FAIR_SHARE * sure;
    }
}
