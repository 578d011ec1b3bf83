package org.kineticising.knime.files;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import org.knime.core.node.NodeLogger;
import org.knime.filehandling.core.connections.FSLocation;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Gives the dialogs the file chooser of the KNIME that they run in.
 *
 * <p>KNIME draws a chooser only for a field of its own class, and that class moved: no one package has it in every
 * version, so no one compiled class could name it. The classes of {@link Chooser} name {@link PathField} instead. As
 * the bundle starts, before anything has loaded them, they are defined with KNIME's class in its place.
 */
public final class ChooserLink implements BundleActivator {
    /** The public package first, then the internal one of KNIME 5.8 to 5.11. */
    private static final List<String> PACKAGES = List.of(
            "org.knime.node.parameters.widget.file", "org.knime.core.webui.node.dialog.defaultdialog.internal.file");

    /** By name, since a class literal would load them as they are. */
    private static final List<String> USERS =
            List.of("Chooser$Another", "Chooser$Reading", "Chooser$Samples", "Chooser$Saving", "Chooser$SideTable");

    @Override
    public void start(BundleContext context) {
        PACKAGES.stream()
                .filter(ChooserLink::hasChooser)
                .findFirst()
                .ifPresent(home -> USERS.forEach(user -> define(user, home.replace('.', '/'))));
    }

    @Override
    public void stop(BundleContext context) {
        // A class cannot be undefined.
    }

    private static boolean hasChooser(String home) {
        try {
            Class<?> chooser = Class.forName(home + ".FileSelection");
            chooser.getConstructor(FSLocation.class);
            return chooser.getMethod("getFSLocation").getReturnType() == FSLocation.class;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return false;
        }
    }

    private static void define(String user, String home) {
        Map<String, String> names = Map.of(
                Type.getInternalName(PathField.class), home + "/FileSelection",
                Type.getInternalName(PathField.Written.class), home + "/FileWriterWidget");
        try (InputStream compiled = ChooserLink.class.getResourceAsStream(user + ".class")) {
            var writer = new ClassWriter(0);
            new ClassReader(compiled).accept(new ClassRemapper(writer, new SimpleRemapper(names)), 0);
            MethodHandles.lookup().defineClass(writer.toByteArray());
        } catch (IOException | IllegalAccessException | LinkageError failure) {
            NodeLogger.getLogger(ChooserLink.class)
                    .warn("Paths must be typed: the file chooser did not link.", failure);
        }
    }
}
