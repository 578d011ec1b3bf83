package org.kineticising.knime.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.kineticising.engine.work.Work;
import org.kineticising.knime.dialog.Titles;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeLogger;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;

/** Runs a step as a node: its previews are the specs, and its warnings and errors are the node's. */
public final class StepModel {
    /** The share of the progress bar for the step. Writing its tables takes the rest. */
    private static final double STEP_SHARE = 0.7;

    /** Notes go to the log, since a warning on every node of a sound workflow would hide the real ones. */
    private static final NodeLogger LOG = NodeLogger.getLogger(StepModel.class);

    private StepModel() {}

    public static Function<RequireModelParameters, DefaultModel> of(Class<? extends StepParameters> parameters) {
        return model -> model.parametersClass(parameters)
                .configure(StepModel::configure)
                .execute(StepModel::execute);
    }

    private static void configure(ConfigureInput input, ConfigureOutput output) throws InvalidSettingsException {
        DataTableSpec[] specs = input.getInTableSpecs();
        if (Arrays.stream(specs)
                .filter(Objects::nonNull)
                .flatMap(DataTableSpec::stream)
                .anyMatch(InputTable::hasUnnamedBits)) {
            return;
        }
        try {
            List<Output> outputs = input.<StepParameters>getParameters()
                    .preview((port, name) -> at(specs, port).map(spec -> InputTable.of(spec, name)));
            for (int port = 0; port < Math.min(outputs.size(), input.getOutPortTypes().length); port++) {
                output.setOutSpec(port, outputs.get(port).spec());
            }
        } catch (BadInputException fault) {
            throw new InvalidSettingsException(fault.message(new Titles(input.getParameters())));
        }
    }

    private static void execute(ExecuteInput input, ExecuteOutput output)
            throws CanceledExecutionException, KNIMEException {
        List<String> warnings = new CopyOnWriteArrayList<>();
        var titles = new Titles(input.getParameters());
        try {
            run(input, output, warnings, titles);
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        } catch (BadInputException fault) {
            throw new KNIMEException(fault.message(titles));
        } catch (OutOfMemoryError exhausted) {
            throw new KNIMEException(Limits.exhausted().message(titles));
        }
        if (!warnings.isEmpty()) {
            // A node has only one warning, so each of the step's gets a line of it.
            output.setWarningMessage(String.join("\n", warnings));
        }
    }

    /** A node from an earlier version may lack the last ports. */
    private static <T> Optional<T> at(T[] ports, int port) {
        return port < ports.length ? Optional.ofNullable(ports[port]) : Optional.empty();
    }

    private static void run(ExecuteInput input, ExecuteOutput output, List<String> warnings, Titles titles) {
        Work work = Work.onAllCores().withMonitor(new NodeMonitor(input.getExecutionContext()));
        Inputs inputs = (port, name) -> at(input.getInTables(), port).map(table -> InputTable.of(table, name));
        List<Output> outputs = input.<StepParameters>getParameters()
                .run(inputs, new Context(work.part(0, STEP_SHARE), warnings::add, titles, LOG::info));
        Work writing = work.part(STEP_SHARE, 1, "Writing results");
        int ports = input.getOutPortTypes().length;
        for (int port = 0; port < ports; port++) {
            Work share = writing.part((double) port / ports, (port + 1.0) / ports);
            output.setOutData(port, outputs.get(port).write(input.getExecutionContext(), share));
        }
    }
}
