package org.kineticising.knime.score;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Score Patterns. */
public final class ScoreNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Gives the log-likelihood of each unit's next state under the network, averaged over units and
            steps, beside that of units that ignore one another. Higher is better. A network that does no better
            than <i>uncoupled_log_likelihood</i>, where each unit has only its own memory, has found nothing.</p>
            <p>It needs no true network. Infer from one part of a recording and score another, to choose between
            methods or thresholds. Under drift or an unrecorded drive it warns that it cannot judge.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Score Patterns")
            .icon("icon.png")
            .shortDescription("Measures how well a network predicts a recording.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Couplings", Texts.COUPLINGS)
                    .addInputTable("Patterns", Texts.PATTERNS_IN)
                    .addInputPort("Fields", Texts.FIELDS_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Scores", "A row per <i>metric</i>, with its <i>value</i>."))
            .model(StepModel.of(ScoreParameters.class))
            .nodeType(NodeType.Other)
            .keywords("likelihood", "goodness of fit", "cross-validation", "held-out");

    public ScoreNodeFactory() {
        super(NODE);
    }
}
