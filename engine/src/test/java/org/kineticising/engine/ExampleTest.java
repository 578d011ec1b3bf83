package org.kineticising.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.inference.Inference;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;

/** The example in docs/library.md. */
class ExampleTest {
    @Test
    void findsTheOneEdge() {
        // Unit 0 inhibits unit 1. Rows are targets, and columns are sources.
        Network truth = new Network(new double[][] {{0, 0}, {-0.5, 0}}, new double[] {0.2, 0});
        Work work = Work.onAllCores();
        Patterns patterns = new Simulation(Dynamics.of(truth), 50_000, 0, 1).patterns(1, work);

        InferredNetwork network = Inference.fit(Transitions.of(patterns), InferenceOptions.withDefaults(), work);

        double coupling = network.coupling(1, 0);
        double p = network.pValue(1, 0);
        assertThat(coupling).isCloseTo(-0.5, within(0.02));
        assertThat(p).isLessThan(1e-100);
        assertThat(network.pValue(0, 1)).isGreaterThan(0.01);
    }

    @Test
    void isTheOneInTheDocs() throws IOException {
        Path root = Path.of(System.getProperty("kineticising.root"));
        String page = Files.readString(root.resolve("docs/library.md"));
        String example = page.substring(page.indexOf("```java") + 7, page.indexOf("```", page.indexOf("```java") + 7));
        String source = Files.readString(root.resolve("engine/src/test/java/org/kineticising/engine/ExampleTest.java"));
        assertThat(source).containsIgnoringWhitespaces(example);
    }
}
