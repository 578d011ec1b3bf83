package org.kineticising.knime.tests.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find their inputs and leave their outputs. The build names the roots. */
public final class Folders {
    public static final Path PROJECT =
            Path.of(System.getProperty("kineticising.root")).toAbsolutePath().normalize();
    public static final Path WORKFLOWS = PROJECT.resolve("test-workflows/workflows");
    public static final Path BUILD = PROJECT.resolve("test-workflows/target");

    private Folders() {}

    /** A new folder, kept after the run so that a failure can be looked into. */
    public static Path scratch(String name) throws IOException {
        return Files.createTempDirectory(Files.createDirectories(BUILD.resolve("work/scratch")), name + " ");
    }

    /** A file of the public data. The test is skipped where it is absent. */
    public static Path publicData(String name) {
        Path file = Path.of(System.getProperty("kineticising.data"), name)
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.exists(file), () -> file + " is absent. Name the data folder with -Dkineticising.data=DIR.");
        return file;
    }
}
