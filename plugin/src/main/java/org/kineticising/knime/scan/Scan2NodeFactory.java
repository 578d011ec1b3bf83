package org.kineticising.knime.scan;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Scan Delayed Couplings. */
public final class Scan2NodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>For each pair of neurons, looks for a brief rise or fall in the target's firing a few milliseconds
            after the source's spikes. Slow changes that both share, such as bursts or a stimulus, are removed
            first. Use it on sparse or bursting spikes, where Infer Couplings would call most pairs connected.</p>
            <p>It needs no binning, respects trials, and scans each well of a plate by itself. It learns from all
            pairs what shared input from unrecorded cells looks like. Artefacts of spike sorting are named, and
            either not called or marked as a <i>doubt</i>. Inhibition takes many more spikes to see than
            excitation.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Scan Delayed Couplings")
            .icon("icon.png")
            .shortDescription(
                    "Finds connections between neurons, with their sign and delay, straight from spike times.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Spikes", Texts.SPIKES_IN)
                    .addOutputTable("Edges", """
                    Every ordered pair, the most significant first, with its coupling, q, <i>delay</i> and <i>peak</i>
                    in seconds, <i>probability</i>, spike <i>transmission</i>, and the smallest coupling that was
                    <i>detectable</i>.
                    """)
                    .addOutputTable("Connections", "The pairs that are called connected.")
                    .addOutputTable("Correlograms", """
                    For each connection, the target's spikes by their <i>lag</i> after the source's, with the
                    <i>baseline</i> and the <i>fitted</i> counts.
                    """)
                    .addOutputTable("Units", "Each unit's rate, refractory violations, putative type and flags."))
            .model(StepModel.of(ScanParameters.class))
            .nodeType(NodeType.Learner)
            .keywords(
                    "cross-correlogram",
                    "CCG",
                    "synapse",
                    "monosynaptic",
                    "spike train",
                    "functional connectivity",
                    "Neuropixels",
                    "MEA",
                    "electrophysiology");

    public Scan2NodeFactory() {
        super(NODE);
    }
}
