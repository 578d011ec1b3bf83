package org.kineticising.knime.tests.harness;

import java.util.Locale;

/** The nodes of the extension. Saved workflows hold their factories' names, so those must never change. */
public enum OurNode implements NodeKind {
    GENERATE("Generate Kinetic Ising Patterns"),
    BIN("Bin Spike Times"),
    BINARIZE("Binarize Time Series"),
    CORRELATE("Estimate Correlations"),
    INFER("Infer Couplings (MF/TAP/nMF)"),
    SCAN("Scan Delayed Couplings"),
    THRESHOLD("Sparse Topology Threshold"),
    FORWARD("Forward MF Magnetizations"),
    SCORE("Score Patterns"),
    COMPARE("Compare Networks"),
    PLOT("Plot Network");

    private final String title;

    OurNode(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    @Override
    public String factoryClass() {
        String step = name().toLowerCase(Locale.ROOT);
        return "org.kineticising.knime." + step + "." + name().charAt(0) + step.substring(1) + "NodeFactory";
    }
}
