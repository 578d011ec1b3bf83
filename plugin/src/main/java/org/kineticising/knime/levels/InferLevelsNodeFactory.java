package org.kineticising.knime.levels;

import org.kineticising.knime.dialog.Texts;
import org.kineticising.knime.model.StepModel;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The node Infer Couplings from Levels. */
public final class InferLevelsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Reads each gene's level as relaxing towards a value that its regulators set, and looks for the few
            regulators that explain it. Each pair gets a signed coupling, the <i>probability</i> that the edge is
            there, and a q-value. Pass the edges to Sparse Topology Threshold or Network Report.</p>
            <p>It takes uneven times, replicates of unequal length, missing values and raw counts, and needs no
            binarizing. It repeats the search on data whose links are broken, and warns if that finds a fair share
            of the edges too. A handful of time points can support no network, and the node says so.</p>
            """;

    private static final DefaultNode NODE = DefaultNode.create()
            .name("Infer Couplings from Levels")
            .icon("icon.png")
            .shortDescription("Finds which genes activate or repress which, from expression time courses.")
            .fullDescription(DESCRIPTION + Texts.DIRECTION)
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Series", Texts.SERIES_IN)
                    .addInputPort("Possible sources", """
                    Optional. The genes that may regulate others, such as transcription factors, in its first column.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Pseudotime", """
                    Optional, for single cells. A row per cell, with its name and a column of pseudotime per branch.
                    """, BufferedDataTable.TYPE_OPTIONAL)
                    .addInputPort("Sample sheet", Texts.SAMPLES_IN, BufferedDataTable.TYPE_OPTIONAL)
                    .addOutputTable("Edges", """
                    A row per ordered pair, with its <i>coupling</i>, <i>probability</i> and <i>q</i>, and any
                    <i>doubt</i>.
                    """)
                    .addOutputTable("Couplings", "The same network with a row per target and a column per source.")
                    .addOutputTable("Units", "Each gene's time constant, and how much of its change is explained.")
                    .addOutputTable("Checks", "Whether the chains agree, and how many edges the broken data give."))
            .model(StepModel.of(InferLevelsParameters.class))
            .nodeType(NodeType.Learner)
            .keywords(
                    "gene regulatory network",
                    "GRN",
                    "gene expression",
                    "RNA-seq",
                    "time course",
                    "transcription factor",
                    "single cell",
                    "pseudotime");

    public InferLevelsNodeFactory() {
        super(NODE);
    }
}
