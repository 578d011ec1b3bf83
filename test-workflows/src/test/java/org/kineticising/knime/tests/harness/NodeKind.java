package org.kineticising.knime.tests.harness;

/** A kind of node, by the name of its factory, which is what a saved workflow holds. */
public interface NodeKind {
    String factoryClass();
}
