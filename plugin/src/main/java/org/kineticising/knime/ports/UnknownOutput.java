package org.kineticising.knime.ports;

import org.kineticising.engine.work.Work;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** KNIME takes null for a spec that is not known yet. */
record UnknownOutput() implements Output {
    @Override
    public PortObjectSpec spec() {
        return null;
    }

    @Override
    public PortObject write(ExecutionContext execution, Work work) {
        throw new IllegalStateException("Only a preview may leave an output unknown");
    }
}
