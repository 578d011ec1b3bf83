package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps that run a model, and networks that change in time. */
class ModelTest extends CommandTest {
    private static final String FLIP = "time,target,A,B\n0,A,0,0\n0,B,0.7,0\n1,A,0,0\n1,B,-0.7,0\n";

    @Test
    void changingCouplingsGoThroughEveryStep() {
        shell.write("flip.csv", FLIP);
        shell.run("generate --couplings flip.csv --steps 3 --trials 5000 --out g/");
        shell.run("correlate g/patterns.csv --per-time --out c/");
        shell.run("infer c/correlations.csv --per-time --method nmf --out fromMoments/");
        shell.run("infer g/patterns.csv --per-time --method nmf --out fromPatterns/");
        assertThat(shell.findings("fromMoments/edges.csv")).isEqualTo(shell.findings("fromPatterns/edges.csv"));
        shell.run("infer g/patterns.csv --per-time --out i/");
        shell.run("threshold i/edges.csv --top 1 --out t/");
        assertThat(shell.csv("t/edges.csv").column("time")).containsExactly("0", "1");
        assertThat(shell.csv("t/edges.csv").numbers("coupling"))
                .containsExactly(new double[] {0.7, -0.7}, within(0.05));
        shell.run("compare t/couplings.csv flip.csv --out s/");
        assertThat(shell.csv("s/scores.csv").number("metric", "true_positives", "value"))
                .isEqualTo(2);
        assertThat(shell.csv("s/scores_per_time.csv").number("metric", "mse", "value"))
                .isLessThan(1e-3);
        shell.write("start.csv", "A,B\n1,0\n");
        shell.run("forward flip.csv --steps 2 --start start.csv --out f/");
        assertThat(shell.csv("f/magnetizations.csv").numbers("B"))
                .containsExactly(new double[] {0, Math.tanh(0.7), 0}, within(1e-12));
        shell.refuse("generate --couplings flip.csv --steps 4", "ends at time 1", "needs 3");
        shell.refuse("plot flip.csv --time 5", "--time 5");
    }

    @Test
    void tooFewTrialsSaysHowManyAreNeeded() {
        simulate(30, 4);
        shell.refuse("infer g/patterns.csv --per-time", "Too few trials at time", "at least 5 trials");
        simulate(30, 1);
        shell.refuse("infer g/patterns.csv --stimulus-locked", "Too few trials", "--trial-column");
    }

    @Test
    void aStimulusBecomesFieldsAndNotEdges() {
        shell.write(
                "fields.csv",
                "time,C,B,A\n"
                        + IntStream.range(0, 20)
                                .mapToObj(time -> time + (time < 10 ? ",-1,-1,-1\n" : ",1,1,1\n"))
                                .collect(Collectors.joining()));
        shell.run("generate --couplings truth.csv --fields fields.csv --steps 21 --trials 2000 --out g/");
        shell.run("infer g/patterns.csv --stimulus-locked --max-q 0.001 --out i/");
        assertThat(shell.csv("i/edges.csv").edges()).containsExactly("A>B");
        assertThat(shell.csv("i/fields.csv").numbers("B"))
                .containsExactly(shell.csv("fields.csv").numbers("B"), within(0.12));
        shell.run("correlate g/patterns.csv --per-time --out c/");
        shell.run("infer c/correlations.csv --stimulus-locked --max-q 0.001 --out j/");
        assertThat(shell.csv("j/edges.csv").edges()).containsExactly("A>B");
        shell.run("score i/couplings.csv g/patterns.csv --fields i/fields.csv --out s/");
        Shell.Csv scores = shell.csv("s/scores.csv");
        assertThat(scores.number("metric", "log_likelihood", "value"))
                .isGreaterThan(scores.number("metric", "independent_log_likelihood", "value") + 0.2);
    }

    @Test
    void scoreMatchesUnitsByName() {
        shell.write("patterns.csv", "C,B,A\n1,1,1\n1,-1,1\n");
        shell.run("score truth.csv patterns.csv --out s/");
        double expected = Math.log((1 + Math.tanh(0.1)) * (1 + Math.tanh(0.8)) / 8) / 3;
        assertThat(shell.csv("s/scores.csv").number("metric", "log_likelihood", "value"))
                .isCloseTo(expected, within(1e-14));
        shell.write("patterns.csv", "C,B,a\n1,1,1\n1,-1,1\n");
        shell.refuse("score truth.csv patterns.csv", "no unit \"A\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target,A,B/A,0,1|column for \"B\" but no row",
                "target,A,B/A,0,1/X,1,0|\"X\"",
                "target,A,B/A,0,1/A,1,0|has a row already",
                "target,A,B/A,0,Inf/B,1,0|column \"B\" holds \"Inf\"",
                "target,A,B/A,0,NaN/B,1,0|row \"A\", column \"B\"",
                "time,target,A/0,A,0/2,A,1|gap in time between 0 and 2",
                "target,field,A/A,,0|thresholded from edges",
                "source,target,coupling/A,B,1|list of edges"
            })
    void badCouplingsAreNamed(String lines, String cause) {
        shell.write("couplings.csv", lines.replace('/', '\n'));
        shell.refuse("forward couplings.csv --steps 2", cause);
        shell.refuse("generate --couplings couplings.csv --steps 2", cause);
    }

    @Test
    void thresholdsKeepStrongAndNegativeCouplings() {
        shell.write("couplings.csv", "target,field,A,B,C\nC,3,0.05,-0.1,9\nA,1,0.01,-250,0\nB,2,0.1,0,0.09\n");
        shell.run("threshold couplings.csv --min-abs 0.1 --out t/");
        assertThat(shell.text("t/couplings.csv"))
                .isEqualTo("target,field,A,B,C\nA,1,0.01,-250,0\nB,2,0.1,0,0\nC,3,0,-0.1,9\n");
        assertThat(shell.csv("t/edges.csv").edges()).containsExactly("B>A", "A>B", "B>C");
        shell.refuse("threshold couplings.csv --fdr 0.05", "--fdr needs a column");
        shell.refuse("threshold couplings.csv --top 1 --min-abs 1", "exactly one");
    }

    @Test
    void thresholdOrdersUnitsByNameOnlyWhereTheEdgesAreListedBySignificance() {
        shell.write("tested.csv", "source,target,coupling,q\nn10,n2,3,0.001\nn1,n10,-2,0.01\nn2,n1,1,0.5\n");
        shell.run("threshold tested.csv --fdr 0.05 --out t/");
        assertThat(shell.text("t/couplings.csv"))
                .isEqualTo("target,field,n1,n2,n10\nn1,,0,0,0\nn2,,0,0,3\nn10,,-2,0,0\n");
        shell.write("listed.csv", "source,target,coupling\nz,a,3\n");
        shell.run("threshold listed.csv --top 1 --out l/");
        assertThat(shell.text("l/couplings.csv")).isEqualTo("target,field,z,a\nz,,0,0\na,,3,0\n");
    }

    @Test
    void aChangeTooFastForTheUpdateProbabilityIsRefused() {
        shell.write(
                "patterns.csv",
                "trial,a\n"
                        + IntStream.range(0, 50)
                                .mapToObj(trial -> trial + "," + (trial < 5) + "\n" + trial + "," + (trial > 5) + "\n")
                                .collect(Collectors.joining()));
        shell.refuse("infer patterns.csv --update-probability 0.1", "\"a\" changes more", "Raise it");
    }
}
