package org.kineticising.knime.compare;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Compare Networks. */
public final class CompareNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Matches the units of two networks by name and compares them pair by pair: the error and correlation
            of the couplings, how well the true edges are ranked first, and the counts of true, false and missed
            edges. An edge that points the wrong way is both false and missed.</p>
            <p>The counts take every coupling that is not zero for an edge, so threshold the inferred network
            first. A true network may be a plain list of sources and targets.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Compare Networks")
            .icon("icon.png")
            .shortDescription("Scores an inferred network against the true one.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Inferred network", Texts.NETWORK_IN)
                    .addInputTable("True network", Texts.NETWORK_IN)
                    .addOutputTable("Scores", "A row per <i>metric</i>, with its <i>value</i>.")
                    .addOutputTable("Scores per time", "The same for each time. It is empty unless a network changes.")
                    .addOutputPort("Scatter plot", "Inferred against true couplings.", ImagePortObject.TYPE))
            .model(StepModel.of(CompareParameters.class))
            .nodeType(NodeType.Other)
            .keywords("AUROC", "precision", "recall", "ground truth", "gold standard", "benchmark", "validate");

    public CompareNodeFactory() {
        super(NODE);
    }
}
