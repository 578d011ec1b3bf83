package org.kineticising.knime.tests.harness;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty workflow. */
public abstract class NodeTests {
    protected Workflow workflow;

    @BeforeEach
    protected void open() throws Exception {
        workflow = Workflow.empty(Folders.scratch("workflow"));
    }

    @AfterEach
    protected void close() {
        workflow.close();
    }

    /** Adds a node that reads the given table. */
    protected WorkflowNode feed(Sheet table, NodeKind kind) throws Exception {
        return workflow.add(table).then(kind);
    }
}
