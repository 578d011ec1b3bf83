package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One edge, A → B, must point that way and keep its sign in every output. */
class DirectionTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "mf", "tap", "nmf", "ml"})
    void inInference(String method) {
        simulate(20_000, 1);
        assertThat(shell.run("infer g/patterns.csv --method " + method + " --out i/")
                        .out())
                .containsPattern("A -> B +-0\\.\\d+ +inhibits");
        assertThat(shell.csv("i/couplings.csv").header()).containsExactly("target", "field", "A", "B", "C", "doubt");
        assertThat(shell.csv("i/couplings.csv").number("target", "B", "A"))
                .isCloseTo(-0.6, within(method.matches("auto|ml") ? 0.03 : 0.2));
        assertThat(shell.csv("i/couplings.csv").number("target", "A", "B")).isCloseTo(0, within(0.03));
        assertThat(shell.csv("i/edges.csv").header())
                .containsExactly(
                        "source",
                        "target",
                        "coupling",
                        "std_error",
                        "p",
                        "q",
                        "doubt",
                        "baseline",
                        "source_bursting",
                        "called",
                        "directed",
                        "method",
                        "time_step",
                        "history");
        assertThat(shell.csv("i/edges.csv").edges()).hasSize(6).startsWith("A>B");
        assertThat(shell.csv("i/units.csv").number("unit", "B", "variance")).isGreaterThan(0.2);
        assertThat(shell.csv("i/units.csv").number("unit", "A", "variance")).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "edges.csv --fdr 0.001",
                "edges.csv --top 1",
                "couplings.csv --min-abs 0.1",
                "couplings.csv --top 1"
            })
    void inThresholdAndCompare(String rule) {
        simulate(20_000, 1);
        shell.run("infer g/patterns.csv --out i/");
        shell.run("threshold i/" + rule + " --out t/");
        assertThat(shell.csv("t/edges.csv").edges()).containsExactly("A>B");
        Shell.Csv couplings = shell.csv("t/couplings.csv");
        assertThat(couplings.cell("target", "B", "A"))
                .isEqualTo(shell.csv("i/couplings.csv").cell("target", "B", "A"));
        assertThat(couplings.cell("target", "A", "B")).isEqualTo("0");
        assertThat(couplings.cell("target", "B", "field"))
                .isEqualTo(
                        rule.startsWith("edges")
                                ? ""
                                : shell.csv("i/couplings.csv").cell("target", "B", "field"));
        shell.run("compare t/edges.csv truth.csv --out c/");
        assertThat(shell.csv("c/scores.csv").number("metric", "mcc", "value")).isEqualTo(1);
        assertThat(shell.csv("c/scores.csv").number("metric", "sign_agreement", "value"))
                .isEqualTo(1);
        shell.write("reversed.csv", "source,target,weight\nB,A,-0.6\n");
        shell.run("compare t/couplings.csv reversed.csv --out c/");
        assertThat(shell.csv("c/scores.csv").number("metric", "true_positives", "value"))
                .isZero();
    }

    @Test
    void inCorrelationsAndPredictions() {
        simulate(20_000, 1);
        shell.run("correlate g/patterns.csv --out c/");
        Shell.Csv correlations = shell.csv("c/correlations.csv");
        assertThat(correlations.column("statistic")).containsExactly("m", "m_next", "C", "C", "C", "D", "D", "D");
        // Half the difference that A makes to B's mean, times A's variance.
        double expected = (Math.tanh(-0.8) - Math.tanh(0.4)) / 2 / Math.pow(Math.cosh(0.1), 2);
        assertThat(correlations.numbers("A")[6]).isCloseTo(expected, within(0.02));
        assertThat(correlations.numbers("B")[5]).isCloseTo(0, within(0.02));
        shell.write("start.csv", "C,B,A\n0,0,1\n");
        shell.run("forward truth.csv --steps 2 --start start.csv --correlations c/correlations.csv --out f/");
        assertThat(shell.csv("f/magnetizations.csv").column("time")).containsExactly("0", "1", "2");
        assertThat(shell.csv("f/magnetizations.csv").numbers("B")[1]).isCloseTo(Math.tanh(-0.8), within(1e-12));
        Shell.Csv predicted = shell.csv("f/predicted.csv");
        assertThat(predicted.numbers("D")[predicted.edges().indexOf("A>B")])
                .isEqualTo(correlations.numbers("A")[6]);
        assertThat(predicted.numbers("mf")[predicted.edges().indexOf("A>B")]).isCloseTo(expected, within(0.1));
    }

    @Test
    void fromSpikes() {
        Random random = new Random(1);
        StringBuilder spikes = new StringBuilder("unit,time\n");
        for (int spike = 0; spike < 3000; spike++) {
            double time = 300 * random.nextDouble();
            spikes.append("A,").append(time).append("\nB,");
            spikes.append(spike % 3 == 0 ? time + 0.004 + 0.002 * random.nextDouble() : 300 * random.nextDouble())
                    .append('\n');
        }
        shell.write("spikes.csv", spikes.toString());
        shell.run("scan spikes.csv --out s/");
        assertThat(shell.csv("s/edges.csv").header())
                .startsWith("source", "target", "coupling", "std_error", "p", "q", "delay");
        assertThat(shell.csv("s/connections.csv").edges()).containsExactly("A>B");
        assertThat(shell.csv("s/connections.csv").numbers("coupling")[0]).isPositive();
        assertThat(shell.csv("s/connections.csv").numbers("delay")[0]).isCloseTo(0.005, within(0.002));
        shell.run("bin spikes.csv --width 0.005 --out b/");
        assertThat(shell.run("infer b/patterns.csv --out i/").out()).containsPattern("first:\\s+A -> B +\\+");
    }

    @Test
    void inPictures() throws IOException {
        shell.run("plot truth.csv --layout circle --out p/");
        // Row B, column A is left of the centre, and no cell is red.
        BufferedImage map = ImageIO.read(shell.path("p/heatmap.png").toFile());
        assertThat(new Color(map.getRGB(map.getWidth() / 5, map.getHeight() / 2)))
                .isEqualTo(new Color(0x2166AC));
        assertThat(new Color(map.getRGB(map.getWidth() * 9 / 20, map.getHeight() / 5)))
                .isEqualTo(new Color(0xF7F7F7));
        // A is at the top of the circle and B lower down, where the bar adds to the line's ink.
        BufferedImage graph = ImageIO.read(shell.path("p/graph.png").toFile());
        int[] ink = IntStream.range(0, graph.getHeight() * 4 / 5)
                .map(y -> (int) IntStream.range(0, graph.getWidth())
                        .filter(x -> (graph.getRGB(x, y) & 0xFFFFFF) == 0x2166AC)
                        .count())
                .filter(count -> count > 0)
                .toArray();
        assertThat(Arrays.stream(ink, ink.length - 20, ink.length).sum())
                .isGreaterThan(Arrays.stream(ink, 0, 20).sum() + 20);
    }
}
