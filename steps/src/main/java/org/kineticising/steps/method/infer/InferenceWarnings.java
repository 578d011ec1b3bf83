package org.kineticising.steps.method.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.inference.UnitStatus;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** What a user must know before trusting an inferred network, as one verdict. What was put right is only noted. */
public record InferenceWarnings(
        Evidence evidence, List<InferredNetwork> networks, InferSettings options, boolean fromCorrelations) {
    /** With a smaller error, the prior of a fit without a solution moves a coupling by under a tenth. */
    private static final double MEASURED = 0.15;

    public void report(List<Graph> graphs, Context context) {
        List<Graph> called = graphs.stream().map(graph -> graph.called(false)).toList();
        noteConfounds(context);
        context.verdict(Stream.of(doubts(called), sizes(called), untested(), leftOut())
                .flatMap(List::stream)
                .toList());
    }

    private List<Phrase> doubts(List<Graph> called) {
        List<String> doubted = having(
                (network, unit) -> !InferredTables.label(network.doubt(unit)).isEmpty());
        if (doubted.isEmpty()) {
            return List.of();
        }
        long edges = called.stream()
                .flatMap(graph -> graph.edges().mapToObj(graph::doubt))
                .filter(doubt -> !doubt.isEmpty())
                .count();
        List<String> reasons = networks.stream()
                .flatMap(network -> IntStream.range(0, network.units()).mapToObj(network::doubt))
                .map(InferredTables::label)
                .toList();
        List<Phrase> sentences = new ArrayList<>(List.of(Phrase.of(
                "q cannot be trusted for edges onto %s. The column \"doubt\" marks %d of %s: do not publish those. %s",
                share(doubted),
                edges,
                Words.count(Graph.count(called), "significant edge"),
                Doubt.explain(reasons.stream()))));
        if (evidence.pooledTrials() > 1) {
            sentences.add(Phrase.of(
                    "If the %,d trials repeat a stimulus, use %s.", evidence.pooledTrials(), Keys.STIMULUS_LOCKED));
        }
        return sentences;
    }

    private List<Phrase> sizes(List<Graph> called) {
        List<Phrase> sentences = new ArrayList<>();
        boolean likelihood = options.method() == Method.ML || options.method() == Method.AUTO && !fromCorrelations;
        List<String> unsolved = having(UnitStatus.NO_SOLUTION);
        List<String> unreliable = having(UnitStatus.UNRELIABLE);
        boolean measured = Graph.count(called) > 0
                && called.stream()
                        .allMatch(graph ->
                                graph.edges().allMatch(edge -> graph.number(Graph.STD_ERROR, edge) < MEASURED));
        if (!unsolved.isEmpty() && likelihood && !measured) {
            sentences.add(Phrase.of(
                    "Maximum likelihood has no solution for %s: in some states they are perfectly predictable,"
                            + " as when one unit never fires after another. A prior keeps their couplings"
                            + " finite, so the sizes are not measurements: do not quote them.",
                    share(unsolved)));
        } else if (!unsolved.isEmpty() && !likelihood) {
            sentences.add(Phrase.of(
                    "%s has no solution for %s, so nMF stands in %s.",
                    options.method() == Method.TAP ? "TAP" : "The mean-field method",
                    share(unsolved),
                    2 * unsolved.size() > having(InferredNetwork::isFitted).size()
                            ? "and the sizes of the couplings mean little"
                            : "for them"));
        }
        if (!unreliable.isEmpty()) {
            sentences.add(Phrase.of(
                    "The couplings onto %s are unreliable: their inputs are too few or too strong for a"
                            + " mean-field method.",
                    share(unreliable)));
        }
        if (!likelihood && !sentences.isEmpty()) {
            sentences.add(Phrase.of(
                    "%s %s, which fits such units by maximum likelihood.",
                    fromCorrelations ? "Infer from the patterns themselves with" : "Use", Keys.METHOD.is("auto")));
        }
        double shrinkage = networks.stream()
                .mapToDouble(InferredNetwork::shrinkage)
                .average()
                .orElse(0);
        if (shrinkage > 0) {
            sentences.add(Phrase.of(
                    "A shrinkage of %.3g pulls the couplings towards zero and lets indirect effects in. Use them to"
                            + " rank the pairs, and take p and q as rough.",
                    shrinkage));
        }
        return sentences;
    }

    private List<Phrase> untested() {
        if (options.confounds() == Confounds.IGNORE
                || having(InferredNetwork::isFitted).isEmpty()) {
            return List.of();
        }
        boolean drive = networks.stream().anyMatch(network -> network.wasTestedFor(Confound.SHARED_DRIVE));
        if (fromCorrelations) {
            return List.of(Phrase.of(
                    "Correlations cannot be checked for drift, late effects%s, which make false edges. Infer from the"
                            + " patterns to have those checked too.",
                    drive ? " or units' own slow states" : ", units' own slow states or, here, shared drive"));
        }
        return drive
                ? List.of()
                : List.of(Phrase.of("The series is too short to be checked for drift, slow states or shared drive."));
    }

    private List<Phrase> leftOut() {
        List<Phrase> sentences = new ArrayList<>();
        List<String> constant = having(UnitStatus.CONSTANT);
        if (!constant.isEmpty()) {
            sentences.add(Phrase.of(
                    "Left out %s%s, which no coupling can explain: %s.",
                    Words.count(constant.size(), "constant unit"), scope(), Words.list(constant)));
        }
        List<String> duplicates = having(UnitStatus.DUPLICATE);
        if (!duplicates.isEmpty()) {
            int first = evidence.units().indexOf(duplicates.get(0));
            int original = networks.stream()
                    .mapToInt(network -> network.original(first))
                    .min()
                    .orElseThrow();
            sentences.add(Phrase.of(
                    "Left out %s%s: %s. %s is identical or exactly opposite to %s, whose edges may belong to either.",
                    Words.count(duplicates.size(), "duplicate unit"),
                    scope(),
                    Words.list(duplicates),
                    Words.quote(duplicates.get(0)),
                    Words.quote(evidence.units().get(original))));
        }
        return sentences;
    }

    private void noteConfounds(Context context) {
        List<String> found = Arrays.stream(Confound.values())
                .filter(confound ->
                        networks.stream().anyMatch(network -> network.isDiscounted() && network.found(confound)))
                .map(confound -> confound.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .toList();
        if (!found.isEmpty()) {
            context.note(
                    "Found and discounted %s%s. The units table has the sizes.", String.join(", ", found), scope());
        }
    }

    private String share(List<String> names) {
        return names.size() + " of " + Words.count(evidence.units().size(), "unit") + scope() + " (" + Words.list(names)
                + ")";
    }

    private String scope() {
        return networks.size() > 1 ? " at one or more times" : "";
    }

    private List<String> having(UnitStatus status) {
        return having((network, unit) -> network.statusOfFit(unit) == status);
    }

    private List<String> having(BiPredicate<InferredNetwork, Integer> test) {
        return IntStream.range(0, evidence.units().size())
                .filter(unit -> networks.stream().anyMatch(network -> test.test(network, unit)))
                .mapToObj(evidence.units()::get)
                .toList();
    }
}
