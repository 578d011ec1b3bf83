package org.kineticising.knime.links;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Link Co-active Cells. */
public final class LinksNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>For calcium imaging at 5 to 30 frames a second, where a synapse acts within one frame. It links the
            cells whose fluorescence jumps in the same frames, beyond what slow changes, network bursts, logged
            events and the other cells explain. It finds excitation only. Pass the edges to Network Report.</p>
            <p>A link has no direction, unless there are at least 25 frames a second, the scan order is known, and
            one cell clearly leads. What is said of direction below holds only where <i>directed</i> is true.</p>
            <p>Give the cells' positions, since neighbours share light, and a log of stimuli and behaviour. Without
            them the node runs, and says what it could not rule out.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Link Co-active Cells")
            .icon("icon.png")
            .shortDescription("Finds which cells fire together, from calcium traces.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable(
                            "Series", "A row per frame, with a time in seconds and a column per cell.")
                    .addInputPort("Positions", """
                    Optional. The columns <i>unit</i>, <i>x</i> and <i>y</i>, as Read Time Series gives them.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Events", """
                    Optional. A <i>time</i> in seconds and a column per signal, with a row per frame or per event.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Edges", """
                    A row per pair, with its partial correlation as the <i>coupling</i>, its <i>p</i> and <i>q</i>,
                    and any <i>doubt</i>. The column <i>untested</i> says why a pair has no p.
                    """)
                    .addOutputTable("Units", "Each cell's position in microns, decay, noise and number of links.")
                    .addOutputTable("Components", """
                    The activity that many cells shared, which was taken out. It may be a true assembly.
                    """))
            .model(StepModel.of(LinksParameters.class))
            .nodeType(NodeType.Learner)
            .keywords("calcium imaging", "two-photon", "miniscope", "GCaMP", "functional connectivity", "correlation");

    public LinksNodeFactory() {
        super(NODE);
    }
}
