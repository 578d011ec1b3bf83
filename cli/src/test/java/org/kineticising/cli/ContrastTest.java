package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Contrast tests the difference itself, or refuses. */
class ContrastTest extends CommandTest {
    private static final String HEADER = "source,target,coupling,std_error,p,doubt\n";

    private List<String> changes() {
        Shell.Csv table = shell.csv("d/differences.csv");
        return table.column("change").stream().filter(word -> !word.isEmpty()).toList();
    }

    @Test
    void significantHereAndNotThereIsNoDifference() {
        shell.write("a.csv", HEADER + "x,y,0.3,0.1,0.0027,\ny,x,0,0.1,1,\n");
        shell.write("b.csv", HEADER + "y,x,0,0.1,1,\nx,y,0.1,0.1,0.3173,\n");
        assertThat(shell.run("contrast a.csv b.csv --out d/").out()).contains("No coupling differs");
        Shell.Csv table = shell.csv("d/differences.csv");
        assertThat(table.edges()).containsExactly("x>y", "y>x");
        assertThat(table.numbers("difference")[0]).isCloseTo(-0.2, within(1e-12));
        assertThat(table.numbers("std_error")[0]).isCloseTo(0.1 * Math.sqrt(2), within(1e-12));
        // z = 0.2 / √(2 · 0.1² + 0.04² · (0.3² + 0.1²)) = 1.4086.
        assertThat(table.numbers("p")[0]).isCloseTo(0.1590, within(2e-4));
        assertThat(table.numbers("q")[0]).isCloseTo(2 * table.numbers("p")[0], within(1e-12));
    }

    @Test
    void findsTheCouplingThatChangedAndNamesTheChange() {
        simulate(8000, 1);
        shell.run("infer g/patterns.csv --out a/");
        for (List<String> change :
                List.of(List.of("0", "weaker"), List.of("-1.2", "stronger"), List.of("1", "reversed"))) {
            shell.write("other.csv", TRUTH.replace("-0.6", change.get(0)));
            shell.run("generate --couplings other.csv --steps 3000 --seed 2 --out h/");
            shell.run("infer h/patterns.csv --out b/");
            assertThat(shell.run("contrast a/edges.csv b/edges.csv --out d/").out())
                    .contains("1 difference", "A -> B");
            assertThat(changes()).containsExactly(change.get(1));
            assertThat(shell.csv("d/differences.csv").numbers("difference")[0])
                    .isCloseTo(Double.parseDouble(change.get(0)) + 0.6, within(0.12));
        }
    }

    @Test
    void aSynapseThatAddsSpikesIsTheSameAtAnotherRate() {
        // The synapse passes on a tenth of the spikes, whatever the target's baseline.
        Function<Double, String> edges = baseline -> String.format(
                Locale.ROOT,
                "source,target,coupling,std_error,p,baseline%nx,y,%f,0.01,0,%f%ny,x,0,0.01,1,0.1%n",
                Math.log1p(0.1 / 0.9 / baseline) / 4,
                baseline);
        shell.write("a.csv", edges.apply(0.02));
        shell.write("b.csv", edges.apply(0.06));
        assertThat(shell.run("contrast a.csv b.csv --out d/").out()).contains("No coupling differs");
        assertThat(shell.run("contrast b.csv a.csv --out d/").out()).contains("No coupling differs");
        shell.write("lost.csv", "source,target,coupling,std_error,p,baseline\nx,y,0,0.01,1,0.06\ny,x,0,0.01,1,0.1\n");
        shell.run("contrast a.csv lost.csv --out d/");
        assertThat(changes()).containsExactly("weaker");
    }

    @Test
    void aDifferenceIsInDoubtIfTheSourceBurstsUnlessTheEdgeIsLost() {
        String header = "source,target,coupling,std_error,p,q,baseline,source_bursting\n";
        shell.write("a.csv", header + "x,y,0.3,0.01,0,0,0.1,0\ny,x,0.5,0.01,0,0,0.1,0\n");
        shell.write("b.csv", header + "x,y,0.5,0.01,0,0,0.1,0.4\ny,x,0,0.01,1,1,0.1,0.4\n");
        assertThat(shell.run("contrast a.csv b.csv --out d/").err()).contains("1 significant difference", "bursts");
        assertThat(shell.csv("d/differences.csv").edges()).containsExactly("y>x", "x>y");
        assertThat(shell.csv("d/differences.csv").column("doubt"))
                .containsExactly("", "the source bursts more in one recording");
    }

    @Test
    void aScanLosesAConnectionInOneWellWhileTheOtherOnlyFiresFaster() {
        for (int run = 0; run < 2; run++) {
            Spikes spikes = new Spikes(run == 0 ? 600 : 200, run);
            spikes.unit("A1,2", 5, spikes.unit("A1,1", 5), run == 0 ? 0.2 : 0);
            spikes.unit("B1,2", 5 + 7 * run, spikes.unit("B1,1", 5 + 7 * run), 0.2);
            shell.write("spikes.csv", spikes.text("well,unit,time"));
            shell.run("scan spikes.csv --out s" + run + "/");
        }
        assertThat(shell.run("contrast s0/edges.csv s1/edges.csv --out d/").out())
                .contains("1 difference", "1 -> 2", "in well A1");
        assertThat(changes()).containsExactly("weaker");
        List<String> p = shell.csv("d/differences.csv").column("p");
        assertThat(p).hasSize(4);
        shell.run("contrast s1/edges.csv s0/edges.csv --out d/");
        assertThat(changes()).containsExactly("stronger");
        assertThat(shell.csv("d/differences.csv").column("p")).isEqualTo(p);
        shell.refuse("contrast s0/connections.csv s1/edges.csv", "first input", "thresholded");
    }

    @Test
    void aDoubtOfEitherInputIsPassedOn() {
        shell.write("a.csv", HEADER + "x,y,0.9,0.01,0,\ny,x,0,0.01,1,\n");
        shell.write("b.csv", HEADER + "x,y,0,0.01,1,shared bursts\ny,x,0,0.01,1,\n");
        Shell.Outcome outcome = shell.run("contrast a.csv b.csv --out d/");
        assertThat(outcome.err()).contains("cannot be trusted", "shared bursts");
        assertThat(outcome.out()).contains("in doubt");
        assertThat(shell.csv("d/differences.csv").column("doubt")).containsExactly("shared bursts", "");
    }

    @Test
    void unitsOfOneTableAloneAreNamed() {
        shell.write("a.csv", HEADER + "x,y,0,1,1,\ny,x,0,1,1,\n");
        shell.write("b.csv", shell.text("a.csv") + "x,z,0,1,1,\nz,x,0,1,1,\ny,z,0,1,1,\nz,y,0,1,1,\n");
        assertThat(shell.run("contrast a.csv b.csv --out d/").err()).contains("only one table has: \"z\"");
        assertThat(shell.csv("d/differences.csv").edges()).containsExactly("x>y", "y>x");
    }

    @Test
    void whatCannotBeTestedIsRefusedByName() {
        shell.write("a.csv", HEADER + "x,y,0,1,1,\ny,x,0,1,1,\n");
        shell.refuse("contrast a.csv truth.csv", "second input", "not a list of edges");
        for (List<String> table : List.of(
                List.of("source,target,coupling\nx,y,1\ny,x,1", "\"std_error\""),
                List.of("source,target,coupling,std_error,q,probability\nx,y,1,1,0,1", "from Levels"),
                List.of("time," + HEADER + "0,x,y,0,1,1,", "--per-time"),
                List.of("delay," + HEADER + "0.001,x,y,0,1,1,", "Scan again"),
                List.of("well," + HEADER + "A1,x,y,0,1,1,\nA1,y,x,0,1,1,", "\"well\""),
                List.of(HEADER + "x,y,0,1,1,", "1 of the 2 pairs"),
                List.of(HEADER + "u,v,0,1,1,\nv,u,0,1,1,", "Summarize Network"),
                List.of(HEADER + "x,y,0,,1,\ny,x,0,0,1,", "could test"))) {
            shell.write("b.csv", table.get(0) + "\n");
            shell.refuse("contrast a.csv b.csv", table.get(1));
        }
    }
}
