package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kineticising.steps.data.Doubt;

/** Confounds are discounted, or else the doubt reaches the last step. */
class DoubtsTest extends CommandTest {
    private static final String DISTRUST = "cannot be trusted";

    /** Eight coins whose bias drifts from 0.2 to 0.8. */
    private void drifting() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("a,b,c,d,e,f,g,h\n");
        for (int row = 0; row < 6000; row++) {
            for (int unit = 0; unit < 8; unit++) {
                text.append(random.nextDouble() < 0.2 + row / 1e4 ? 1 : 0).append(unit < 7 ? ',' : '\n');
            }
        }
        shell.write("drift.csv", text.toString());
    }

    @Test
    void driftIsDiscountedMeasuredAndTheSameOnAnyThreads() {
        drifting();
        Shell.Outcome outcome = shell.run("infer drift.csv --threads 1 --out i/");
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.out()).contains("Found and discounted drift", "No connection is significant");
        // The bias has a variance of 0.03 in a total of 0.25, of which the plain fit takes about half for couplings.
        assertThat(shell.csv("i/units.csv").number("unit", "a", "drift")).isBetween(0.015, 0.12);
        shell.run("infer drift.csv --threads 3 --out three/");
        assertThat(shell.text("three/edges.csv")).isEqualTo(shell.text("i/edges.csv"));
        assertThat(shell.run("infer drift.csv --method mf --confounds discount --out mf/")
                        .out())
                .contains("No connection is significant");
        assertThat(shell.csv("mf/units.csv").column("method")).containsOnly("mf");
    }

    @Test
    void aNamedMethodKeepsItsCouplingsAndPassesTheDoubtOn() {
        drifting();
        assertThat(shell.run("infer drift.csv --method mf --out i/").warnings().get(0))
                .contains(DISTRUST);
        assertThat(shell.csv("i/units.csv").column("status")).containsOnly("unreliable");
        assertThat(shell.run("infer drift.csv --method mf --confounds ignore --out plain/")
                        .warnings())
                .isEmpty();
        assertThat(shell.csv("i/couplings.csv").without("doubt"))
                .isEqualTo(shell.csv("plain/couplings.csv").without("doubt"));
        assertThat(shell.run("threshold i/edges.csv --fdr 0.05 --out t/").err()).contains(DISTRUST);
        assertThat(shell.run("plot t/edges.csv --out p/").err()).contains(DISTRUST);
    }

    @Test
    void scoreCannotJudgeUnderADrive() {
        drifting();
        shell.run("infer drift.csv --out i/");
        assertThat(shell.run("score i/couplings.csv drift.csv --out s/").err()).contains("cannot judge");
        simulate(5000, 1);
        assertThat(shell.run("score truth.csv g/patterns.csv --out t/").warnings())
                .isEmpty();
    }

    @Test
    void responsesWithLatenciesGetOneVerdictThatNamesTheOption() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("trial,time,a,b,c,d,e,f,g,h\n");
        for (int row = 0; row < 9000; row++) {
            text.append(row / 30).append(',').append(row % 30);
            for (int unit = 0; unit < 8; unit++) {
                text.append(random.nextDouble() < (row % 30 == 10 + unit ? 0.6 : 0.05) ? ",1" : ",0");
            }
            text.append('\n');
        }
        shell.write("trials.csv", text.toString());
        assertThat(shell.run("infer trials.csv --out i/").warnings())
                .singleElement()
                .asString()
                .contains(DISTRUST, "different times", "300 trials", "--stimulus-locked");
        shell.run("threshold i/edges.csv --fdr 0.05 --out t/");
        assertThat(shell.csv("t/edges.csv").column("doubt"))
                .hasSizeGreaterThan(5)
                .contains(Doubt.LATE_EFFECTS.label())
                .doesNotContain("");
        Shell.Outcome locked = shell.run("infer trials.csv --stimulus-locked --out l/");
        assertThat(locked.warnings()).isEmpty();
        assertThat(locked.out()).contains("No connection is significant");
    }

    @Test
    void aRefractoryUnitRaisesNoAlarm() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("a,b\n");
        boolean a = false;
        boolean b = false;
        for (int row = 0; row < 20_000; row++) {
            b = !b && random.nextDouble() < (a ? 0.2 : 0.05);
            a = !a && random.nextDouble() < 0.05;
            text.append(a ? "1," : "0,").append(b ? "1\n" : "0\n");
        }
        shell.write("cells.csv", text.toString());
        assertThat(shell.run("infer cells.csv --out i/").warnings()).isEmpty();
        assertThat(shell.csv("i/units.csv").column("status")).containsOnly("ok");
        assertThat(shell.csv("i/couplings.csv").number("target", "b", "a"))
                .isCloseTo(Math.log(0.25 * 19) / 4, within(0.06));
    }

    @Test
    void eachDoubtHasOneRowInTheManual() throws IOException {
        Path page = Path.of(System.getProperty("kineticising.root"), "docs/reference/doubts.md");
        List<String> rows = Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("| `") && !line.startsWith("| `doubt`"))
                .map(line -> line.split("`")[1])
                .toList();
        assertThat(rows)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Doubt.values()).map(Doubt::label).toList());
        assertThat(Stream.of(Doubt.values()).map(Doubt::name))
                .containsAll(Stream.of(org.kineticising.engine.inference.Doubt.values())
                        .skip(1)
                        .map(Enum::name)
                        .toList());
    }

    @Test
    void withoutAConfoundNothingChanges() {
        simulate(5000, 1);
        assertThat(shell.run("infer g/patterns.csv --out i/").warnings()).isEmpty();
        shell.run("infer g/patterns.csv --confounds ignore --out plain/");
        assertThat(shell.findings("i/edges.csv")).isEqualTo(shell.findings("plain/edges.csv"));
    }

    @Test
    void aBurstingCultureEndsWithTheWarning() throws IOException {
        Path spikes = Path.of(System.getProperty("kineticising.data"), "mea_hippocampus", "spikes.csv.gz");
        assumeTrue(Files.exists(spikes), "The public recordings are absent.");
        Files.copy(spikes, shell.path("spikes.csv.gz"));
        shell.run("bin spikes.csv.gz --width 0.005 --out b/");
        shell.run("correlate b/patterns.csv --out c/");
        assertThat(shell.run("infer c/correlations.csv --out i/").warnings())
                .singleElement()
                .asString()
                .startsWith("Warning: q cannot be trusted")
                .contains("57 of 57", "Scan", "mean little");
        assertThat(shell.csv("i/units.csv").column("status")).containsOnly("unreliable");
        assertThat(shell.run("threshold i/edges.csv --fdr 0.05 --out t/").err()).contains(DISTRUST, "bursts", "Scan");
    }

    @Test
    void selfCouplingsAloneEarnNothingOverTheUncoupledBaseline() {
        shell.write("truth.csv", "target,field,A,B\nA,0,1,0\nB,0,0,1\n");
        simulate(20_000, 1);
        shell.run("score truth.csv g/patterns.csv --out s/");
        Shell.Csv scores = shell.csv("s/scores.csv");
        double stay = (1 + Math.tanh(1)) / 2;
        assertThat(scores.number("metric", "uncoupled_log_likelihood", "value"))
                .isCloseTo(stay * Math.log(stay) + (1 - stay) * Math.log(1 - stay), within(0.01))
                .isCloseTo(scores.number("metric", "log_likelihood", "value"), within(1e-3));
    }

    @Test
    void plotLeavesOutWhatIsNotSignificant() {
        shell.write("edges.csv", "source,target,coupling,q\na,b,2,1\nb,c,1,0.6\n");
        assertThat(shell.run("plot edges.csv --out p/").err()).contains("no edges");
        assertThat(shell.run("plot edges.csv --all-edges --out p/").warnings()).isEmpty();
    }

    @Test
    void wellsStayApart() {
        shell.write("edges.csv", "well,source,target,coupling\nA1,1,2,0.5\nA1,2,3,0.9\nB1,1,2,-0.2\nB1,2,1,0.1\n");
        shell.run("threshold edges.csv --top 1 --out t/");
        assertThat(shell.csv("t/edges.csv").without("called", "directed", "method", "time_step", "history"))
                .containsExactly(List.of("A1", "2", "3", "0.9"), List.of("B1", "1", "2", "-0.2"));
        shell.run("compare t/edges.csv edges.csv --out c/");
        assertThat(shell.csv("c/scores.csv").number("metric", "pairs", "value")).isEqualTo(3 * 2 + 2);
    }
}
