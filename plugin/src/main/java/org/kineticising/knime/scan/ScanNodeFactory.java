package org.kineticising.knime.scan;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Scan Delayed Couplings with the ports of 0.1.0. KNIME discards a node's saved results if it has gained an output. */
public final class ScanNodeFactory extends DefaultNodeFactory {
    private static final DefaultNode NODE = DefaultNode.create()
            .name("Scan Delayed Couplings")
            .icon("icon.png")
            .shortDescription("For workflows that were saved with version 0.1.0.")
            .fullDescription("""
                    <p>The current node of this name also gives correlograms and a table of units.</p>
                    """)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Spikes", Texts.SPIKES_IN)
                    .addOutputTable("Edges", "Every ordered pair.")
                    .addOutputTable("Connections", "The pairs that are called connected."))
            .model(StepModel.of(ScanParameters.class))
            .nodeType(NodeType.Learner);

    public ScanNodeFactory() {
        super(NODE);
    }
}
