package org.kineticising.knime.bin;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Bin Spike Times. */
public final class BinNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Cuts a recording into bins of equal width. A unit is +1 in each bin in which it fired, and -1 in
            the others. Infer Couplings then relates each bin to the next, so choose a width close to the delay
            you expect between neurons.</p>
            <p>A bin includes its start but not its end, and each trial is binned by itself. The node warns if
            many spikes share a bin, and of units that are nearly silent. The output's columns are known only once
            it has run, since the rows name the units.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Bin Spike Times")
            .icon("icon.png")
            .shortDescription("Turns spike times into a row per time bin, saying which units fired in it.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports ->
                    ports.addInputTable("Spikes", Texts.SPIKES_IN).addOutputTable("Patterns", Texts.PATTERNS_OUT))
            .model(StepModel.of(BinParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords("spike train", "raster", "neuron", "MEA", "multi-electrode array", "electrophysiology", "well");

    public BinNodeFactory() {
        super(NODE);
    }
}
