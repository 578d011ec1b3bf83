package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Wording;

/** Every reason not to trust a row. Each has a row in docs/reference/doubts.md, and a label never changes. */
public enum Doubt {
    BURSTS(
            "sparse spikes in shared bursts; use Scan Delayed Couplings",
            "The data look like sparse spikes in shared bursts, which make pairs significant without any connection.",
            "Use Scan Delayed Couplings to scan the spike times."),
    CONFOUNDED(
            "drift or a slow state or shared drive was found and not discounted",
            "A confound makes pairs significant without any connection.",
            "Use %s or %s.",
            Keys.METHOD.is("auto"),
            Keys.CONFOUNDS.is("discount")),
    SAME_STEP(
            "units act together within one time step",
            "Some units act together within one step, as with an unrecorded input that only they share, crosstalk, or"
                    + " an effect faster than a step.",
            "Use shorter steps, Scan Delayed Couplings for spike times, or Link Co-active Cells for calcium traces."),
    OVER_TIME(
            "units remember their past for longer than the model allows",
            "Some units remember their past for longer than could be discounted.",
            "Use longer steps, or Infer Couplings from Levels for levels."),
    UNTESTED_MEMORY(
            "units may have slow states; infer from the patterns to test that",
            "A unit's last state predicts its next, as with a slow state, which correlations cannot discount.",
            "Infer from the patterns."),
    LATE_EFFECTS(
            "late effects are as strong",
            "Other pairs are about as strongly linked 2 to 4 steps apart, so the likely cause is a wave, rhythm or"
                    + " stimulus that reaches the units at different times, or units that were not recorded.",
            "Keep the edges without a doubt. For spike times, Scan Delayed Couplings does better."),
    CONFUSED_UNITS(
            "spike sorting confuses the two units",
            "The two units share spikes or hide each other's, so they may be one cell.",
            "Look at their waveforms, and merge them or leave one out."),
    AXON(
            "one cell's axon may be seen on two electrodes",
            "The target follows the source more exactly and evenly than a synapse would, as a"
                    + " second view of its axon does.",
            "Look at their waveforms and places, and leave one out."),
    SPLIT_CELL(
            "one cell's bursts may be sorted into two units",
            "The two units never fire within 2 ms, and one follows the other as the later spikes of a burst do.",
            "Look at their waveforms, and merge them."),
    PAUSE(
            "the target bursts with the source, and the pause after a burst's start passes for inhibition",
            "A target that bursts with its source pauses just afterwards, which looks like inhibition.",
            "Look at the pair's correlogram in Network Report."),
    PSEUDOTIME(
            "pseudotime is no time course",
            "Pseudotime orders different cells, and cannot show what follows what within one.",
            "Treat the order of the edges as a hint."),
    SCATTERED_TIMES(
            "the times look like pseudotime",
            "The times lie at random distances, as those of single cells in pseudotime do.",
            "If that is what they are, use %s.",
            Keys.CELLS),
    FEW_TIMES(
            "too few time points",
            "So few time points can support no network.",
            "Rank Regulators (regulators) tells from their known targets which regulators act, and when. For a"
                    + " network, add times or trials, above all with different perturbations, or list fewer %s.",
            Keys.SOURCES),
    SURROGATES(
            "surrogates score as well",
            "Surrogate sources, which can drive nothing, win edges too, as with very smooth series and outliers.",
            "The probabilities were lowered to match, but do not rely on them."),
    CHAINS(
            "the chains disagree",
            "The chains disagree, so different networks fit these data about equally well.",
            "Keep only the edges that return with another %s.",
            Keys.SEED),
    SHARED_DRIVE(
            "shared drive",
            "Something unrecorded drives the units, or they act faster than the sampling. Either makes false edges.",
            "Sample faster, or look for a batch effect."),
    STILL_TARGET(
            "the target lies still for most of the series",
            "Some targets lie still for most of the series, as genes that are switched off do, so whatever moved at the"
                    + " same time passes for their source.",
            "Leave those edges out."),
    MOVE_TOGETHER(
            "the two move together",
            "Some pairs rise and fall together more than one follows the other, as two probes of one gene or two"
                    + " genes of one operon do.",
            "Keep one probe for each gene, or sample faster."),
    FEW_STEPS(
            "the edge rests on a few samples",
            "Some edges rest on a few extreme samples, which may be outliers.",
            "Look at the two courses in Network Report."),
    SHARED_LIGHT(
            "the cells may share light",
            "Without their positions, neighbours whose light spills into each other's trace pass for linked cells.",
            "Give %s. If no cells overlap, use %s.",
            Keys.POSITIONS,
            Keys.MIN_DISTANCE.is("0")),
    SHARED_INPUT(
            "a shared input may explain the link",
            "Some cells are active together for longer than a synapse acts, as when both answer"
                    + " one stimulus or movement.",
            "Give a log of all those with %s.",
            Keys.EVENTS),
    MANY_LINKS(
            "over a third of the pairs are linked",
            "So many links point to something that the cells share, such as neuropil, motion or bursts.",
            "Subtract the neuropil, correct the motion, and give a log with %s.",
            Keys.EVENTS),
    SLOW_FRAMES(
            "the frames are too slow",
            "Under 5 frames a second, a slow shared input cannot be told from a link.",
            "Record faster, or report the links as correlations only."),
    SHARED_TARGETS(
            "shares targets with another regulator",
            "The targets that move are also those of another regulator, which the doubt names, so either may be the"
                    + " one that acts.",
            "Report them together, or tell them apart by experiment."),
    NO_REPLICATES(
            "no replicates",
            "Without replicates, genes that move together in one sample pass for a regulator that acts.",
            "Treat the ranking as a hint, and repeat the course."),
    NO_BETTER(
            "no better than regulon size",
            "The levels find held-out targets hardly better than the sizes of the regulons do.",
            "Do not use the candidate targets. Other samples of these genes may help (%s).",
            Keys.MORE_SAMPLES),
    PASSED_OVER(
            "the prior lists other regulators of this gene",
            "The probability is that of a gene about which nothing is known. The prior knows this"
                    + " gene, and lacks the pair.",
            "Prefer the candidates without this doubt."),
    MARKED_IN_ONE(
            "spike sorting marked the pair in only one recording",
            "Spike sorting left a mark on a pair in only one recording, which changes its coupling.",
            "Sort both recordings together."),
    BURSTING_DIFFERS(
            "the source bursts more in one recording",
            "A source fires in bursts in one recording more than in the other, which changes its couplings though each"
                    + " spike does the same.",
            "Report the change in bursting, and not one of the connection."),
    ROUGH_SIZES(
            "the sizes of the couplings are rough",
            "The method that was used gives the sizes of some couplings only roughly.",
            "Infer from the patterns with %s.",
            Keys.METHOD.is("auto")),
    NO_SINGLE_STATE(
            "the equations settle on no single state",
            "The equations settle on no single state: the network oscillates, or has several states to be in.",
            "Simulate it with Generate Kinetic Ising Patterns."),
    FEW_REPLICATES(
            "too few replicates for any p under 0.05",
            "With so few replicates, not even the most extreme result could be significant.",
            "It takes four in each group, or six that each hold both groups."),
    DEPENDENT_ROWS(
            "rows that belong together were counted as independent",
            "Wells of one plate and cells of one animal are not independent, so p may be far too small.",
            "Name the unit of replication with %s.",
            Keys.REPLICATE),
    UNLIKE_LIMITS(
            "the groups differ in what could be detected",
            "A quieter or shorter recording shows fewer edges with the same wiring.",
            "Report the difference in activity, or record the quieter group for longer."),
    UNKNOWN_LIMITS(
            "what could be detected is not known",
            "The networks were summarized without their untested and insignificant pairs.",
            "Summarize the edges from before any threshold.");

    private static final String SEPARATOR = "; ";
    private static final String NAMING = ": ";

    private final String label;
    private final String sentence;
    private final Phrase advice;

    Doubt(String label, String sentence, String advice, Wording... options) {
        this.label = label;
        this.sentence = sentence;
        this.advice = Phrase.of(advice, (Object[]) options);
    }

    /** What the column {@code doubt} says. */
    public String label() {
        return label;
    }

    /** The sentence, then the figures of one run with a space before them, and what to do next. */
    public Phrase explain(Phrase figures) {
        return Phrase.of("%s%s %s", sentence, figures, advice);
    }

    /** The label, with what it points to. */
    public String naming(String other) {
        return label + NAMING + other;
    }

    /** One cell for several doubts. */
    public static String labels(List<Doubt> doubts) {
        return join(doubts.stream().map(Doubt::label).toList());
    }

    public static String join(Collection<String> labels) {
        return String.join(SEPARATOR, labels);
    }

    /** What each doubt in these cells means, and what to do next. Text from elsewhere is repeated as it is. */
    public static Phrase explain(Stream<String> cells) {
        List<String> distinct = cells.filter(cell -> !cell.isEmpty()).distinct().toList();
        Stream<Phrase> known = Arrays.stream(values())
                .filter(doubt -> distinct.stream().anyMatch(doubt::isIn))
                .map(doubt -> doubt.explain(Phrase.of("")));
        Stream<Phrase> foreign = distinct.stream()
                .filter(cell -> Arrays.stream(values()).noneMatch(doubt -> doubt.isIn(cell)))
                .limit(3)
                .map(cell -> Phrase.of("The table says: %s.", cell));
        return Phrase.join(" ", Stream.concat(known, foreign).toList());
    }

    /** Those that a cell names. */
    public static List<Doubt> in(String cell) {
        return Arrays.stream(values()).filter(doubt -> doubt.isIn(cell)).toList();
    }

    public String meaning() {
        return sentence;
    }

    public Phrase advice() {
        return advice;
    }

    private boolean isIn(String cell) {
        return Stream.of(SEPARATOR, NAMING)
                .anyMatch(end -> (SEPARATOR + cell + SEPARATOR).contains(SEPARATOR + label + end));
    }
}
