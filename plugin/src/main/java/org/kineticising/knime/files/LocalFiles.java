package org.kineticising.knime.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.series.Suite2p;
import org.kineticising.formats.spikes.PhyFolder;
import org.kineticising.steps.run.BadInputException;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSPath;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.filehandling.core.connections.meta.FSDescriptor;
import org.knime.filehandling.core.connections.meta.FSDescriptorRegistry;
import org.knime.filehandling.core.connections.meta.FSType;
import org.knime.filehandling.core.connections.uriexport.URIExporterIDs;
import org.knime.filehandling.core.connections.uriexport.noconfig.NoConfigURIExporterFactory;

/** Gives chosen files as files of this computer, and fetches those that lie elsewhere. */
final class LocalFiles {
    private final List<File> copies = new ArrayList<>();

    /** The folder that a file lies in. A folder stands for itself. */
    Path folderOf(FSLocation location) {
        Path chosen = find(location, remote -> {
            throw new BadInputException(
                    "The folder of %s is not on this computer. Copy it here, for example with Transfer Files, or name"
                            + " each of its files under 'More files'.",
                    Chooser.name(location));
        });
        return Files.isRegularFile(chosen) ? chosen.getParent() : chosen;
    }

    Path of(FSLocation location) {
        return find(location, this::fetch);
    }

    void deleteCopies() {
        copies.forEach(FileUtil::deleteRecursively);
    }

    private interface Elsewhere {
        Path get(FSPath remote) throws IOException;
    }

    private static Path find(FSLocation location, Elsewhere elsewhere) {
        try (var systems = FSPathProviderFactory.newFactory(Optional.empty(), location);
                var paths = systems.create(location)) {
            var chosen = (FSPath) paths.getPath().toAbsolutePath().normalize();
            Optional<Path> local = onThisComputer(chosen);
            return local.isPresent() ? local.get() : elsewhere.get(chosen);
        } catch (IOException | URISyntaxException failure) {
            throw new BadInputException("Cannot read %s: %s", Chooser.name(location), failure.getMessage());
        }
    }

    /** Not by KNIME's toLocalFile, which renames what it fetches, and fails on a name as short as F.npy. */
    private static Optional<Path> onThisComputer(FSPath chosen) throws IOException, URISyntaxException {
        FSType type = chosen.getFileSystem().getFSType();
        if (type == FSType.LOCAL_FS) {
            return Optional.of(Path.of(chosen.toString()));
        }
        FSDescriptor system = FSDescriptorRegistry.getFSDescriptor(type).orElseThrow();
        var form = type == FSType.CUSTOM_URL ? URIExporterIDs.DEFAULT : URIExporterIDs.LEGACY_KNIME_URL;
        if (system.getURIExporterFactory(form) instanceof NoConfigURIExporterFactory urls) {
            URL url = urls.getExporter().toUri(chosen).toURL();
            if (url.getProtocol().matches("(?i)file|knime")) {
                return Optional.ofNullable(FileUtil.resolveToPath(url)).map(Path::normalize);
            }
        }
        return Optional.empty();
    }

    /** Into a folder of its own, since readers take a recording's name from its file, and look at those beside it. */
    private Path fetch(FSPath remote) throws IOException {
        String name = String.valueOf(remote.getFileName());
        if (PhyFolder.needsItsFolder(name) || Suite2p.needsItsFolder(name)) {
            throw new BadInputException(
                    "\"%s\" is one file of a Phy, Kilosort or Suite2p folder, and cannot be read without the others."
                            + " Copy the whole folder to this computer, for example with Transfer Files, and choose"
                            + " it there.",
                    name);
        }
        Path folder = FileUtil.createTempDir("recording").toPath();
        copies.add(folder.toFile());
        try (InputStream content = Files.newInputStream(remote)) {
            Path copy = folder.resolve(name.replaceAll("[\\\\/:*?\"<>|]", "_"));
            Files.copy(content, copy);
            return copy;
        }
    }
}
