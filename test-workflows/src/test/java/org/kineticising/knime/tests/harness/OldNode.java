package org.kineticising.knime.tests.harness;

/** Nodes that only saved workflows still hold, with the ports that they had then. */
public enum OldNode implements NodeKind {
    SCAN("org.kineticising.knime.scan.ScanNodeFactory"),
    PLOT("org.kineticising.knime.plot.PlotNodeFactory");

    private final String factoryClass;

    OldNode(String factoryClass) {
        this.factoryClass = factoryClass;
    }

    @Override
    public String factoryClass() {
        return factoryClass;
    }
}
