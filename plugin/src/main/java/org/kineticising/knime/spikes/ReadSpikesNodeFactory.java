package org.kineticising.knime.spikes;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Read Spike Recording. */
public final class ReadSpikesNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Opens a recording as its program wrote it: a Phy or Kilosort folder, an NWB units table, an Axion spike
            list, a file of Multi Channel Systems, NeuroExplorer, Neurosuite, CellExplorer, wave_clus or MEA-NAP, a
            MATLAB cell array, an Excel sheet or a CSV file. Noise and unsorted spikes are left out,
            and a warning says how many.</p>
            <p>Pass the spikes to Scan Delayed Couplings. The columns are known only once the node has run.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Read Spike Recording")
            .icon("icon.png")
            .shortDescription("Reads spike times from Kilosort, Phy, NWB, Axion, MCS, MATLAB, Excel or text.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addOutputTable("Spikes", """
                    A row per spike: <i>unit</i> and <i>time</i> in seconds, with any <i>well</i> and <i>trial</i>.
                    """)
                    .addOutputTable("Unit info", Texts.UNIT_INFO)
                    .addOutputTable("Understood as", Texts.ACCOUNT))
            .model(StepModel.of(ReadSpikesParameters.class))
            .nodeType(NodeType.Source)
            .keywords(
                    "Kilosort",
                    "Phy",
                    "NWB",
                    "Neuropixels",
                    "Axion",
                    "MEA",
                    "Multi Channel Systems",
                    "MATLAB",
                    "spike sorting",
                    "import");

    public ReadSpikesNodeFactory() {
        super(NODE);
    }
}
