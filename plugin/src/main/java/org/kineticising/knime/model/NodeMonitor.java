package org.kineticising.knime.model;

import org.kineticising.engine.work.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** A node's progress bar and cancel button. */
record NodeMonitor(ExecutionMonitor execution) implements Monitor {
    @Override
    public void progress(double fraction, String stage) {
        execution.setProgress(fraction, stage);
    }

    @Override
    public boolean cancelled() {
        try {
            execution.checkCanceled();
            return false;
        } catch (CanceledExecutionException cancelled) {
            return true;
        }
    }
}
