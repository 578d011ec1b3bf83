package org.kineticising.knime.epochs;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Cut Epochs. */
public final class EpochsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Keeps the intervals of a recording, each under its epoch's name. Every later node then takes each
            epoch by itself. Each interval becomes a trial, so that no lag reaches across a cut, and rates count
            only the time that was kept.</p>
            <p>The intervals are a table of <i>start</i>, <i>stop</i> and <i>epoch</i>, in seconds. Connect it, or
            choose a file. That may be the NWB file itself: have the reader ignore its intervals then.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Cut Epochs")
            .icon("icon.png")
            .shortDescription("Cuts spikes or a series into epochs, such as before and after a drug.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Recording", "Spikes or a series.")
                    .addInputPort(
                            "Intervals",
                            "Optional. Their start, stop and epoch, if no file is chosen.",
                            BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Sample sheet", Texts.SAMPLES_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Epochs", "The spikes or the series, with <i>epoch</i> and <i>trial</i>."))
            .model(StepModel.of(EpochsParameters.class))
            .nodeType(NodeType.Manipulator)
            .keywords("interval", "baseline", "sleep", "stimulus", "segment", "before and after");

    public EpochsNodeFactory() {
        super(NODE);
    }
}
