package org.kineticising.knime.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.knime.core.node.KNIMEConstants;

/** A copy of the user's KNIME, into which p2 has installed the update site that was just built. */
public final class Installation {
    private static final String FEATURE = "org.kineticising.knime.feature.feature.group";
    private static Installation shared;

    private final Path home;

    private Installation(Path home) {
        this.home = home;
    }

    /** Empty when the build takes KNIME from its update site, and so has no installation to copy. */
    public static synchronized Optional<Installation> get() throws IOException, InterruptedException {
        String original = System.getProperty("knime.home", "");
        if (shared == null && !original.isEmpty()) {
            var copy = new Installation(Folders.scratch("knime"));
            PathUtils.copyDirectory(Path.of(original), copy.home, StandardCopyOption.COPY_ATTRIBUTES);
            String site = Folders.PROJECT
                    .resolve("update-site/target/repository")
                    .toUri()
                    .toString();
            copy.launch("org.eclipse.equinox.p2.director", List.of("-repository", site, "-installIU", FEATURE));
            shared = copy;
        }
        return Optional.ofNullable(shared);
    }

    public Path home() {
        return home;
    }

    /** After 5.8 the batch executor is an extension of its own. */
    boolean runsBatches() throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return KNIMEConstants.MINOR == 8
                    || plugins.anyMatch(file -> file.getFileName().toString().matches(".*knime.*batch.*"));
        }
    }

    /** Runs a packed workflow under the batch executor, which saves it with its tables. */
    void execute(Path archive, Map<String, String> variables, Path result) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(
                List.of("-reset", "-failonloaderror", "-workflowFile=" + archive, "-destDir=" + result));
        // Without this preference, the batch executor reports to KNIME's makers as it ends.
        arguments.add("-preferences=" + Folders.PROJECT.resolve("test-workflows/no-usage-reports.epf"));
        variables.forEach((name, value) -> arguments.add("-workflow.variable=" + name + ",\"" + value + "\",String"));
        launch("org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    private void launch(String application, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(moduleOptions());
        command.add("-Dknime.globaltimer.disable=true"); // no counting of node usage
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-data", Folders.scratch("workspace").toString(), "-application", application));
        command.addAll(arguments);
        Program.java(command);
    }

    private List<String> moduleOptions() throws IOException {
        return Files.readAllLines(home.resolve("knime.ini")).stream()
                .filter(line -> line.startsWith("--add-"))
                .toList();
    }

    private Path launcher() throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
