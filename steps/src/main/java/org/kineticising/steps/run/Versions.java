package org.kineticising.steps.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Versions that the build knows. */
public final class Versions {
    private Versions() {}

    public static String product() {
        return read("product");
    }

    public static String cytoscape() {
        return read("cytoscape");
    }

    private static String read(String key) {
        try (InputStream stream = Versions.class.getResourceAsStream("versions.properties")) {
            Properties properties = new Properties();
            properties.load(stream);
            return properties.getProperty(key);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
