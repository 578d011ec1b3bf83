package org.kineticising.steps.method.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.inference.UnitStatus;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;

/** What a user must know before trusting an inferred network. Each kind of doubt is voiced once, for all units. */
public record InferenceWarnings(
        List<String> units, List<InferredNetwork> networks, InferSettings options, boolean fromCorrelations) {

    public void report(Context context) {
        new ConfoundWarnings(units, networks, options, fromCorrelations).report(doubts(), context);
        List<String> constant = having(UnitStatus.CONSTANT);
        if (!constant.isEmpty()) {
            context.warn(
                    "Left out %s%s, which no coupling can explain: %s.",
                    Words.count(constant.size(), "constant unit"), scope(), Words.list(constant));
        }
        List<String> duplicates = having(UnitStatus.DUPLICATE);
        if (!duplicates.isEmpty()) {
            int first = units.indexOf(duplicates.get(0));
            int original = networks.stream()
                    .mapToInt(network -> network.original(first))
                    .min()
                    .orElseThrow();
            context.warn(
                    "Left out %s%s: %s. %s is identical or exactly opposite to %s, whose edges may belong to either.",
                    Words.count(duplicates.size(), "duplicate unit"),
                    scope(),
                    Words.list(duplicates),
                    Words.quote(duplicates.get(0)),
                    Words.quote(units.get(original)));
        }
        double shrinkage = networks.stream()
                .mapToDouble(InferredNetwork::shrinkage)
                .average()
                .orElse(0);
        if (shrinkage > 0) {
            context.warn(
                    "A shrinkage of %.3g pulls the couplings towards zero and lets indirect effects in. Use"
                            + " them to rank"
                            + " the pairs, and take p and q as rough.",
                    shrinkage);
        }
    }

    private List<Phrase> doubts() {
        List<Phrase> doubts = new ArrayList<>();
        boolean likelihood = options.method() == Method.ML || options.method() == Method.AUTO && !fromCorrelations;
        List<String> unsolved = having(UnitStatus.NO_SOLUTION);
        List<String> unreliable = having(UnitStatus.UNRELIABLE);
        if (!unsolved.isEmpty() && likelihood) {
            doubts.add(Phrase.of(
                    "Maximum likelihood has no solution for %s: in some states they are perfectly predictable,"
                            + " as when one unit never fires after another. A prior keeps their couplings"
                            + " finite, so the sizes are not measurements: do not quote them.",
                    share(unsolved)));
        } else if (!unsolved.isEmpty()) {
            long fitted = IntStream.range(0, units.size())
                    .filter(unit -> networks.stream().anyMatch(network -> network.isFitted(unit)))
                    .count();
            doubts.add(Phrase.of(
                    "%s has no solution for %s, so nMF stands in %s.",
                    options.method() == Method.TAP ? "TAP" : "The mean-field method",
                    share(unsolved),
                    2L * unsolved.size() > fitted ? "and the sizes of the couplings mean little" : "for them"));
        }
        if (!unreliable.isEmpty()) {
            doubts.add(Phrase.of(
                    "The couplings onto %s are unreliable: their inputs are too few or too strong for a"
                            + " mean-field method.",
                    share(unreliable)));
        }
        if (!likelihood && !doubts.isEmpty()) {
            doubts.add(Phrase.of(
                    "%s %s, which fits such units by maximum likelihood.",
                    fromCorrelations ? "Infer from the patterns themselves with" : "Use",
                    Keys.METHOD.is(Spelling.of(Method.AUTO))));
        }
        return doubts;
    }

    private String share(List<String> names) {
        return names.size() + " of " + Words.count(units.size(), "unit") + scope() + " (" + Words.list(names) + ")";
    }

    private String scope() {
        return networks.size() > 1 ? " at one or more times" : "";
    }

    private List<String> having(UnitStatus status) {
        return IntStream.range(0, units.size())
                .filter(unit -> networks.stream().anyMatch(network -> network.statusOfFit(unit) == status))
                .mapToObj(units::get)
                .toList();
    }
}
