package org.kineticising.knime.correlate;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Estimate Correlations. */
public final class CorrelateNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Measures each unit's mean state (<i>m</i>), how the units vary together in one time step
            (<i>C</i>), and how each follows the others one step later (<i>D</i>). That small table is all that
            the mean-field methods of Infer Couplings need. In <i>D</i>, the row's unit is the later one (the
            target) and the column's the earlier (the source).</p>
            <p>No step is counted across two trials, a gap in time or a missing cell. Tables from several
            recordings of the same units can be joined with Concatenate, and Infer Couplings pools them
            exactly.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Estimate Correlations")
            .icon("icon.png")
            .shortDescription("Reduces a recording to how often units are active, together and one step apart.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Patterns", Texts.PATTERNS_IN).addOutputTable("Correlations", """
                    The rows <i>m</i> and <i>m_next</i>, then a <i>C</i> and a <i>D</i> row for each unit, with a
                    column per unit.
                    """))
            .model(StepModel.of(CorrelateParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords("covariance", "cross-correlation", "lagged", "firing rate", "magnetization");

    public CorrelateNodeFactory() {
        super(NODE);
    }
}
