package org.kineticising.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Stack;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Several files, or a folder of them, as the recordings of one study. */
final class RecordingFiles {
    private static final Pattern ENDINGS = Pattern.compile("(?i)(?<=.)(\\.[a-z][a-z0-9]{1,3})?(\\.gz)?$");

    /** What lies beside recordings, and is none. */
    private static final Pattern OTHER = Pattern.compile(
            "(?i)readme.*|~\\$.*|.*\\.(md|log|json|py|r|m|sh|pdf|html|png|jpe?g|svg|docx?|pptx?|ini|db)");

    private static final int SHOWN = 10;

    private RecordingFiles() {}

    /** Reads one file, or one folder that is a recording. */
    interface Reader {
        Recording read(Path path, Context context);
    }

    /**
     * Reads every file once, so that a bad one is named before any work starts. The table reads each again when a step
     * comes to it, so that one at a time is in memory.
     *
     * @param holdsRecordings whether a folder is not itself one recording
     */
    static Recording read(List<Path> given, Predicate<Path> holdsRecordings, Reader reader, Context context) {
        List<Path> paths = given.stream()
                .flatMap(path -> Files.isDirectory(path) && holdsRecordings.test(path)
                        ? contents(path, context)
                        : Stream.of(path))
                .toList();
        if (given.size() == 1 && paths.equals(given)) {
            return reader.read(paths.get(0), context);
        }
        Map<Scope, Path> files = named(paths);
        List<Scope.Key> keys = new ArrayList<>(List.of(Scope.Key.RECORDING));
        List<Stack.Part> parts = new ArrayList<>();
        List<String> accounts = new ArrayList<>(List.of(Words.count(paths.size(), "recording") + ":"));
        Table units = Results.of(List.copyOf(keys), List.copyOf(files.keySet()), context, (scope, own) -> {
                    Recording found = given.contains(files.get(scope))
                            ? reader.read(files.get(scope), own)
                            : member(files.get(scope), reader, own);
                    keys.addAll(Stack.keysOf(found.data()));
                    List<Stack.Part> inner = Stack.partsOf(found.data(), scope);
                    IntStream.range(0, inner.size())
                            .forEach(index -> parts.add(new Stack.Part(
                                    inner.get(index).scope(),
                                    inner.get(index).columns(),
                                    again(() -> reader.read(files.get(scope), context.quiet()), index))));
                    accounts.add("  " + Words.printable(scope.recording()) + ": " + found.account());
                    return found.unitInfo();
                })
                .stack(table -> table);
        String account = accounts.stream().limit(1 + SHOWN).collect(Collectors.joining("\n"));
        return new Recording(
                Stack.of("the recordings", keys, parts),
                units,
                account + (paths.size() > SHOWN ? "\n  and so on" : ""));
    }

    /** Labs keep their plate maps beside their plates. */
    private static Recording member(Path path, Reader reader, Context context) {
        try {
            return reader.read(path, context);
        } catch (BadInputException fault) {
            throw new BadInputException("%s If it is no recording, take it out of the folder.", fault.wording());
        }
    }

    // A method of its own, so that the lambda cannot hold on to the first reading.
    private static Supplier<Table> again(Supplier<Recording> file, int part) {
        return () ->
                Stack.partsOf(file.get().data(), Scope.NONE).get(part).table().get();
    }

    /** The parts of one file, such as its epochs. */
    static Recording stacked(Results<Recording> parts) {
        String first = parts.values().iterator().next().account();
        return new Recording(
                parts.stack(Recording::data),
                parts.stack(Recording::unitInfo),
                parts.values().size() == 1
                        ? first
                        : first + ", in the first of " + parts.values().size() + " parts");
    }

    static Stream<Path> contents(Path folder, Context context) {
        Map<Boolean, List<String>> other =
                TextFile.list(folder).stream().collect(Collectors.partitioningBy(name -> isOther(folder, name)));
        if (other.get(false).isEmpty()) {
            throw new BadInputException("%s holds no recording.", folder);
        }
        if (!other.get(true).isEmpty()) {
            context.warn("Skipped %s in %s, as no recordings.", Words.list(other.get(true)), folder);
        }
        return other.get(false).stream().map(folder::resolve);
    }

    static boolean isOther(Path folder, String name) {
        return OTHER.matcher(name).matches() || isResults(folder.resolve(name));
    }

    /** Without a file's endings. */
    static String name(Path path) {
        String file = String.valueOf(path.getFileName());
        return Files.isDirectory(path) ? file : ENDINGS.matcher(file).replaceFirst("");
    }

    private static boolean isResults(Path folder) {
        return Files.isDirectory(folder) && TextFile.list(folder).stream().anyMatch(name -> name.endsWith(".run.json"));
    }

    /** By their names without the endings. Those of equal name take their folders' names too, or else their endings. */
    private static Map<Scope, Path> named(List<Path> paths) {
        List<Path> whole =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        List<List<String>> choices = whole.stream().map(RecordingFiles::names).toList();
        Map<Scope, Path> named = new LinkedHashMap<>();
        for (int index = 0; index < paths.size(); index++) {
            List<String> own = choices.get(index);
            Path path = paths.get(index);
            String name = own.stream()
                    .filter(choice -> choices.stream()
                                    .filter(other -> other.contains(choice))
                                    .count()
                            == 1)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("%s is given twice. Give each recording once.", path));
            named.put(Scope.NONE.with(Scope.Key.RECORDING, name), path);
        }
        return named;
    }

    private static List<String> names(Path path) {
        String file = String.valueOf(path.getFileName());
        List<String> names = new ArrayList<>(List.of(name(path)));
        for (int level = path.getNameCount() - 2; level >= 0; level--) {
            names.add(path.getName(level) + "/" + names.get(names.size() - 1));
        }
        names.addAll(List.of(file, path.toString()));
        return names;
    }
}
