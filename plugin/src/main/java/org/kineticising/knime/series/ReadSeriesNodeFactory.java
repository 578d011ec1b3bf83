package org.kineticising.knime.series;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Read Time Series. */
public final class ReadSeriesNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Opens levels over time as their program wrote them: a Suite2p folder, CaImAn's HDF5, NWB imaging,
            Inscopix traces or events, Fiji's Multi Measure,
            a GEO series matrix or SOFT file, counts from featureCounts, HTSeq, STAR, kallisto, Salmon or RSEM,
            a NumPy or MATLAB matrix, an Excel sheet or a CSV file. Times, conditions and replicates come from a
            sample sheet, or from sample names such as <i>6h_rep1</i>.</p>
            <p>Pass expression to Infer Couplings from Levels, and calcium traces to Link Co-active Cells. The columns
            are known only once the node has run.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Read Time Series")
            .icon("icon.png")
            .shortDescription(
                    "Reads calcium traces or expression time courses from Suite2p, Inscopix, Fiji, GEO and others.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputPort("Sample sheet", Texts.SAMPLES_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Series", """
                    A row per time point, with its <i>time</i> and any <i>trial</i>, and a column per gene or cell.
                    """)
                    .addOutputTable("Unit info", Texts.UNIT_INFO)
                    .addOutputTable("Understood as", Texts.ACCOUNT))
            .model(StepModel.of(ReadSeriesParameters.class))
            .nodeType(NodeType.Source)
            .keywords(
                    "Suite2p",
                    "Inscopix",
                    "Fiji",
                    "ImageJ",
                    "calcium imaging",
                    "GEO",
                    "RNA-seq",
                    "featureCounts",
                    "gene expression",
                    "import");

    public ReadSeriesNodeFactory() {
        super(NODE);
    }
}
