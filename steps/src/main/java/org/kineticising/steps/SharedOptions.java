package org.kineticising.steps;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;

/** Options that mean the same in several steps. */
final class SharedOptions {
    private SharedOptions() {}

    static <O> Option<O, Double> updateProbability(
            OptionSet<O> set, Function<O, Double> getter, BiConsumer<O, Double> setter) {
        return set.add(
                "update-probability",
                Syntax.number("R", Range.PROBABILITY),
                "The chance that a unit is redrawn in a step. 1 is parallel dynamics.",
                getter,
                setter);
    }

    static <O> Option<O, OptionalDouble> time(
            OptionSet<O> set, Function<O, OptionalDouble> getter, BiConsumer<O, OptionalDouble> setter) {
        return set.add(
                "time",
                Syntax.optionalNumber("T", Range.ANY),
                "The time to show, if the network changes. Default: the first.",
                getter,
                setter);
    }

    static <O> Option<O, List<String>> only(
            OptionSet<O> set, Function<O, List<String>> getter, BiConsumer<O, List<String>> setter) {
        return set.add("only", Syntax.NAMES, "The recordings, wells or epochs to show. Default: all.", getter, setter);
    }

    static <O> Option<O, Long> seed(OptionSet<O> set, Function<O, Long> getter, BiConsumer<O, Long> setter) {
        return set.add("seed", Syntax.seed(), "The same seed gives the same result.", getter, setter);
    }

    static <O> Option<O, Double> maxQ(OptionSet<O> set, Function<O, Double> get, BiConsumer<O, Double> put) {
        return set.add(
                "max-q", Syntax.number("Q", Range.PROBABILITY), "List only the edges with q at most this.", get, put);
    }
}
