package org.kineticising.knime.contrast;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Contrast Conditions. */
public final class ContrastNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Tests the difference of each coupling between two recordings of the same units, such as before and
            after a drug. An edge that is significant in only one of them has not thereby changed.</p>
            <p>Connect the whole tables of edges, both from Scan Delayed Couplings or both from Infer Couplings,
            with no threshold between. Units are matched by name and well.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Contrast Conditions")
            .icon("icon.png")
            .shortDescription("Finds the connections that differ between two recordings of the same units.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Edges of A", "All pairs of the first condition, such as the baseline.")
                    .addInputTable("Edges of B", "All pairs of the second condition.")
                    .addOutputTable("Differences", """
                    A row per pair, the surest first: both couplings, their <i>difference</i> (B minus A), its p and
                    q, and for a significant one the <i>change</i>: stronger, weaker or reversed.
                    """))
            .model(StepModel.of(ContrastParameters.class))
            .nodeType(NodeType.Other)
            .keywords("drug", "treatment", "before and after", "plasticity", "differential connectivity", "compare");

    public ContrastNodeFactory() {
        super(NODE);
    }
}
