package org.kineticising.knime.summarize;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Summarize Network. */
public final class SummarizeNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Measures each unit and each well's network, for KNIME's statistics and box plots. Reciprocity and
            clustering stand beside what rewired networks with the same degrees give.</p>
            <p>Connect the edges from before any threshold: only the significant ones are counted, and units without
            an edge are then not missed. To open the network in Cytoscape or Gephi, give <i>Save as</i> a name that
            ends in <i>.graphml</i>.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Summarize Network")
            .icon("icon.png")
            .shortDescription("Gives degrees, hubs, modules, density and clustering, and GraphML for Cytoscape.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                    .addOutputTable("Unit summary", """
                    Each unit's degrees and strengths, whether it excites or inhibits, its centrality and its module.
                    """)
                    .addOutputTable("Network summary", """
                    A row per well, with its density, inhibitory share, reciprocity and clustering.
                    """)
                    .addOutputTable("GraphML", "One cell, with the text of the GraphML file."))
            .model(StepModel.of(SummarizeParameters.class))
            .nodeType(NodeType.Other)
            .keywords(
                    "hub", "degree", "centrality", "module", "graph theory", "Cytoscape", "Gephi", "GraphML", "export");

    public SummarizeNodeFactory() {
        super(NODE);
    }
}
