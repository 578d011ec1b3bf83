package org.kineticising.knime.tests.harness;

/** KNIME's own nodes that the tests wire to ours. */
public enum KnimeNode implements NodeKind {
    CSV_READER("org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory"),
    CSV_WRITER("org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory"),
    ROW_FILTER("org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory"),
    COLUMN_FILTER("org.knime.base.node.preproc.filter.column.DataColumnSpecFilterNodeFactory"),
    CONCATENATE("org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory"),
    EXPAND_BIT_VECTOR("org.knime.base.node.preproc.bitvector.expand.ExpandBitVectorNodeFactory"),
    CHUNK_LOOP_START("org.knime.base.node.meta.looper.chunk.LoopStartChunkNodeFactory"),
    LIST_FILES("org.knime.filehandling.utility.nodes.listpaths.ListFilesAndFoldersNodeFactory"),
    ROW_LOOP_START("org.knime.base.node.meta.looper.variable.start.LoopStartVariable3NodeFactory"),
    LOOP_END("org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory"),
    VARIABLE_CREATOR("org.knime.base.node.io.variablecreator.VariableCreatorNodeFactory"),
    STRING_TO_PATH("org.knime.filehandling.utility.nodes.stringtopath.variable.StringToPathVariableNodeFactory");

    private final String factoryClass;

    KnimeNode(String factoryClass) {
        this.factoryClass = factoryClass;
    }

    @Override
    public String factoryClass() {
        return factoryClass;
    }
}
