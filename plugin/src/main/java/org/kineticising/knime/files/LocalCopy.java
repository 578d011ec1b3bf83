package org.kineticising.knime.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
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

/** Lends a chosen file as a file of this computer. One that lies elsewhere is fetched, and deleted afterwards. */
final class LocalCopy {
    private LocalCopy() {}

    static <T> T read(FSLocation location, Function<Path, T> reader) {
        try (var systems = FSPathProviderFactory.newFactory(Optional.empty(), location);
                var paths = systems.create(location)) {
            var chosen = (FSPath) paths.getPath().toAbsolutePath().normalize();
            Optional<Path> local = onThisComputer(chosen);
            return local.isPresent() ? reader.apply(local.get()) : fetch(chosen, reader);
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
    private static <T> T fetch(FSPath remote, Function<Path, T> reader) throws IOException {
        String name = String.valueOf(remote.getFileName());
        if (PhyFolder.needsItsFolder(name) || Suite2p.needsItsFolder(name)) {
            throw new BadInputException(
                    "\"%s\" is one file of a Phy, Kilosort or Suite2p folder, and cannot be read without the others."
                            + " Copy the whole folder to this computer, for example with Transfer Files, and choose"
                            + " it there.",
                    name);
        }
        Path folder = FileUtil.createTempDir("recording").toPath();
        try (InputStream content = Files.newInputStream(remote)) {
            Path copy = folder.resolve(name.replaceAll("[\\\\/:*?\"<>|]", "_"));
            Files.copy(content, copy);
            return reader.apply(copy);
        } finally {
            FileUtil.deleteRecursively(folder.toFile());
        }
    }
}
