package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes that patterns come in, and the faults that other tools have with them. */
class PatternsTest extends CommandTest {
    private Shell.Csv correlate(String patterns, String flags) {
        shell.write("patterns.csv", patterns);
        shell.run(("correlate patterns.csv --out c/ " + flags).strip());
        return shell.csv("c/correlations.csv");
    }

    @Test
    void noTransitionSpansATrialAGapOrAMissingCell() {
        shell.write("patterns.csv", "trial,time,a\n2,0,1\n1,5,0\n1,1,0\n1,0,1\n1,2,1\n1,6,NA\n1,7,1\n2,1,1\n3,0,0\n");
        assertThat(shell.run("correlate patterns.csv --out c/").err())
                .contains("1 transition across a gap", "2 transitions at rows with a missing cell");
        // 1 → 0 and 0 → 1 in the first trial, and 1 → 1 in the second.
        assertThat(shell.csv("c/correlations.csv").numbers("transitions")).containsOnly(3);
        assertThat(shell.csv("c/correlations.csv").numbers("a"))
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 8 / 9.0, -4 / 9.0}, within(1e-15));
    }

    @Test
    void aStepOfOneAndAHalfIsNoGap() {
        assertThat(correlate("time,a\n0,1\n0.1,0\n0.2,1\n0.35,1\n0.45,0\n0.61,1\n", "")
                        .numbers("transitions"))
                .containsOnly(4);
    }

    @Test
    void everyCodingAndShapeGivesTheSameMoments() {
        Shell.Csv clean = correlate("a,b\n1,-1\n-1,-1\n1,1\n-1,1\n1,1\n", "");
        assertThat(correlate("a,b\n1,0\n0,0\n1,1\n0,1\n1,1\n", "")).isEqualTo(clean);
        assertThat(correlate("a,note,b\nTRUE,x,\u22121\nfalse,y,-1.0\nTrue,z,+1\nFALSE,x,1.0\ntrue,y,1e0\n", ""))
                .isEqualTo(clean);
        assertThat(correlate("gene,t1,t2,t3,t4,t5\na,1,0,1,0,1\nb,0,0,1,1,1\n", ""))
                .isEqualTo(clean);
        assertThat(correlate(",t1,t2,t3,t4,t5\na,1,0,1,0,1\nb,0,0,1,1,1\n", "--units-as rows"))
                .isEqualTo(clean);
        assertThat(correlate("time,a,b\n3,1,0\n3,0,0\n1,1,1\n90,0,1\n90,1,1\n", "--row-order"))
                .isEqualTo(clean);
        assertThat(correlate(
                        "t,a,depth,b\n4,1,7,1\n1,0,7,0\n2,1,7,1\n3,0,7,1\n0,1,7,0\n",
                        "--time-column t --ignore-columns depth"))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/1,0/0,1/2,1/1,1|line 4|Binarize",
                "a,b/1,0/0,0.5/1,1/0,1|\"0.5\"|binary",
                "a,b/1,0/0,1/-1,1/1,0|both 0 and -1|\"a\"",
                "a,b/1,0/0,1/yes,1/1,0|\"yes\"|line 4",
                "a,b/1,0/0,1/1/1,0|1 cell|line 4",
                "a,b/1,0/0,1/1,0,1/1,0|3 cells|line 4",
                "a,a/1,0/0,1|two columns|\"a\"",
                "a,b|no rows|patterns.csv",
                "a,b/1,0|no transitions|more than one row",
                "a,b/1,/0,/1,|missing cell|\"b\"",
                "time,a/0,1/1,0/1,1|Time 1 occurs twice|--row-order",
                "trial,a/1,1/-1,0/1,1/-1,1|like a unit|trial (unit)",
                ",1,2,3/a,1,0,1/b,0,0,1|may be the rows|--units-as",
                "unit,time/a,0.1/b,0.2|spike times|Bin Spike Times",
                "a,b,c/1,0,0/0,1,1/0,0,1/1,1,1|at least 5|--shrinkage",
                "a,b,c/1,0,0/0,1,0/0,0,1/1,0,0/0,0,1/0,1,0/1,0,0|singular|\"c\""
            })
    void badPatternsAreNamed(String lines, String cause, String detail) {
        shell.write("patterns.csv", lines.replace('/', '\n'));
        shell.refuse("infer patterns.csv", cause, detail);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mf", "ml"})
    void silentAndDuplicatedUnitsAreLeftOutAllTheWay(String method) {
        simulate(3000, 1);
        edit(
                "g/patterns.csv",
                "more.csv",
                (line, text) -> text + (line == 0 ? ",silent,mirror" : ",-1," + (text.endsWith("-1") ? 1 : -1)));
        assertThat(shell.run("infer more.csv --method " + method + " --out i/").err())
                .contains("constant unit", "\"mirror\" is identical or exactly opposite to \"C\"");
        assertThat(shell.csv("i/units.csv").column("status")).endsWith("constant", "duplicate");
        assertThat(shell.csv("i/couplings.csv").column("silent")).containsOnly("");
        shell.run("infer g/patterns.csv --method " + method + " --out plain/");
        assertThat(shell.findings("i/edges.csv")).isEqualTo(shell.findings("plain/edges.csv"));
        for (String step : List.of(
                "forward i/couplings.csv --steps 2",
                "generate --couplings i/couplings.csv --steps 2",
                "plot i/couplings.csv",
                "score i/couplings.csv more.csv",
                "compare i/couplings.csv truth.csv",
                "threshold i/couplings.csv --top 1")) {
            assertThat(shell.run(step + " --out next/").err()).contains("Left out 2 units");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mf", "nmf", "ml"})
    void aUnitWithOneSpikeDoesNotHeadTheList(String method) {
        Random random = new Random(1);
        StringBuilder patterns = new StringBuilder("A,B,once,rare\n");
        boolean before = false;
        for (int row = 0; row < 20_000; row++) {
            boolean now = random.nextDouble() < 0.1;
            patterns.append(now).append(',').append(random.nextDouble() < (before ? 0.15 : 0.1));
            patterns.append(',')
                    .append(row == 500)
                    .append(',')
                    .append(row % 2000 == 501)
                    .append('\n');
            before = now;
        }
        shell.write("patterns.csv", patterns.toString());
        shell.run("infer patterns.csv --method " + method + " --out i/");
        Shell.Csv edges = shell.csv("i/edges.csv");
        assertThat(edges.edges()).startsWith("A>B");
        // One in 2,000 rows follows by chance.
        assertThat(edges.numbers("p")[edges.edges().indexOf("once>rare")]).isGreaterThan(5e-4);
    }

    @Test
    void oneUnitHasAFieldAndNoEdges() {
        shell.write("patterns.csv", "a\n1\n1\n0\n0\n1\n1\n0\n0\n1\n");
        shell.run("infer patterns.csv --out i/");
        assertThat(shell.csv("i/couplings.csv").rows()).containsExactly(List.of("a", "0", "0", ""));
        assertThat(shell.csv("i/edges.csv").rows()).isEmpty();
    }

    @Test
    void shrinkageServesMoreUnitsThanTimePoints() {
        shell.run("generate --units 60 --beta 2.5 --topology regular --degree 2 --no-fields --steps 50 --out g/");
        shell.refuse("infer g/patterns.csv", "have 49", "--shrinkage auto");
        assertThat(shell.run("infer g/patterns.csv --shrinkage auto --out i/").err())
                .contains("A shrinkage of 0.");
        shell.run("compare i/couplings.csv g/couplings.csv --out c/");
        assertThat(shell.csv("c/scores.csv").number("metric", "auroc", "value")).isGreaterThan(0.85);
    }

    @Test
    void concatenatedCorrelationsPoolExactly() {
        simulate(500, 2);
        for (String trial : List.of("1", "2")) {
            edit("g/patterns.csv", "part.csv", (line, text) -> line == 0 || text.startsWith(trial) ? text : "");
            shell.run("correlate part.csv --recording r" + trial + " --out c" + trial + "/");
        }
        shell.write("both.csv", shell.text("c1/correlations.csv") + shell.text("c2/correlations.csv"));
        shell.run("infer both.csv --method mf --out pooled/");
        shell.run("infer g/patterns.csv --method mf --out whole/");
        assertThat(shell.findings("pooled/edges.csv")).isEqualTo(shell.findings("whole/edges.csv"));
        shell.run("infer both.csv --method mf --max-q 1e-6 --out few/");
        assertThat(shell.findings("few/edges.csv"))
                .containsExactly(shell.findings("whole/edges.csv").get(0));
        shell.refuse("infer both.csv --method ml", "needs the patterns");
        edit("both.csv", "cut.csv", (line, text) -> line == 7 ? "" : text);
        shell.refuse("infer cut.csv", "lacks the row D of \"B\"", "\"r1\"");
        shell.write("twice.csv", shell.text("c1/correlations.csv").repeat(2));
        assertThat(shell.run("infer twice.csv --out twice/").err()).contains("more than once");
    }
}
