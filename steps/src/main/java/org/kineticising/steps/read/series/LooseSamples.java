package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Samples that are no part of a course, with their genes in rows or in columns. Names that are known tell which.
 *
 * @param levels by gene and sample, with NaN for a missing cell
 */
public record LooseSamples(List<String> genes, double[][] levels) {
    /** What tables of counts say of each gene, in numbers that are no levels. */
    private static final Pattern ANNOTATION = Pattern.compile(
            "(?i)start|end|(effective|gene)?[ _]?length|chr(omosome)?|(entrez|gene)[ _]?(gene)?[ _]?id");

    public static LooseSamples read(Table table, List<String> known, Context context) {
        Set<String> wanted = Set.copyOf(known);
        Header header = new Header(table);
        int[] all = IntStream.range(0, table.columns().size()).toArray();
        int[] named = Arrays.stream(all)
                .filter(column -> wanted.contains(header.name(column)))
                .toArray();
        int[] matches = new int[all.length];
        int[] numbers = new int[all.length];
        Set<String> examples = new LinkedHashSet<>();
        long rows;
        try (Reading reading = new Reading(table, context.part(0, 0.5))) {
            while (reading.next()) {
                reading.budget(12.0 * all.length);
                for (int column : all) {
                    boolean number = Double.isFinite(reading.rows().number(column));
                    numbers[column] += number ? 1 : 0;
                    // Past the first column, a level may equal a gene's number by chance.
                    boolean name = column == 0 || !number;
                    matches[column] +=
                            name && wanted.contains(reading.rows().text(column).strip()) ? 1 : 0;
                }
                if (reading.count() <= 3) {
                    examples.add(reading.rows().text(0));
                }
            }
            reading.requireRows();
            rows = reading.count();
        }
        int names = Ranking.sorted(all, column -> -matches[column])[0];
        if (Math.max(named.length, matches[names]) < 2) {
            throw new BadInputException(
                    "%s shares no genes with the series. Its columns are %s, and its rows start with %s. The series has"
                            + " %s. Make the names agree.",
                    table.name(), header.names(), Words.list(examples), Words.list(known));
        }
        Context second = context.part(0.5, 1);
        if (named.length > matches[names]) {
            List<double[]> samples = rows(table, named, row -> true, second);
            return new LooseSamples(
                    Arrays.stream(named).mapToObj(header::name).toList(),
                    IntStream.range(0, named.length)
                            .mapToObj(gene -> samples.stream()
                                    .mapToDouble(sample -> sample[gene])
                                    .toArray())
                            .toArray(double[][]::new));
        }
        int[] samples = Arrays.stream(header.free())
                .filter(column -> column != names && 2L * numbers[column] > rows)
                .filter(column -> !ANNOTATION.matcher(header.name(column)).matches())
                .toArray();
        List<String> genes = new ArrayList<>();
        List<double[]> levels = rows(
                table,
                samples,
                row -> wanted.contains(row.text(names).strip())
                        && genes.add(row.text(names).strip()),
                second);
        return new LooseSamples(genes, levels.toArray(double[][]::new));
    }

    private static List<double[]> rows(Table table, int[] columns, Predicate<Rows> kept, Context context) {
        List<double[]> rows = new ArrayList<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                if (kept.test(reading.rows())) {
                    rows.add(Arrays.stream(columns)
                            .mapToDouble(reading::optionalNumber)
                            .toArray());
                }
            }
        }
        return rows;
    }
}
