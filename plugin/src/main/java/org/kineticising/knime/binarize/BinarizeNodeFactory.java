package org.kineticising.knime.binarize;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Binarize Time Series. */
public final class BinarizeNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds a threshold for each gene or cell, and calls it on (+1) above that and off (-1) otherwise, as
            Infer Couplings needs. A flat or unexpressed unit stays off, with a warning, so that its noise makes
            no edges. A missing value stays missing.</p>
            <p>The rule shapes the network that you will find, so look at the thresholds, and trust the edges that
            survive another rule.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Binarize Time Series")
            .icon("icon.png")
            .shortDescription("Turns expression levels or imaging traces into on and off.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Series", """
                    A row per time point and a column of levels per unit, or a row per unit. Columns <i>trial</i>
                    and <i>time</i> are optional.
                    """)
                    .addOutputTable("Patterns", Texts.PATTERNS_OUT)
                    .addOutputTable("Thresholds", "Each unit's threshold, how often it is on, and its status."))
            .model(StepModel.of(BinarizeParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords("gene expression", "calcium imaging", "discretize");

    public BinarizeNodeFactory() {
        super(NODE);
    }
}
