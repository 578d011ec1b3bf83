package org.kineticising.formats.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.formats.file.Strand;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A folder with a file of counts for each sample, or a subfolder with one. A sample is named after that. */
public final class CountFolder {
    private static final Pattern ENDING = Pattern.compile("(\\.[A-Za-z]+)?(\\.gz)?$");
    private static final Pattern OTHER =
            Pattern.compile("(?i).*\\.(summary|log|out|md|json|sh|bam|sam|bai|h5|pdf|html|xlsx?)"
                    + "|.*(samples|sample.?sheet|design|metadata|coldata)\\.\\w+");

    /** A stranded library has nearly all reads on one strand, and an unstranded one half. In between, we ask. */
    private static final double STRANDED = 0.8;

    private static final double UNSTRANDED = 0.6;

    private CountFolder() {}

    /** A file of one sample is no series, but in KNIME it is how a folder is chosen. */
    public static boolean isOneSample(TextFile file) {
        return CountFile.of(file).filter(CountFile::isSure).isPresent();
    }

    /** Whether any file in it, or any subfolder, is one sample's counts. */
    public static boolean hasCounts(Path folder, CsvOptions options) {
        return !samples(folder, options, file -> true).isEmpty();
    }

    private static String ending(String name) {
        return ENDING.matcher(name).results().findFirst().orElseThrow().group();
    }

    /** The file's like in its folder or, if it is alone there, in the folders beside that. */
    public static Levels around(TextFile file, CsvOptions text, SeriesSettings options, Context context) {
        CountFile chosen = CountFile.of(file).orElseThrow();
        Predicate<CountFile> alike = other -> other.program() == chosen.program()
                && other.isByGene() == chosen.isByGene()
                && ending(other.fileName()).equals(ending(chosen.fileName()));
        Path folder = file.path().toAbsolutePath().normalize().getParent();
        boolean above =
                folder.getParent() != null && files(folder, text, alike).size() == 1 && chosen.isNamedByItsProgram();
        context.warn(
                "%s holds one sample, so the files like it in %s were read with it.",
                file.name(), above ? "the folders beside its own" : "its folder");
        Path whole = above ? folder.getParent() : folder;
        return read(whole, above ? inFolders(whole, text, alike) : files(whole, text, alike), options, context);
    }

    public static Levels read(Path folder, CsvOptions text, SeriesSettings options, Context context) {
        return read(folder, samples(folder, text, file -> true), options, context);
    }

    /** By the names of the files or subfolders. */
    private static Map<String, CountFile> samples(Path folder, CsvOptions text, Predicate<CountFile> wanted) {
        Map<String, CountFile> files = files(folder, text, wanted);
        return files.isEmpty() ? inFolders(folder, text, wanted) : files;
    }

    private static Map<String, CountFile> files(Path folder, CsvOptions text, Predicate<CountFile> wanted) {
        Map<String, CountFile> files = new LinkedHashMap<>();
        TextFile.list(folder).stream()
                .filter(OTHER.asMatchPredicate().negate())
                .forEach(name -> CountFile.of(new TextFile(folder.resolve(name), text))
                        .filter(wanted)
                        .ifPresent(file -> files.put(name, file)));
        // Priors name genes, so those go before their transcripts.
        if (files.values().stream().anyMatch(CountFile::isByGene)) {
            files.values().removeIf(file -> !file.isByGene());
        }
        if (files.values().stream().anyMatch(file -> file.program() != CountFile.Program.HTSEQ)) {
            files.values().removeIf(file -> !file.isSure());
        }
        return files;
    }

    private static Map<String, CountFile> inFolders(Path folder, CsvOptions text, Predicate<CountFile> wanted) {
        Map<String, CountFile> samples = new LinkedHashMap<>();
        for (String name : TextFile.list(folder)) {
            Path inner = folder.resolve(name);
            Collection<CountFile> files = Files.isDirectory(inner) && Files.isReadable(inner)
                    ? files(inner, text, wanted).values()
                    : List.of();
            if (files.size() == 1) {
                files.stream().filter(CountFile::isSure).forEach(file -> samples.put(name, file));
            }
        }
        return samples;
    }

    private static Levels read(Path folder, Map<String, CountFile> samples, SeriesSettings options, Context context) {
        if (samples.size() < 2) {
            throw new BadInputException(
                    "%s is not Suite2p's folder, and has %s of counts, where a series needs one for each time.",
                    folder, Words.count(samples.size(), "file"));
        }
        List<String> skipped = TextFile.list(folder).stream()
                .filter(name -> !samples.containsKey(name))
                .toList();
        if (!skipped.isEmpty()) {
            context.warn("Skipped %s in %s: only files of genes and counts are read.", Words.list(skipped), folder);
        }
        CountFile first = samples.values().iterator().next();
        String measure = first.program().estimates() ? options.part().strip() : "";
        CountFile.Counts written = first.read(measure, context.quiet());
        Optional<CountFile.Counts> summed =
                written.byGene().filter(found -> first.program().estimates());
        CountFile.Counts model = summed.orElse(written);
        List<String> genes = List.copyOf(model.columns().keySet());
        List<double[]> levels = new ArrayList<>();
        Map<Strand, String> strands = new EnumMap<>(Strand.class);
        for (CountFile file : samples.values()) {
            Limits.memory(30.0 * genes.size() * levels.size(), "Reading " + folder, "Put fewer files in it");
            CountFile.Counts own = file.read(
                    measure,
                    context.part((double) levels.size() / samples.size(), (levels.size() + 1.0) / samples.size()));
            Map<String, double[]> counts =
                    summed.flatMap(found -> own.byGene()).orElse(own).columns();
            if (counts.isEmpty()
                    || file.program().estimates() != first.program().estimates()
                    || !counts.keySet().equals(model.columns().keySet())) {
                throw new BadInputException(
                        "%s does not list the same genes as the files before it%s. Check that it is whole, and"
                                + " count all samples against one annotation.",
                        file.file().name(),
                        Stream.concat(genes.stream(), counts.keySet().stream())
                                .filter(gene -> counts.containsKey(gene)
                                        != model.columns().containsKey(gene))
                                .findFirst()
                                .map(gene -> ": only one has " + Words.quote(gene))
                                .orElse(""));
            }
            Optional<Strand> strand = file.program() == CountFile.Program.STAR
                    ? Optional.of(strand(file, counts, options, context))
                    : Optional.empty();
            strand.ifPresent(found -> strands.putIfAbsent(found, file.file().name()));
            int column = strand.map(found -> found.ordinal() - 1).orElse(0);
            // Whole numbers are how later steps know counts, and even out the libraries' sizes.
            boolean round = file.program().estimates() && measure.isEmpty();
            levels.add(genes.stream()
                    .mapToDouble(gene -> counts.get(gene)[column])
                    .map(value -> round ? Math.rint(value) : value)
                    .toArray());
        }
        if (strands.size() > 1) {
            throw new BadInputException(
                    "The libraries in %s differ in their strand, as %s do. Count them alike with %s.",
                    folder, String.join(" and ", strands.values()), FileKeys.STRAND.is("unstranded"));
        }
        boolean transcripts = first.program().estimates() && !first.isByGene() && summed.isEmpty();
        return Levels.inRows(
                title(first, measure, strands.keySet()) + (summed.isPresent() ? ", by gene" : ""),
                table(folder, samples.keySet(), transcripts ? "transcript" : "gene", model, levels, context));
    }

    private static String title(CountFile first, String measure, Set<Strand> strands) {
        String program = first.program().title;
        return first.program().estimates()
                ? program + "'s " + (measure.isEmpty() ? "counts, rounded" : measure)
                : strands.stream()
                        .map(strand -> program + "'s " + Spelling.of(strand) + " counts")
                        .findFirst()
                        .orElse("Folder of counts");
    }

    private static Table table(
            Path folder,
            Set<String> samples,
            String heading,
            CountFile.Counts model,
            List<double[]> levels,
            Context context) {
        List<String> genes = List.copyOf(model.columns().keySet());
        int[] kept = IntStream.range(0, genes.size())
                .filter(gene -> genes.size() <= SeriesTable.MOST_UNITS
                        || levels.stream().anyMatch(sample -> sample[gene] != 0))
                .toArray();
        Header.limit(kept.length, SeriesTable.MOST_UNITS, "Sum the transcripts of each gene first, as tximport does.");
        if (kept.length < genes.size()) {
            context.warn(
                    "Left out %s of %s that no sample has, since a series holds at most %,d.",
                    Words.count(genes.size() - kept.length, heading), folder, SeriesTable.MOST_UNITS);
        }
        List<Column> columns = new ArrayList<>(List.of(Column.text(heading), Column.text("symbol")));
        samples.forEach(name -> columns.add(Column.number(CountFile.sampleName(name))));
        return new ComputedTable(
                        columns,
                        kept.length,
                        (row, cells) -> cells.text(genes.get(kept[row]))
                                .text(model.symbols().getOrDefault(genes.get(kept[row]), ""))
                                .numbers(levels.size(), sample -> levels.get(sample)[kept[row]]))
                .named(folder.toString());
    }

    private static Strand strand(
            CountFile file, Map<String, double[]> counts, SeriesSettings options, Context context) {
        double[] totals = new double[3];
        counts.forEach((gene, values) ->
                Arrays.setAll(totals, column -> totals[column] + (gene.startsWith("N_") ? 0 : values[column])));
        double forward = totals[1] / (totals[1] + totals[2]);
        double larger = Math.max(forward, 1 - forward);
        Strand seen = larger >= STRANDED
                ? forward > 0.5 ? Strand.FORWARD : Strand.REVERSE
                : larger <= UNSTRANDED ? Strand.UNSTRANDED : Strand.AUTO;
        Strand given = options.strand();
        if (given == Strand.AUTO && seen == Strand.AUTO) {
            throw new BadInputException(
                    "In %s, %.0f%% of the reads lie on the forward strand, which suits neither a stranded library nor"
                            + " an unstranded one. Say which it is with %s.",
                    file.file().name(), Double.isNaN(forward) ? 0 : 100 * forward, FileKeys.STRAND);
        }
        if (given.compareTo(Strand.UNSTRANDED) > 0 && seen.compareTo(Strand.UNSTRANDED) > 0 && given != seen) {
            context.warn(
                    "Most reads of %s lie on the other strand than %s says.",
                    file.file().name(), FileKeys.STRAND);
        }
        return given == Strand.AUTO ? seen : given;
    }
}
