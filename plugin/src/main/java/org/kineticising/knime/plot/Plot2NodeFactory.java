package org.kineticising.knime.plot;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Plot Network. */
public final class Plot2NodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>The heat map has a row per target and a column per source, on a colour scale centred on zero that
            colour-blind readers can tell apart. The graph draws the strongest edges from source to target, and
            tells excitation from inhibition. Where the edges have a q, it draws the significant ones.</p>
            <p>Each picture comes as PNG, and as SVG for a journal. KNIME's Image Writer (Port) saves either.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Plot Network")
            .icon("icon.png")
            .shortDescription("Draws a network as a heat map and as a graph.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                    .addInputPort("Positions", Texts.POSITIONS_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputPort("Heat map", "All couplings, ordered by cluster.", ImagePortObject.TYPE)
                    .addOutputPort("Graph", "The strongest edges.", ImagePortObject.TYPE)
                    .addOutputPort("Heat map (SVG)", "The heat map, to scale and edit.", ImagePortObject.TYPE)
                    .addOutputPort("Graph (SVG)", "The graph, to scale and edit.", ImagePortObject.TYPE))
            .model(StepModel.of(PlotParameters.class))
            .nodeType(NodeType.Visualizer)
            .keywords("heatmap", "graph", "figure", "connectivity matrix", "network diagram", "image", "SVG");

    public Plot2NodeFactory() {
        super(NODE);
    }
}
