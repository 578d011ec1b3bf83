package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.Installation;
import org.osgi.framework.Bundle;

class BundleTest {
    private final Bundle bundle = Platform.getBundle("org.kineticising.knime");

    @Test
    void theManifestListsExactlyTheLibrariesThatTheStepsNeed() {
        List<String> listed = Arrays.stream(
                        bundle.getHeaders().get("Bundle-ClassPath").split(","))
                .map(String::strip)
                .filter(entry -> !entry.equals("."))
                .toList();
        assertThat(Collections.list(bundle.getEntryPaths("lib/"))).containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void eachLibraryIsShippedWithItsLicence() throws Exception {
        assertLicensed(Folders.PROJECT.resolve("cli/target/kinetic-ising/kinetic-ising"));
        try (var jars = Files.newDirectoryStream(Folders.PROJECT.resolve("update-site/target/repository/plugins"));
                var plugin = FileSystems.newFileSystem(jars.iterator().next())) {
            assertLicensed(plugin.getPath("/"));
        }
    }

    private static void assertLicensed(Path shipped) throws Exception {
        assertThat(List.of("LICENSE", "licenses/Apache-2.0.txt", "licenses/LGPL-2.1.txt"))
                .allMatch(name -> Files.exists(shipped.resolve(name)));
        try (Stream<Path> jars = Files.list(shipped.resolve("lib"))) {
            assertThat(Files.readString(shipped.resolve("licenses/README.md")))
                    .contains(jars.map(jar -> jar.getFileName().toString())
                            .filter(name -> !name.startsWith("kinetic-ising"))
                            .map(name -> "`" + name.replaceFirst("(-[\\d.]+)?\\.jar$", "`"))
                            .toList());
        }
    }

    @Test
    void nothingIsExported() {
        assertThat(bundle.getHeaders().get("Export-Package")).isNull();
    }

    @Test
    void p2InstallsTheUpdateSite() throws Exception {
        Optional<Installation> installation = Installation.get();
        assumeTrue(installation.isPresent(), "There is no KNIME to copy. Name one with -Dknime.home=DIR.");
        Path bundles =
                installation.get().home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        assertThat(Files.readString(bundles)).contains("org.kineticising.knime," + bundle.getVersion());
    }
}
