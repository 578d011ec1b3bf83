package org.kineticising.knime.files;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationSerializationUtils;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persistor;

/** A typed path, saved as KNIME's chooser saves it. {@link ChooserLink} puts that chooser in its place if it can. */
@Persistor(PathField.Saved.class)
final class PathField implements NodeParameters {
    @Widget(title = "Path", description = "The full path of the file.")
    String path;

    /** Not shown, but kept: a path may be relative to the workflow, or a URL. */
    String system;

    String specifier;

    PathField() {
        this(new FSLocation(FSCategory.LOCAL, ""));
    }

    PathField(FSLocation location) {
        path = location.getPath();
        system = location.getFileSystemCategory();
        specifier = location.getFileSystemSpecifier().orElse(null);
    }

    FSLocation getFSLocation() {
        return new FSLocation(system, specifier, path);
    }

    /** Marks a file that need not exist yet. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Written {}

    static final class Saved implements NodeParametersPersistor<PathField> {
        private static final String KEY = "path";

        @Override
        public PathField load(NodeSettingsRO settings) throws InvalidSettingsException {
            return new PathField(FSLocationSerializationUtils.loadFSLocation(settings.getNodeSettings(KEY)));
        }

        @Override
        public void save(PathField field, NodeSettingsWO settings) {
            FSLocationSerializationUtils.saveFSLocation(field.getFSLocation(), settings.addNodeSettings(KEY));
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }
}
