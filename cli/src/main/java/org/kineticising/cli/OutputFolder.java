package org.kineticising.cli;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Writes files under hidden names, and gives them their own only when all are complete and on the disk. */
final class OutputFolder implements AutoCloseable {
    private static final Pattern STAGED = Pattern.compile("\\.kinetic-ising\\.(\\d{1,18})\\..+\\.part");

    private final Path folder;
    private final Deque<Path> created = new ArrayDeque<>();
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final Thread onCancel = new Thread(this::discard);
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private final Map<Path, Path> setAside = new LinkedHashMap<>();
    private boolean discarded;

    OutputFolder(Path folder) throws IOException {
        this.folder = folder;
        for (Path part = folder.toAbsolutePath(); part != null && !Files.exists(part); part = part.getParent()) {
            created.add(part);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        removeLeftovers();
        Runtime.getRuntime().addShutdownHook(onCancel);
    }

    /** Refuses, before any work is done, a folder that cannot be made. */
    static void check(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInputException("%s is not a folder that can be written to. Choose another --out.", existing);
        }
    }

    static boolean isSame(Path first, Path second) {
        try {
            // The second may lead through folders that do not exist yet.
            return Files.isSameFile(
                    first,
                    Files.exists(second) ? second : second.toAbsolutePath().normalize());
        } catch (IOException absent) {
            return false;
        }
    }

    /** A run that was killed could not remove its own. */
    private void removeLeftovers() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".kinetic-ising.*.part")) {
            for (Path file : files) {
                Matcher matcher = STAGED.matcher(file.getFileName().toString());
                if (matcher.matches()
                        && ProcessHandle.of(Long.parseLong(matcher.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    void stage(String name, Content content, Work work) throws IOException {
        try (FileChannel channel = open(name)) {
            CheckedOutputStream out = new CheckedOutputStream(Channels.newOutputStream(channel), new CRC32C());
            content.write(out, work);
            checksums.put(name, EarlierRun.checksum(channel.size(), out.getChecksum()));
            channel.force(false);
        }
    }

    /** Stages the run's record, last of all, and plans to move aside the files that the run would lose. */
    void stageRecord(String name, RunRecord record, Context context) throws IOException {
        EarlierRun earlier = EarlierRun.read(folder.resolve(name));
        List<String> foreign = new ArrayList<>();
        for (String output : record.outputs()) {
            if (exists(folder.resolve(output)) && !earlier.wrote(folder.resolve(output))) {
                foreign.add(output);
            }
        }
        if (exists(folder.resolve(name)) && !earlier.recorded()) {
            foreign.add(name);
        }
        List<String> sources = new ArrayList<>();
        for (Path input : record.inputs()) {
            sources.add(EarlierRun.checksum(input, folder));
        }
        Set<String> superseded = new LinkedHashSet<>();
        if (earlier.hadOtherInput(record.inputs(), sources)) {
            addWithOffspring(name, earlier, superseded);
            superseded.removeIf(file -> !exists(folder.resolve(file))
                    || record.inputs().stream().anyMatch(input -> isSame(input, folder.resolve(file))));
            foreign.removeAll(superseded);
        }
        List<String> stale = new ArrayList<>();
        for (String output : earlier.outputs()) {
            Path file = folder.resolve(output);
            boolean inUse = record.outputs().contains(output)
                    || record.inputs().stream().anyMatch(input -> isSame(input, file));
            if (!inUse && !superseded.contains(output) && earlier.mayHaveWritten(file)) {
                stale.add(output);
            }
        }
        Path aside = Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve("replaced-" + number))
                .filter(path -> !exists(path))
                .findFirst()
                .orElseThrow();
        Stream.of(foreign, superseded, stale)
                .flatMap(Collection::stream)
                .forEach(file -> setAside.put(folder.resolve(file), aside.resolve(file)));
        if (!foreign.isEmpty()) {
            context.warn(
                    "Moved %s to %s, to make room for this step's own. Give each step its own --out.",
                    Words.list(foreign), aside);
        }
        if (!superseded.isEmpty()) {
            context.warn(
                    "Moved %s to %s, since they came from another input. Give each recording its own --out.",
                    Words.list(superseded), aside);
        }
        if (!stale.isEmpty()) {
            context.warn("Moved %s of an earlier run to %s, since this run writes none.", Words.list(stale), aside);
        }
        Map<String, String> sums = new LinkedHashMap<>(checksums);
        stage(
                name,
                (out, work) -> record.write(out, sums, sources),
                context.work().quiet());
    }

    /** A run's files, and those that later steps in the folder made from them. */
    private void addWithOffspring(String record, EarlierRun run, Set<String> files) throws IOException {
        files.addAll(run.outputs());
        files.add(record);
        try (DirectoryStream<Path> records = Files.newDirectoryStream(folder, "*.run.json")) {
            for (Path other : records) {
                EarlierRun later = EarlierRun.read(other);
                String name = other.getFileName().toString();
                if (!files.contains(name)
                        && run.outputs().stream()
                                .anyMatch(file -> later.read(
                                        folder.resolve(file), run.checksums().getOrDefault(file, "")))) {
                    addWithOffspring(name, later, files);
                }
            }
        }
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private synchronized FileChannel open(String name) throws IOException {
        requireRunning();
        if (Files.isDirectory(folder.resolve(name))) {
            throw new BadInputException("%s is a folder. Move it, or choose another --out.", folder.resolve(name));
        }
        Path part = folder.resolve(".kinetic-ising." + ProcessHandle.current().pid() + "." + name + ".part");
        staged.put(part, folder.resolve(name));
        Files.deleteIfExists(part);
        return FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    // Synchronised, so that a cancel comes before all of the renaming or after it.
    synchronized void commit() throws IOException {
        requireRunning();
        for (Map.Entry<Path, Path> file : setAside.entrySet()) {
            Files.createDirectories(file.getValue().getParent());
            Files.move(file.getKey(), file.getValue());
        }
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        staged.clear();
        created.clear();
    }

    private void requireRunning() throws IOException {
        if (discarded) {
            throw new IOException("cancelled");
        }
    }

    private synchronized void discard() {
        discarded = true;
        Stream.concat(staged.keySet().stream(), created.stream())
                .forEach(path -> path.toFile().delete());
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onCancel);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
