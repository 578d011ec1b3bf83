package org.kineticising.knime.plot;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Plot Network with the ports of 0.1.0. KNIME discards a node's saved results if it has gained an output. */
public final class PlotNodeFactory extends DefaultNodeFactory {
    private static final DefaultNode NODE = DefaultNode.create()
            .name("Plot Network")
            .icon("icon.png")
            .shortDescription("For workflows that were saved with version 0.1.0.")
            .fullDescription("""
                    <p>The current node of this name also gives SVG, and takes positions.</p>
                    """)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                    .addOutputPort("Heat map", "All couplings.", ImagePortObject.TYPE)
                    .addOutputPort("Graph", "The strongest edges.", ImagePortObject.TYPE))
            .model(StepModel.of(PlotParameters.class))
            .nodeType(NodeType.Visualizer);

    public PlotNodeFactory() {
        super(NODE);
    }
}
