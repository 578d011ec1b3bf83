package org.kineticising.cli;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.run.BadInputException;

/** Writes files under hidden names, and gives them their own only when all are complete and on the disk. */
final class OutputFolder implements AutoCloseable {
    private static final Pattern STAGED = Pattern.compile("\\.kinetic-ising\\.(\\d{1,18})\\..+\\.part");

    private final Path folder;
    private final Deque<Path> created = new ArrayDeque<>();
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final Thread onCancel = new Thread(this::discard);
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
            content.write(Channels.newOutputStream(channel), work);
            channel.force(false);
        }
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
