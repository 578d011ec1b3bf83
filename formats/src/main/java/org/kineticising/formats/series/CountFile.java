package org.kineticising.formats.series;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** One sample's counts, as a program that quantifies reads wrote them. */
record CountFile(TextFile file, Program program) {
    private static final Pattern NO_FEATURE = Pattern.compile("(__)?no_feature");
    /** What the programs add to a sample's name. */
    private static final Pattern ENDING = Pattern.compile(
            "(?i)(?<=.)[._-]?(ReadsPerGene\\..*|(genes|isoforms)\\.results.*|abundance\\..*|(?<=[._-])quant(\\..*)?)$");

    /** With the heading of the counts, where there is one to tell the program by. */
    enum Program {
        KALLISTO("kallisto", "est_counts"),
        SALMON("Salmon", "numreads"),
        RSEM("RSEM", "expected_count"),
        FEATURE_COUNTS("featureCounts", ""),
        STAR("STAR", ""),
        HTSEQ("HTSeq", "");

        final String title;
        private final String heading;

        Program(String title, String heading) {
            this.title = title;
            this.heading = heading;
        }

        boolean estimates() {
            return !heading.isEmpty();
        }
    }

    /** @param columns STAR's three counts of each gene, or the one of any other program */
    record Counts(Map<String, double[]> columns, Map<String, String> symbols) {}

    /** Empty for any other file. */
    static Optional<CountFile> of(TextFile file) {
        List<List<String>> head = new ArrayList<>();
        try {
            if (!Files.isRegularFile(file.path()) || file.head().isEmpty()) {
                return Optional.empty();
            }
            try (Records records = new Records(file, file.delimiter(), Context.silent())) {
                while (head.size() < 10 && records.next()) {
                    if (!records.text(0).startsWith("#")) {
                        head.add(cells(records));
                    }
                }
            }
            return program(head, file).map(program -> new CountFile(file, program));
        } catch (BadInputException notText) {
            return Optional.empty();
        }
    }

    /** In lower case, without the empty ones at the end. */
    private static List<String> cells(Records records) {
        return IntStream.range(0, width(records))
                .mapToObj(cell -> records.text(cell).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static int width(Records records) {
        int width = records.count();
        while (width > 1 && records.text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static Optional<Program> program(List<List<String>> head, TextFile file) {
        for (List<String> line : head) {
            for (Program program : Program.values()) {
                if (program.estimates() && line.contains(program.heading) && line.contains("tpm")) {
                    return Optional.of(program);
                }
            }
            if (String.join(" ", line.subList(0, line.size() - 1)).equals("geneid chr start end strand length")) {
                return Optional.of(Program.FEATURE_COUNTS);
            }
        }
        if (head.stream().anyMatch(line -> line.size() == 4 && line.get(0).equals("n_unmapped"))
                && head.get(0).get(0).startsWith("n_")) {
            return Optional.of(Program.STAR);
        }
        boolean counts =
                !head.isEmpty() && head.stream().skip(head.size() > 1 ? 1 : 0).allMatch(CountFile::isCount);
        return counts && (file.delimiter() == '\t' || hasTotals(file)) ? Optional.of(Program.HTSEQ) : Optional.empty();
    }

    /** A name, any further attributes, which may start with a digit as 7SK does, and one count. */
    private static boolean isCount(List<String> line) {
        return line.size() > 1
                && line.get(line.size() - 1).matches("\\d+")
                && line.subList(1, line.size() - 1).stream().noneMatch(cell -> Double.isFinite(Numbers.parse(cell)));
    }

    private static boolean hasTotals(TextFile file) {
        try (Records records = new Records(file, file.delimiter(), Context.silent())) {
            while (records.next() && records.line() <= 2L * SeriesTable.MOST_UNITS) {
                if (NO_FEATURE.matcher(records.text(0)).matches()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Names and whole numbers could be many things, but not with HTSeq's totals below them. */
    boolean isSure() {
        return program != Program.HTSEQ || hasTotals(file);
    }

    String fileName() {
        return String.valueOf(file.path().getFileName());
    }

    /** As abundance.tsv is, which leaves the sample's name to its folder. */
    boolean isNamedByItsProgram() {
        return fileName().matches("(?i)(abundance|quant|ReadsPerGene)\\..*");
    }

    /** Whether Salmon or RSEM has summed up the transcripts of each gene. */
    boolean isByGene() {
        return program.estimates() && fileName().matches("(.*\\.)?genes\\.(sf|results).*");
    }

    static String sampleName(String fileOrFolder) {
        return ENDING.matcher(fileOrFolder).replaceFirst("");
    }

    /** @param measure the heading of the column to read in place of the counts, or empty text */
    Counts read(String measure, Context context) {
        Counts counts = new Counts(new LinkedHashMap<>(), new HashMap<>());
        try (Records records = new Records(file, file.delimiter(), context)) {
            int column = program.estimates() ? column(records, measure.isEmpty() ? program.heading : measure) : -1;
            while (records.next()) {
                int last = Math.max(1, width(records) - 1);
                if (column < 0
                        && counts.columns.isEmpty()
                        && (records.text(0).startsWith("#") || !records.isNumber(last))) {
                    continue;
                }
                double[] values = program == Program.STAR
                        ? new double[] {records.number(1), records.number(2), records.number(3)}
                        : new double[] {records.number(column < 0 ? last : column)};
                if (counts.columns.put(records.text(0), values) != null) {
                    throw records.fault("An earlier line has that gene too.");
                }
                if (program == Program.HTSEQ && last > 1) {
                    counts.symbols.put(records.text(0), records.text(1));
                }
                Header.limit(
                        counts.columns.size(),
                        SeriesTable.MOST_UNITS,
                        "Sum the transcripts of each gene first, as tximport does.");
            }
        }
        return counts;
    }

    private int column(Records records, String heading) {
        while (records.next()) {
            List<String> cells = cells(records);
            if (cells.contains(program.heading)) {
                int column = cells.indexOf(heading.toLowerCase(Locale.ROOT));
                if (column < 1) {
                    throw new BadInputException(
                            "%s names %s, but the columns of %s are %s.",
                            FileKeys.VARIABLE, Words.quote(heading), file.name(), Words.list(records.texts()));
                }
                return column;
            }
        }
        throw new BadInputException("%s has changed while it was read.", file.name());
    }
}
