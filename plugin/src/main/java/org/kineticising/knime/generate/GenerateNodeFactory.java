package org.kineticising.knime.generate;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Generate Kinetic Ising Patterns. */
public final class GenerateNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Simulates units, such as neurons or genes, that are either active or silent in each time step. A
            unit's chance of being active depends on which units were active one step earlier. Use it to see how
            long a recording must be, or to try a method where the answer is known.</p>
            <p>With nothing connected, it makes a random network. Connect a table of couplings to simulate your
            own, or one that Infer Couplings found. The same seed always gives the same result.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Generate Kinetic Ising Patterns")
            .icon("icon.png")
            .shortDescription("Simulates the activity of a network whose connections are known.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputPort("Given couplings", """
                    Optional. The network to simulate: a row per target and a column per source.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Fields", Texts.FIELDS_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Patterns", Texts.PATTERNS_OUT)
                    .addOutputTable("Couplings", Texts.COUPLINGS))
            .model(StepModel.of(GenerateParameters.class))
            .nodeType(NodeType.Source)
            .keywords("simulate", "synthetic data", "power analysis", "neural network", "Glauber", "spin");

    public GenerateNodeFactory() {
        super(NODE);
    }
}
