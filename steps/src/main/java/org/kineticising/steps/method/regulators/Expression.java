package org.kineticising.steps.method.regulators;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.kineticising.engine.levels.Scaling;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * The genes that are expressed, in the order of their names, which keeps operons and families together.
 *
 * @param levels logarithms to the base 2, by gene and sample
 */
public record Expression(List<String> genes, double[][] levels) {
    /** No microarray or sequencer gives a larger logarithm. */
    private static final double LARGEST_LOGARITHM = 30;

    /** Under this, the noise of counting alone moves a gene by over a fifth. */
    private static final int LEAST_COUNT = 20;

    private static final int LEAST_SAMPLES = 3;

    /** What the numbers are. */
    public enum Kind {
        COUNTS,
        AMOUNTS,
        LOGS
    }

    /**
     * @param given empty to judge by the numbers
     */
    public static Expression of(
            List<String> names, double[][] values, Optional<Kind> given, String table, Context context) {
        DoubleSummaryStatistics range = known(values).summaryStatistics();
        boolean whole = known(values).allMatch(Numbers::isWhole);
        Kind kind = given.orElse(
                range.getMin() < 0
                        ? Kind.LOGS
                        : whole ? Kind.COUNTS : range.getMax() > LARGEST_LOGARITHM ? Kind.AMOUNTS : Kind.LOGS);
        if (kind != Kind.LOGS && range.getMin() < 0) {
            throw new BadInputException(
                    "%s has negative levels, so they are no %s. Use %s.",
                    table, Spelling.of(kind), Keys.SCALE.is("logs"));
        }
        int[] complete = Arrays.stream(NaturalOrder.of(names))
                .filter(gene -> Arrays.stream(values[gene]).noneMatch(Double::isNaN))
                .toArray();
        if (complete.length < names.size()) {
            context.warn(
                    "Left out %s of %s with a missing level. To keep them, fill the gaps or leave out the sample.",
                    Words.count(names.size() - complete.length, "gene"), table);
        }
        double least = kind == Kind.LOGS ? Double.NEGATIVE_INFINITY : kind == Kind.COUNTS ? LEAST_COUNT : 1;
        int[] kept = Arrays.stream(complete)
                .filter(gene -> Arrays.stream(values[gene])
                                        .filter(level -> level >= least)
                                        .count()
                                >= Math.min(LEAST_SAMPLES, values[gene].length)
                        && StatUtils.max(values[gene]) > StatUtils.min(values[gene]))
                .toArray();
        if (kept.length < 2) {
            throw new BadInputException(
                    "%s has %s that are expressed and change, taken as %s. Check the table and %s.",
                    table, Words.count(kept.length, "gene"), Spelling.of(kind), Keys.SCALE);
        }
        double[][] levels = Arrays.stream(kept).mapToObj(gene -> values[gene]).toArray(double[][]::new);
        if (kind == Kind.LOGS) {
            context.note(
                    "Took the levels of %s as normalized logarithms, and kept the %s that change.",
                    table, Words.count(kept.length, "gene"));
        } else {
            context.note(
                    "Took the levels of %s as %s. Kept the %,d of %s that reach %s in %d samples, evened out the"
                            + " library sizes by the median ratio, and took logarithms.",
                    table,
                    kind == Kind.COUNTS ? "raw counts" : "amounts, such as TPM",
                    kept.length,
                    Words.count(names.size(), "gene"),
                    Numbers.format(least),
                    Math.min(LEAST_SAMPLES, levels[0].length));
            levels = logarithms(levels, table);
        }
        return new Expression(Arrays.stream(kept).mapToObj(names::get).toList(), levels);
    }

    private static DoubleStream known(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(value -> !Double.isNaN(value));
    }

    private static double[][] logarithms(double[][] counts, String table) {
        double[][] evened = Scaling.evened(counts);
        if (Arrays.stream(evened[0]).anyMatch(Double::isNaN)) {
            throw new BadInputException("A sample of %s has nothing but zeros. Leave it out.", table);
        }
        return Arrays.stream(evened)
                .map(gene -> Arrays.stream(gene)
                        .map(count -> Math.log1p(count) / Math.log(2))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The levels of other genes, with NaN for those that are not here. */
    public double[][] among(List<String> others) {
        Map<String, Integer> places = Names.index(genes);
        double[] absent = new double[levels[0].length];
        Arrays.fill(absent, Double.NaN);
        return others.stream()
                .map(gene -> places.containsKey(gene) ? levels[places.get(gene)] : absent)
                .toArray(double[][]::new);
    }
}
