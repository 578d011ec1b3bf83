package org.kineticising.formats.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A folder with a file of counts for each sample, from HTSeq or featureCounts. A sample is named after its file. */
public final class CountFolder {
    private static final Pattern COUNT = Pattern.compile("[^\t]+(\t[^\t\\d][^\t]*)?\t\\d+");
    private static final Pattern FEATURE_COUNTS = Pattern.compile("Geneid\tChr\tStart\tEnd\tStrand\tLength\t[^\t]+");
    private static final Pattern ENDING = Pattern.compile("(\\.[A-Za-z]+)?(\\.gz)?$");
    private static final Pattern OTHER =
            Pattern.compile("(?i).*\\.(summary|log|md|json|sh|bam|sam|bai|pdf|html|xlsx?)");

    private CountFolder() {}

    /** A file of one sample is no series, but in KNIME it is how a folder is chosen. */
    public static boolean isOneSample(TextFile file, List<String> head) {
        if (head.stream().limit(2).anyMatch(FEATURE_COUNTS.asMatchPredicate())) {
            return true;
        }
        if (head.isEmpty() || !head.stream().allMatch(COUNT.asMatchPredicate())) {
            return false;
        }
        try (Records records = new Records(file, '\t', Context.silent())) {
            while (records.next()) {
                if (records.text(0).matches("(__)?no_feature")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether any file in it is one sample's counts. */
    public static boolean hasCounts(Path folder, CsvOptions options) {
        return TextFile.list(folder).stream()
                .anyMatch(name ->
                        !OTHER.matcher(name).matches() && holdsCounts(new TextFile(folder.resolve(name), options)));
    }

    private static String ending(String name) {
        return ENDING.matcher(name).results().findFirst().orElseThrow().group();
    }

    public static Levels around(Path file, CsvOptions options, Context context) {
        Path folder = file.toAbsolutePath().getParent();
        context.warn("%s holds one sample, so the files like it in its folder were read with it.", file);
        return read(folder, ending(file.getFileName().toString()), options, context);
    }

    /**
     * @param ending what the files' names must end in
     */
    public static Levels read(Path folder, String ending, CsvOptions options, Context context) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("gene")));
        List<String> skipped = new ArrayList<>();
        List<String> genes = new ArrayList<>();
        List<double[]> counts = new ArrayList<>();
        for (String name : TextFile.list(folder)) {
            Path path = folder.resolve(name);
            TextFile file = new TextFile(path, options);
            if (name.endsWith(ending) && !OTHER.matcher(name).matches() && holdsCounts(file)) {
                Limits.memory(30.0 * genes.size() * counts.size(), "Reading " + folder, "Put fewer files in it");
                counts.add(counts(file, genes, context));
                columns.add(Column.number(name));
            } else {
                skipped.add(name);
            }
        }
        if (counts.size() < 2) {
            throw new BadInputException(
                    "%s is not Suite2p's folder, and has %s of counts, where a series needs one for each time.",
                    folder, Words.count(counts.size(), "file"));
        }
        if (!skipped.isEmpty()) {
            context.warn("Skipped %s in %s: only files of genes and counts are read.", Words.list(skipped), folder);
        }
        Table table = new ComputedTable(
                        columns,
                        genes.size(),
                        (gene, cells) ->
                                cells.text(genes.get(gene)).numbers(counts.size(), sample -> counts.get(sample)[gene]))
                .named(folder.toString());
        return Levels.inRows("Folder of counts", table);
    }

    private static boolean holdsCounts(TextFile file) {
        try {
            List<String> head = Files.isRegularFile(file.path()) ? file.head() : List.of();
            return head.stream()
                    .limit(2)
                    .anyMatch(FEATURE_COUNTS.asMatchPredicate().or(COUNT.asMatchPredicate()));
        } catch (BadInputException notText) {
            return false;
        }
    }

    /** The first file settles the genes, and each other must have the same. */
    private static double[] counts(TextFile file, List<String> genes, Context context) {
        Map<String, Double> counts = new LinkedHashMap<>();
        try (Records records = new Records(file, '\t', context)) {
            while (records.next()) {
                int last = records.count() - 1;
                boolean heading = counts.isEmpty() && (records.text(0).startsWith("#") || !records.isNumber(last));
                if (!heading && counts.put(records.text(0), records.number(Math.max(1, last))) != null) {
                    throw records.fault("An earlier line has that gene too.");
                }
                SeriesTable.limit(counts.size());
            }
        }
        if (genes.isEmpty()) {
            genes.addAll(counts.keySet());
        }
        if (counts.isEmpty()
                || counts.size() != genes.size()
                || !counts.keySet().containsAll(genes)) {
            throw new BadInputException(
                    "%s does not list the same genes as the files before it. Check that it is whole, and count all"
                            + " samples against one annotation.",
                    file.name());
        }
        return genes.stream().mapToDouble(counts::get).toArray();
    }
}
