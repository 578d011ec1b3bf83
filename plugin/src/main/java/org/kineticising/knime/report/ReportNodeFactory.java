package org.kineticising.knime.report;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Network Report. */
public final class ReportNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Run the node and open its view. Doubts about the result come first. Then there are a graph, a matrix,
            tables of edges and units, and for the edge that you click its evidence: the correlogram, or the two
            time courses. Several wells, recordings or epochs open on an overview. Figures save as SVG or PNG, and
            tables as CSV. It ends with a paragraph for the methods of a paper.</p>
            <p>Connect the edges from before any threshold, and the recording that they came from. To send the
            report to someone, give <i>Save as</i> a name that ends in <i>.html</i>. That file opens in any browser,
            and needs no internet.</p>
            """;

    private static final String ATTRIBUTES =
            " Its other columns, such as an area, order the matrix, and x and y may then be absent.";

    public ReportNodeFactory() {
        super(ReportView.addTo(DefaultNode.create()
                .name("Network Report")
                .icon("icon.png")
                .shortDescription("Shows a network to explore, with the evidence for each edge.")
                .fullDescription(DESCRIPTION + Texts.DIRECTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                        .addInputPort("Recording", """
                        Optional. The spikes, series or patterns from which the edges were inferred.
                        """, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Positions", Texts.POSITIONS_IN + ATTRIBUTES, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Correlograms", """
                        Optional. The third output of Scan Delayed Couplings. It spares fitting them again, which takes
                        most of a scan's time. Only the connections then have a correlogram.
                        """, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Second recording", """
                        Optional. For the differences of Contrast Conditions: the recording of the second condition,
                        unless the first table holds both.
                        """, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Page", "One cell, with the text of the HTML file."))
                .model(StepModel.of(ReportParameters.class))
                .nodeType(NodeType.Visualizer)
                .keywords("interactive", "view", "HTML", "correlogram", "raster", "graph", "methods", "evidence")));
    }
}
