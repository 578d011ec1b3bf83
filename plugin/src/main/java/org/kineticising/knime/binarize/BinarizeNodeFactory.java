package org.kineticising.knime.binarize;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Binarize Time Series. */
public final class BinarizeNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds a threshold for each gene or cell, and calls it on (+1) above that and off (-1) otherwise, as
            Infer Couplings needs. A flat or unexpressed unit stays off, with a warning, so that its noise makes
            no edges. A missing value stays missing.</p>
            <p>The rule shapes the network that you will find, so look at the thresholds, and trust the edges that
            survive another rule. For calcium imaging at up to 30 Hz use Link Co-active Cells, and for gene
            expression Infer Couplings from Levels. Both need no binarizing and find more.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Binarize Time Series")
            .icon("icon.png")
            .shortDescription("Turns expression levels or imaging traces into on and off.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Series", Texts.SERIES_IN)
                    .addInputPort("Sample sheet", Texts.SAMPLES_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Patterns", Texts.PATTERNS_OUT)
                    .addOutputTable("Thresholds", """
                    Each unit's threshold, how often it is on, and its status. With calcium events, also its
                    <i>decay</i> and <i>noise</i>.
                    """))
            .model(StepModel.of(BinarizeParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords(
                    "gene expression",
                    "calcium imaging",
                    "GCaMP",
                    "fluorescence",
                    "deconvolution",
                    "event detection",
                    "discretize");

    public BinarizeNodeFactory() {
        super(NODE);
    }
}
