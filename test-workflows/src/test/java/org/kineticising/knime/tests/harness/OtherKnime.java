package org.kineticising.knime.tests.harness;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.NodeFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleReference;

/** Loads the extension a second time, as a KNIME would that lacks some of this one's packages. */
public final class OtherKnime extends ClassLoader implements BundleReference {
    private static final String EXTENSION = "org.kineticising.knime";

    private final Bundle bundle = Platform.getBundle(EXTENSION);
    private final String hidden;

    private OtherKnime(String hidden) {
        this.hidden = hidden;
    }

    /** @param hidden a pattern for the names of the classes that cannot be found */
    public static OtherKnime without(String hidden) throws Exception {
        var loader = new OtherKnime(hidden);
        loader.loadClass(loader.bundle.getHeaders().get("Bundle-Activator"))
                .asSubclass(BundleActivator.class)
                .getConstructor()
                .newInstance()
                .start(loader.bundle.getBundleContext());
        return loader;
    }

    public WorkflowNode add(Workflow workflow, NodeKind kind) throws Exception {
        var factory =
                (NodeFactory<?>) loadClass(kind.factoryClass()).getConstructor().newInstance();
        return new WorkflowNode(workflow, workflow.manager().createAndAddNode(factory));
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.matches(hidden)) {
            throw new ClassNotFoundException(name);
        } else if (!name.startsWith(EXTENSION)) {
            return bundle.loadClass(name);
        } else if (findLoadedClass(name) != null) {
            return findLoadedClass(name);
        }
        try (InputStream compiled = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (compiled == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = compiled.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }

    @Override
    public URL getResource(String name) {
        return bundle.getResource(name);
    }

    @Override
    public Bundle getBundle() {
        return bundle;
    }
}
