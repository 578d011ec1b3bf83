package org.kineticising.formats.series;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Totals;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** One sample's counts, as a program that quantifies reads wrote them. */
record CountFile(TextFile file, Program program) {
    private static final Pattern NO_FEATURE = Pattern.compile("(__)?no_feature");
    private static final Pattern NAMES = Pattern.compile("name|(target|gene|transcript)id");
    /** Four identifiers, the transcript's name, and then the gene's. */
    private static final Pattern GENCODE = Pattern.compile("ENS\\w+[^|]*\\|ENS\\w+[^|]*(?:\\|[^|]*){3}\\|([^|]+)\\|");

    /** More than any annotation has. */
    private static final int MOST_TRANSCRIPTS = 1_000_000;

    /** What the programs add to a sample's name. */
    private static final Pattern ENDING = Pattern.compile(
            "(?i)(?<=.)[._-]?(ReadsPerGene\\..*|(genes|isoforms)\\.results.*|abundance\\..*|(?<=[._-])quant(\\..*)?)$");

    /** With the heading of the counts, where there is one to tell the program by. */
    enum Program {
        KALLISTO("kallisto", "estcounts"),
        SALMON("Salmon", "numreads"),
        RSEM("RSEM", "expectedcount"),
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
    record Counts(Map<String, double[]> columns, Map<String, String> symbols) {
        /** Transcripts that are named as GENCODE names them tell their genes, whose counts are their sums. */
        Optional<Counts> byGene() {
            Map<String, double[]> genes = new LinkedHashMap<>();
            for (Map.Entry<String, double[]> transcript : columns.entrySet()) {
                Matcher name = GENCODE.matcher(transcript.getKey());
                genes.computeIfAbsent(name.lookingAt() ? name.group(1) : transcript.getKey(), added -> new double[1])[
                                0] +=
                        transcript.getValue()[0];
            }
            return columns.keySet().containsAll(genes.keySet())
                    ? Optional.empty()
                    : Optional.of(new Counts(genes, symbols));
        }
    }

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

    private static String plain(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
    }

    /** Without capitals and spaces, and without the empty ones at the end. */
    private static List<String> cells(Records records) {
        return IntStream.range(0, width(records))
                .mapToObj(cell -> plain(records.text(cell)))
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
        if (isStar(head)) {
            return Optional.of(Program.STAR);
        }
        boolean counts =
                !head.isEmpty() && 2 * head.stream().filter(CountFile::isCount).count() >= head.size();
        return counts && (file.delimiter() == '\t' || hasTotals(file)) ? Optional.of(Program.HTSEQ) : Optional.empty();
    }

    /** A name, any further attributes, which may start with a digit as 7SK does, and one count. */
    private static boolean isCount(List<String> line) {
        return line.size() > 1
                && Numbers.isWhole(Numbers.parse(line.get(line.size() - 1)))
                && !line.get(line.size() - 1).startsWith("-")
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

    /** A table of three samples may have kept STAR's totals too, but has a header above them. */
    private static boolean isStar(List<List<String>> head) {
        List<List<String>> wide = head.stream().filter(line -> line.size() >= 3).toList();
        return !wide.isEmpty() && wide.get(0).size() == 4 && wide.get(0).get(0).equals("nunmapped");
    }

    static String sampleName(String fileOrFolder) {
        return ENDING.matcher(fileOrFolder).replaceFirst("");
    }

    /** @param measure the heading of the column to read in place of the counts, or empty text */
    Counts read(String measure, Context context) {
        Counts counts = new Counts(new LinkedHashMap<>(), new HashMap<>());
        try (Records records = new Records(file, file.delimiter(), context)) {
            List<String> header = program.estimates() ? header(records) : List.of();
            int column = header.indexOf(measure.isEmpty() ? program.heading : plain(measure));
            int names = IntStream.range(0, header.size())
                    .filter(cell -> NAMES.matcher(header.get(cell)).matches())
                    .findFirst()
                    .orElse(0);
            if (program.estimates() && (column < 0 || column == names)) {
                throw new BadInputException(
                        "%s has no column of %s. Its columns are %s. Name the one to read with %s.",
                        file.name(),
                        measure.isEmpty() ? "names beside its counts" : Words.quote(measure),
                        Words.list(records.texts()),
                        FileKeys.VARIABLE);
            }
            while (records.next()) {
                int last = Math.max(1, width(records) - 1);
                String name = records.text(names);
                boolean title = program == Program.STAR
                        ? !name.startsWith("N_")
                        : name.startsWith("#") || !records.isNumber(last);
                if (column < 0 && counts.columns.isEmpty() && title || Totals.isTotal(name)) {
                    continue;
                }
                double[] values = program == Program.STAR
                        ? new double[] {records.number(1), records.number(2), records.number(3)}
                        : new double[] {records.number(column < 0 ? last : column)};
                if (name.isEmpty() || counts.columns.put(name, values) != null) {
                    throw records.fault(
                            name.isEmpty()
                                    ? "It names no gene."
                                    : "An earlier line has " + Words.quote(name) + " too.");
                }
                if (program == Program.HTSEQ && last > 1) {
                    counts.symbols.put(name, records.text(1));
                }
                Header.limit(
                        counts.columns.size(),
                        MOST_TRANSCRIPTS,
                        "Check that %s holds one sample's counts.",
                        file.name());
            }
        }
        return counts;
    }

    private List<String> header(Records records) {
        while (records.next()) {
            if (cells(records).contains(program.heading)) {
                return cells(records);
            }
        }
        throw new BadInputException("%s has changed while it was read.", file.name());
    }
}
