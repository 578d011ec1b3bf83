package org.kineticising.knime.intervene;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Predict Intervention. */
public final class InterveneNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Predicts what follows, through the whole network, if one unit is silenced or driven, and ranks the
            units by their influence. It is a prediction from the inferred network, to be tested by experiment.</p>
            <p>Connect the edges and the units of one Infer Couplings. Networks from the scan or from levels are
            refused, since the errors would not hold.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Predict Intervention")
            .icon("icon.png")
            .shortDescription("Predicts what follows if a unit is silenced or driven.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges", "The edges of Infer Couplings, whole or after a threshold.")
                    .addInputTable("Units", "The units of the same Infer Couplings.")
                    .addOutputTable("Effects", """
                    A row for each held unit and each other unit: its magnetization <i>m</i>, from -1 (always off) to
                    1 (always on), the <i>change</i> of that, its standard error, and any <i>doubt</i>.
                    """)
                    .addOutputTable("Influence", "The summed sizes of each held unit's effects, the largest first.")
                    .addOutputPort("Plot", "The most influential units, with their errors.", ImagePortObject.TYPE)
                    .addOutputPort("Plot (SVG)", "The same, to scale and edit.", ImagePortObject.TYPE))
            .model(StepModel.of(InterveneParameters.class))
            .nodeType(NodeType.Predictor)
            .keywords("silence", "knock-out", "optogenetics", "perturbation", "stimulate", "what if", "hub");

    public InterveneNodeFactory() {
        super(NODE);
    }
}
