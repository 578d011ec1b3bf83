package org.kineticising.knime.unitgroups;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Summarize Unit Groups. */
public final class UnitGroupsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>For each column that puts the units into groups, it counts the edges from each group to each, beside
            what rewired networks with the same degrees give. It is the command line's <i>summarize --units</i>.</p>
            <p>Connect the edges from before any threshold, so that units without an edge are counted too.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Summarize Unit Groups")
            .icon("icon.png")
            .shortDescription("Counts the connections within and between areas, layers or cell types.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges or couplings", Texts.NETWORK_IN)
                    .addInputTable("Units", "The column unit, and columns such as area, layer or type.")
                    .addOutputTable("Group summary", "A row for each attribute and each pair of its groups."))
            .model(StepModel.of(UnitGroupsParameters.class))
            .nodeType(NodeType.Other)
            .keywords("area", "layer", "cell type", "block", "mixing");

    public UnitGroupsNodeFactory() {
        super(NODE);
    }
}
