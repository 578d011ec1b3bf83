package org.kineticising.knime.tests.harness;

/** The nodes of the extension. Saved workflows hold their factories' names, so those must never change. */
public enum OurNode implements NodeKind {
    READ_SPIKES("spikes.ReadSpikes", "Read Spike Recording"),
    READ_SERIES("series.ReadSeries", "Read Time Series"),
    GENERATE("generate.Generate", "Generate Kinetic Ising Patterns"),
    BIN("bin.Bin", "Bin Spike Times"),
    BINARIZE("binarize.Binarize", "Binarize Time Series"),
    CORRELATE("correlate.Correlate", "Estimate Correlations"),
    INFER("infer.Infer", "Infer Couplings (MF/TAP/nMF)"),
    LEVELS("levels.InferLevels", "Infer Couplings from Levels"),
    REGULATORS("regulators.Regulators", "Rank Regulators"),
    LINKS("links.Links", "Link Co-active Cells"),
    SCAN("scan.Scan2", "Scan Delayed Couplings"),
    THRESHOLD("threshold.Threshold", "Sparse Topology Threshold"),
    FORWARD("forward.Forward", "Forward MF Magnetizations"),
    SCORE("score.Score", "Score Patterns"),
    COMPARE("compare.Compare", "Compare Networks"),
    PLOT("plot.Plot2", "Plot Network"),
    SUMMARIZE("summarize.Summarize", "Summarize Network"),
    CONTRAST("contrast.Contrast", "Contrast Conditions"),
    INTERVENE("intervene.Intervene", "Predict Intervention"),
    EPOCHS("epochs.Epochs", "Cut Epochs"),
    ACTIVITY("activity.Activity", "Measure Activity"),
    UNIT_GROUPS("unitgroups.UnitGroups", "Summarize Unit Groups"),
    GROUPS("groups.Groups", "Compare Groups"),

    REPORT("report.Report", "Network Report");

    private final String factory;
    private final String title;

    OurNode(String factory, String title) {
        this.factory = factory;
        this.title = title;
    }

    public String title() {
        return title;
    }

    @Override
    public String factoryClass() {
        return "org.kineticising.knime." + factory + "NodeFactory";
    }
}
