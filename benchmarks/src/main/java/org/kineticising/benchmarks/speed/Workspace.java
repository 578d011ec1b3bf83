package org.kineticising.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kineticising.engine.patterns.Patterns;

/** A scratch folder, and the processes that exchange data through it. */
final class Workspace implements AutoCloseable {
    private static final Path ROOT = Path.of(System.getProperty("kineticising.root", "."));

    /** The archive's, since the checkout's first looks for changed sources. */
    private static final String LAUNCHER = "cli/target/kinetic-ising/kinetic-ising/kinetic-ising";

    private final Path folder;

    /**
     * @param seconds of wall-clock time, from the start of the process to its end
     */
    record Finished(double seconds, int status, String output) {}

    Workspace() throws IOException {
        folder = Files.createTempDirectory("kinetic-ising-benchmark");
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    /** Runs the command line with no JVM flags but those given. */
    Finished attempt(String javaOptions, String... arguments) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of(ROOT.resolve(LAUNCHER).toString()), Arrays.stream(arguments))
                        .toList());
        process.environment().put("JAVA_OPTS", javaOptions);
        return run(process);
    }

    Finished product(String... arguments) {
        return succeeded(attempt("", arguments));
    }

    /** Runs a baseline under $PYTHON, or else under the Python that Debian's packages serve. */
    Finished baseline(String name, int... sizes) {
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
                ROOT.resolve("benchmarks/baselines/baselines.py").toString(),
                name,
                folder.toString()));
        Arrays.stream(sizes).forEach(size -> command.add(Integer.toString(size)));
        return succeeded(run(new ProcessBuilder(command)));
    }

    /** A report's size, and how soon it answers a click in Chromium. It needs {@code npm ci} to have run. */
    String timePage(String name) {
        return succeeded(run(new ProcessBuilder(
                        "node", ROOT.resolve("report-tests/time-page.mjs").toString(), path(name))))
                .output;
    }

    static Finished succeeded(Finished finished) {
        if (finished.status != 0) {
            throw new IllegalStateException("A process failed:\n" + finished.output);
        }
        return finished;
    }

    private static Finished run(ProcessBuilder builder) {
        try {
            long start = System.nanoTime();
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.onExit().join().exitValue();
            return new Finished((System.nanoTime() - start) / 1e9, status, output.strip());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void write(Patterns patterns) {
        int words = Patterns.words(patterns.units());
        ByteBuffer bytes = ByteBuffer.allocate(8 * words * patterns.rows()).order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < words * patterns.rows(); index++) {
            bytes.putLong(patterns.word(index / words, index % words));
        }
        write("patterns.bin", bytes);
    }

    void write(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(values);
        write("matrix.bin", bytes);
    }

    private void write(String name, ByteBuffer bytes) {
        try {
            Files.write(folder.resolve(name), bytes.array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** What the last baseline computed. */
    double[] answer() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("answer.bin")))
                .order(ByteOrder.nativeOrder());
        double[] values = new double[bytes.capacity() / 8];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
