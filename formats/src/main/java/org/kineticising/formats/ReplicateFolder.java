package org.kineticising.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.read.series.Replicates;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** A folder with a table for each replicate of one course. */
final class ReplicateFolder {
    private static final Pattern REPLICATE =
            Pattern.compile("(?i)(?:(.*?)[ _.-]*)(?<![a-z])rep(?:licate)?[ _.-]*(\\d+)(\\D*)");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d+)(\\D*)");

    private ReplicateFolder() {}

    private static List<Path> files(Path folder) {
        return TextFile.list(folder).stream()
                .filter(name -> !RecordingFiles.isOther(folder, name))
                .map(folder::resolve)
                .toList();
    }

    static boolean holdsFiles(Path folder) {
        List<Path> files = files(folder);
        return files.size() > 1 && files.stream().allMatch(Files::isRegularFile);
    }

    /** Tables of genes that are numbered, or called replicates. Numbered traces are sessions. */
    static boolean recognises(Path folder, ReadSeries.Options options) {
        List<Path> files = files(folder);
        List<String> names = files.stream().map(RecordingFiles::name).toList();
        if (!holdsFiles(folder) || options.series.samples.sheet.isPresent() || SampleNames.areMarked(names)) {
            return false;
        }
        boolean called = names.stream().allMatch(REPLICATE.asMatchPredicate());
        boolean numbered = names.stream()
                        .map(name -> NUMBERED.matcher(name).replaceFirst("$1/$3"))
                        .distinct()
                        .count()
                == 1;
        try {
            return (called || numbered)
                    && SeriesTable.mayLieInRows(
                            ReadTable.open(files.get(0), options.file, Context.silent()), options.series);
        } catch (BadInputException noTable) {
            return false;
        }
    }

    static Levels read(Path folder, ReadSeries.Options options, RecordingFiles.Reader reader, Context context) {
        List<Path> files = RecordingFiles.contents(folder, context).toList();
        List<String> names = files.stream().map(RecordingFiles::name).toList();
        List<Matcher> called =
                names.stream().map(REPLICATE::matcher).filter(Matcher::matches).toList();
        boolean arms = called.size() == names.size()
                && called.stream().map(name -> name.group(1)).distinct().count() > 1;
        List<String> numbers = names.stream()
                .map(name -> NUMBERED.matcher(name).replaceFirst("$2"))
                .toList();
        List<Replicates.Part> parts = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            Context own = context.part((double) index / files.size(), (index + 1.0) / files.size());
            parts.add(new Replicates.Part(
                    files.get(index).toString(),
                    arms ? called.get(index).group(1) : "",
                    arms
                            ? called.get(index).group(2)
                            : Set.copyOf(numbers).size() == names.size() ? numbers.get(index) : names.get(index),
                    SeriesTable.read(reader.read(files.get(index), own).data(), new PatternOptions(), own)));
        }
        if (options.folderAs == FolderAs.AUTO) {
            context.warn(
                    "Took the %s in %s for replicates of one course. If each is a recording of its own, use %s.",
                    Words.count(files.size(), "file"), folder, ReadSeries.FOLDER_AS.at(FolderAs.MANY));
        }
        Table table = Replicates.join(folder.toString(), parts, ReadSeries.FOLDER_AS.at(FolderAs.MANY));
        // The options have had their effect on the files.
        PatternOptions plain = new PatternOptions();
        plain.unitsAs = PatternOptions.UnitsAs.COLUMNS;
        return Levels.inColumns(
                "A file for each replicate",
                SeriesTable.read(table, plain, context).toTable(),
                parts.get(0).series().noun(),
                Optional.empty());
    }
}
