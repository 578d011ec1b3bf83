package org.kineticising.knime.activity;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Measure Activity. */
public final class ActivityNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Measures how active each well is, how it bursts and how synchronous it is. Many young cultures have
            no edge at all, and these measures are then the result. Connect the first output to Compare Groups.</p>
            <p>Synchrony is the spike time tiling coefficient, <i>sttc</i>. It says nothing of connections, so this
            node makes no edges.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Measure Activity")
            .icon("icon.png")
            .shortDescription("Gives rates, network bursts and synchrony for each recording, well and epoch.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable(
                            "Spikes", "From Read Spike Recording or Cut Epochs, or any table of unit and time.")
                    .addOutputTable("Activity", "A row for each recording, well and epoch, silent ones included.")
                    .addOutputTable(
                            "Unit activity", "Each unit's rate, its share in bursts, and whether it leads them.")
                    .addOutputTable("Bursts", "Their start and stop, which Cut Epochs takes."))
            .model(StepModel.of(ActivityParameters.class))
            .nodeType(NodeType.Other)
            .keywords("MEA", "burst", "synchrony", "STTC", "firing rate", "plate");

    public ActivityNodeFactory() {
        super(NODE);
    }
}
