package org.kineticising.knime.threshold;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Sparse Topology Threshold. */
public final class ThresholdNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Inference gives every pair a coupling, and most are noise. This node keeps the edges that pass a
            rule, excitatory and inhibitory alike, and sets the other couplings to zero. It refits nothing.</p>
            <p>The false discovery rate needs the edges from Infer Couplings or Scan Delayed Couplings. To
            simulate or score the sparse network, threshold the table of couplings instead, since only that holds
            the fields.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Sparse Topology Threshold")
            .icon("icon.png")
            .shortDescription("Keeps the edges that are significant or strong, and drops the rest.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                    .addOutputTable("Edges", "The edges that pass.")
                    .addOutputTable("Couplings", "The same network with a row per target and a column per source."))
            .model(StepModel.of(ThresholdParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords("FDR", "false discovery rate", "significance", "filter edges", "prune", "network");

    public ThresholdNodeFactory() {
        super(NODE);
    }
}
