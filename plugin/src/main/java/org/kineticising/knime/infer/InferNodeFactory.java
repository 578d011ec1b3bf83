package org.kineticising.knime.infer;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Infer Couplings (MF/TAP/nMF). */
public final class InferNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Estimates how strongly each unit's state in one time step drives each other unit in the next,
            allowing for all the other recorded units. Each edge gets a standard error, a p-value and a q-value.
            Pass the edges to Sparse Topology Threshold to keep those that are real.</p>
            <p>It looks for drift and shared drive, which would make false edges, and then tests its own fit. If the
            node warns that q cannot be trusted, do not report the edges that have a <i>doubt</i>.</p>
            <p>Check the <i>status</i> in the table of units. A unit that is constant, or a copy of another, is
            left out. An edge is a statistical dependence and not proof of a synapse or of regulation: an input
            that you did not record can make one. For sparse spikes that come in bursts, use Scan Delayed
            Couplings.</p>
            <p>The mean-field methods are those of Mézard and Sakellariou, <i>Exact mean field inference in
            asymmetric kinetic Ising systems</i> (2011).</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Infer Couplings (MF/TAP/nMF)")
            .icon("icon.png")
            .shortDescription("Finds which units excite or inhibit which, from their activity over time.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Patterns or correlations", """
                    Patterns (a row per time step and a binary column per unit, or one column of bit vectors), or
                    the output of Estimate Correlations.
                    """)
                    .addOutputTable("Couplings", Texts.COUPLINGS)
                    .addOutputTable("Edges", """
                    A row per ordered pair: <i>source</i>, <i>target</i>, <i>coupling</i>, <i>std_error</i>,
                    <i>p</i>, <i>q</i>, and any <i>doubt</i> about that q.
                    """)
                    .addOutputTable("Units", """
                    How each unit was fitted, how much drift, slow state and shared drive it has, and whether to
                    trust it.
                    """)
                    .addOutputTable("Fields", """
                    Each unit's drive at each time in the trial. It is empty unless a stimulus changes during a trial.
                    """))
            .model(StepModel.of(InferParameters.class))
            .nodeType(NodeType.Learner)
            .keywords(
                    "network inference",
                    "functional connectivity",
                    "effective connectivity",
                    "gene regulatory network",
                    "Granger causality",
                    "neuron",
                    "mean field");

    public InferNodeFactory() {
        super(NODE);
    }
}
