package org.kineticising.knime.forward;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Forward MF Magnetizations. */
public final class ForwardNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Works out each unit's average state at each time, without simulating. This <i>magnetization</i>
            runs from -1 (always silent) to +1 (always active), so the chance of being active is (1 + m) / 2. Use
            it to see how a network responds to a stimulus, or to the removal of an edge.</p>
            <p>Given measured correlations, it also sets each measured one-step covariance beside what each method
            predicts from the couplings, which shows how well the method suits the network.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Forward MF Magnetizations")
            .icon("icon.png")
            .shortDescription("Predicts how active each unit of a known network will be over time.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Couplings", Texts.COUPLINGS)
                    .addInputPort("Fields", Texts.FIELDS_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Start", """
                    Optional. Magnetizations to start from: <i>time</i> and a column per unit. Without it, all
                    start at 0.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort(
                            "Correlations",
                            "Optional. The output of Estimate Correlations.",
                            BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Magnetizations", "A row per time, from 0, and a column per unit.")
                    .addOutputTable("Predicted", """
                    For each source and target, the measured <i>D</i> and the three predictions. It is empty
                    without correlations.
                    """))
            .model(StepModel.of(ForwardParameters.class))
            .nodeType(NodeType.Predictor)
            .keywords("prediction", "perturbation", "knockout", "firing rate", "mean field");

    public ForwardNodeFactory() {
        super(NODE);
    }
}
