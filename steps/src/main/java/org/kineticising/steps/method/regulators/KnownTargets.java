package org.kineticising.steps.method.regulators;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kineticising.engine.regulators.Regulons;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.read.network.Prior;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** The part of a prior that the series measured. */
record KnownTargets(List<String> regulators, Regulons regulons) {
    /** Names of another species or kind match by a few in a hundred, and the right ones by far more. */
    private static final double LEAST_MATCHING = 0.1;

    /**
     * @param measured all genes of the series
     * @param expressed those that were kept
     */
    static KnownTargets of(Prior prior, List<String> measured, List<String> expressed, Context context) {
        List<String> listed = prior.targets();
        Set<String> names = Set.copyOf(measured);
        List<String> absent =
                listed.stream().filter(target -> !names.contains(target)).toList();
        int matched = listed.size() - absent.size();
        if (matched < Math.max(1, LEAST_MATCHING * Math.min(listed.size(), measured.size()))) {
            Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            anyCase.addAll(measured);
            throw new BadInputException(
                    "Only %,d of the %s of %s are genes of the series. It has %s, and the series has %s. %s",
                    matched,
                    Words.count(listed.size(), "target"),
                    prior.name(),
                    Words.list(absent),
                    Words.list(measured),
                    absent.stream().filter(anyCase::contains).count() > matched
                            ? "More match in another letter case, as those of mouse and human do. Use a prior of"
                                    + " your species."
                            : "Use a prior of your species, with the same kind of names.");
        }
        Map<String, Integer> genes = Names.index(expressed);
        List<String> regulators = prior.signs().keySet().stream()
                .filter(regulator ->
                        prior.signs().get(regulator).keySet().stream().anyMatch(genes::containsKey))
                .toList();
        int[][] targets = regulators.stream()
                .map(regulator -> prior.signs().get(regulator).keySet().stream()
                        .filter(genes::containsKey)
                        .mapToInt(genes::get)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        int[][] signs = IntStream.range(0, targets.length)
                .mapToObj(regulator -> Arrays.stream(targets[regulator])
                        .map(gene ->
                                prior.signs().get(regulators.get(regulator)).get(expressed.get(gene)) < 0 ? -1 : 1)
                        .toArray())
                .toArray(int[][]::new);
        long unsigned = prior.signs().values().stream()
                .mapToLong(own -> Collections.frequency(own.values(), 0))
                .sum();
        context.note(
                "%,d of the %s of %s are genes of the series, and %,d of those were kept.%s",
                matched,
                Words.count(listed.size(), "target"),
                prior.name(),
                listed.stream().filter(genes::containsKey).count(),
                unsigned == 0
                        ? ""
                        : " It has " + Words.count(unsigned, "pair") + " without a sign, counted as raising.");
        return new KnownTargets(regulators, new Regulons(expressed.size(), targets, signs));
    }

    /** The regulators with at least this many targets. */
    KnownTargets withAtLeast(int targets) {
        int[] kept = IntStream.range(0, regulons.count())
                .filter(regulator -> regulons.size(regulator) >= targets)
                .toArray();
        return new KnownTargets(Arrays.stream(kept).mapToObj(regulators::get).toList(), regulons.select(kept));
    }
}
