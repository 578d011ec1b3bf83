package org.kineticising.knime.groups;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Compare Groups. */
public final class GroupsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>For each measure and group: the difference from the control with its interval, p by permutation, and
            q over all that were tested. It takes the tables of Measure Activity and Summarize Network, or your
            own.</p>
            <p>The design says which recording or well is in which group. Connect it, or choose the file as your lab
            saved it. Wells of one plate and cells of one animal are not independent: name the <i>replicate</i>.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Compare Groups")
            .icon("icon.png")
            .shortDescription("Compares each measure between treatments or genotypes, and draws the figure.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable(
                            "Measures", "A row for each well or unit, and a column for each measure.")
                    .addInputPort(
                            "Design",
                            "Optional. Keys such as recording and well, and your own columns.",
                            BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort(
                            "More measures",
                            "Optional. A second table, whose tests share the q.",
                            BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Comparisons", "A row for each measure and group.")
                    .addOutputPort("Figure", "A panel for each measure.", ImagePortObject.TYPE)
                    .addOutputPort("Figure (SVG)", "The same, to scale and edit.", ImagePortObject.TYPE))
            .model(StepModel.of(GroupsParameters.class))
            .nodeType(NodeType.Other)
            .keywords("treatment", "genotype", "plate map", "statistics", "permutation", "replicate", "figure");

    public GroupsNodeFactory() {
        super(NODE);
    }
}
