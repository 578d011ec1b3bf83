package org.kineticising.knime.model;

import java.util.List;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.run.Context;
import org.knime.node.parameters.NodeParameters;

/**
 * A node's dialog, and how its values call the step.
 *
 * <p>A field is named like its flag on the command line, in camel case. That name ties it to the step's option, and
 * is its key in saved workflows and for flow variables, so it must never change.
 */
public interface StepParameters extends NodeParameters {
    /** Checks the inputs' columns, and gives the first outputs as far as their columns are known. */
    List<Output> preview(Inputs inputs);

    /** Gives an output for each port. */
    List<Output> run(Inputs inputs, Context context);
}
