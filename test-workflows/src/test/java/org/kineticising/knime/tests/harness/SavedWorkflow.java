package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.knime.core.util.FileUtil;

/** A committed workflow, as the build has packed it for users to import. */
public record SavedWorkflow(String name) {
    private Path archive() {
        return Folders.BUILD.resolve("workflows").resolve(name + ".knwf");
    }

    /** Opens a copy, with nothing run. */
    public Workflow open() throws Exception {
        Path folder = Folders.scratch(name);
        FileUtil.unzip(archive().toFile(), folder.toFile());
        return Workflow.load(folder.resolve(name));
    }

    /** Runs a copy and opens the result: under the batch executor where one is installed, otherwise here. */
    public Workflow run(Map<String, String> variables) throws Exception {
        Optional<Installation> installation = Installation.get();
        Workflow workflow;
        if (installation.isPresent() && installation.get().runsBatches()) {
            Path result = Folders.scratch(name).resolve(name);
            installation.get().execute(archive(), variables, result);
            workflow = Workflow.load(result);
        } else {
            workflow = open();
            variables.forEach(workflow::variable);
            workflow.manager().executeAllAndWaitUntilDone();
        }
        assertThat(workflow.nodes()).allMatch(WorkflowNode::executed);
        return workflow;
    }

    public Workflow run() throws Exception {
        return run(Map.of());
    }
}
