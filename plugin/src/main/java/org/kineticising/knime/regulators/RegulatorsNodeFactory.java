package org.kineticising.knime.regulators;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Rank Regulators. */
public final class RegulatorsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>For the usual expression course: a few times, a few replicates and a control. It tells which regulators
            act, and when, from how their known targets move. Those must stand out among the genes and recur in the
            replicates. Raw counts are filtered and normalized.</p>
            <p>It also lists other genes that each regulator may regulate, with a probability that was calibrated on
            held-out parts of your prior. It warns where that does no better than guessing.</p>
            <p>You need a prior of known targets for your species, such as DoRothEA, CollecTRI or RegulonDB.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Rank Regulators")
            .icon("icon.png")
            .shortDescription("Tells which regulators act over an expression course, from their known targets.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Series", "Counts or levels, as Read Time Series gives them.")
                    .addInputPort("Prior", """
                            Known targets: <i>source</i>, <i>target</i> and a <i>weight</i> for the sign. Or choose
                            their file in the dialog.
                            """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("More samples", """
                            Optional. Other samples of the same genes, which help to rank the targets.
                            """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Sample sheet", Texts.SAMPLES_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Regulators", "Each one's peak, with its <i>z</i>, <i>q</i> and any <i>doubt</i>.")
                    .addOutputTable("Activities", "Each regulator's <i>z</i> at each time.")
                    .addOutputTable(
                            "Edges", "The <i>known</i> targets and the candidates, each with its <i>probability</i>.")
                    .addOutputTable("Scores", "How well held-out targets were found, beside guessing.")
                    .addOutputPort("Figure", "The activities over time.", ImagePortObject.TYPE)
                    .addOutputPort("Figure (SVG)", "The same, to scale and edit.", ImagePortObject.TYPE))
            .model(StepModel.of(RegulatorsParameters.class))
            .nodeType(NodeType.Learner)
            .keywords("transcription factor", "RNA-seq", "regulon", "activity", "DoRothEA", "CollecTRI", "time course");

    public RegulatorsNodeFactory() {
        super(NODE);
    }
}
