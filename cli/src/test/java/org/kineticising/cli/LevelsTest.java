package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelsTest extends CommandTest {
    private final Random random = new Random(1);

    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    /** In three trials, a represses b, and c keeps to itself. */
    private void writeGenes(int times) {
        double[] last = new double[1];
        shell.write(
                "genes.csv",
                "trial,time,a,b,c,flat,twin\n"
                        + joined(3 * times, "\n", row -> {
                            double b = 10 - last[0] + 0.4 * random.nextGaussian();
                            double c = 5 + random.nextDouble();
                            last[0] = random.nextGaussian();
                            return row / times + "," + row % times + "," + (10 + last[0]) + "," + (row == 7 ? "" : b)
                                    + "," + c + ",2," + c;
                        }));
    }

    @Test
    void findsTheEdgeAndAccountsForEveryUnit() {
        writeGenes(25);
        Shell.Outcome outcome = shell.run("infer-levels genes.csv --out n/");
        assertThat(outcome.out()).contains("a -> b", "inhibits");
        assertThat(outcome.warnings()).hasSize(2);
        Shell.Csv edges = shell.csv("n/edges.csv");
        assertThat(edges.header())
                .startsWith("source", "target", "coupling", "std_error", "q", "probability", "doubt", "called");
        assertThat(edges.edges()).hasSize(6).startsWith("a>b");
        assertThat(edges.column("doubt")).containsOnly("");
        assertThat(edges.numbers("q")[5])
                .isCloseTo(1 - Arrays.stream(edges.numbers("probability")).sum() / 6, within(1e-9));
        assertThat(shell.csv("n/units.csv").column("status"))
                .containsExactly("ok", "ok", "ok", "constant", "duplicate");
        assertThat(shell.csv("n/couplings.csv").number("target", "b", "a")).isEqualTo(edges.numbers("coupling")[0]);
        shell.run("threshold n/edges.csv --fdr 0.05 --out t/");
        assertThat(shell.csv("t/edges.csv").edges()).containsExactly("a>b");
    }

    @Test
    void aListLimitsTheSourcesWithOrWithoutAHeader() {
        writeGenes(10);
        shell.write("bare.txt", "A\nc\nother\n");
        assertThat(shell.run("infer-levels genes.csv --sources bare.txt --out n/")
                        .err())
                .contains("lacks: \"other\"");
        assertThat(shell.csv("n/edges.csv").column("source")).containsOnly("a", "c");
        shell.write("headed.csv", "family,gene\nb,a\n");
        shell.run("infer-levels genes.csv --sources headed.csv --out n/");
        assertThat(shell.csv("n/edges.csv").column("source")).containsOnly("a");
        shell.write("wrong.csv", "gene\nx\n");
        shell.refuse("infer-levels genes.csv --sources wrong.csv", "names no unit", "\"x\"");
    }

    @Test
    void saysWhenThereAreTooFewTimes() {
        writeGenes(2);
        shell.refuse("infer-levels genes.csv", "can support no network", "3 steps");
        writeGenes(3);
        assertThat(shell.run("infer-levels genes.csv --out n/").err()).contains("can support no network");
        assertThat(shell.csv("n/edges.csv").column("doubt")).containsOnly("too few time points");
    }

    /** Forty genes rise at their own times in the treated arm, and each donor has its own pace. */
    @Test
    void saysFirstThatTwoArmsOfAFewTimesSupportNoNetwork() {
        double[] onsets = random.doubles(40, 1, 5).toArray();
        shell.write(
                "arms.csv",
                "trial,time," + joined(40, ",", gene -> "g" + gene) + "\n"
                        + joined(
                                8 * 6,
                                "\n",
                                row -> row / 6 + "," + row % 6 + ","
                                        + joined(40, ",", gene -> {
                                            double since = row % 6 * (0.85 + 0.1 * (row / 12)) - onsets[gene];
                                            return ""
                                                    + (100
                                                            + random.nextInt(20)
                                                            + (row / 6 % 2 == 0 || gene % 3 == 0
                                                                    ? 0
                                                                    : Math.round(300 / (1 + Math.exp(-2 * since)))));
                                        })));
        Shell.Outcome outcome = shell.run("infer-levels arms.csv --out n/");
        assertThat(outcome.warnings().get(0)).contains("can support no network", "40 steps", "Rank Regulators");
        assertThat(shell.csv("n/edges.csv").column("called")).containsOnly("false");
    }

    @Test
    void twoProbesOfAGeneAndTwoOutliersAreDoubtedByName() {
        double[] gene = new double[1];
        shell.write(
                "genes.csv",
                "time,clean,noisy,early,late\n"
                        + joined(200, "\n", row -> {
                            gene[0] = 0.8 * gene[0] + 0.6 * random.nextGaussian();
                            return row + "," + gene[0] + "," + (gene[0] + random.nextGaussian()) + ","
                                    + (random.nextGaussian() + (row == 50 ? 20 : 0)) + ","
                                    + (random.nextGaussian() + (row == 51 ? 20 : 0));
                        }));
        assertThat(shell.run("infer-levels genes.csv --out n/").err())
                .contains("\"clean -> noisy\"", "\"early -> late\"");
        Shell.Csv edges = shell.csv("n/edges.csv");
        assertThat(edges.column("doubt").get(edges.edges().indexOf("clean>noisy")))
                .isEqualTo("the two move together");
        assertThat(edges.column("doubt").get(edges.edges().indexOf("early>late")))
                .isEqualTo("the edge rests on a few samples");
    }

    @Test
    void edgesOntoAGeneThatIsSwitchedOffAreInDoubt() {
        shell.write(
                "genes.csv",
                "time,on,off\n"
                        + joined(
                                200,
                                "\n",
                                row -> row + "," + random.nextDouble() + "," + (row < 15 ? random.nextDouble() : 0)));
        assertThat(shell.run("infer-levels genes.csv --out n/").err())
                .contains("onto 1 unit cannot be trusted: \"off\"");
        Shell.Csv edges = shell.csv("n/edges.csv");
        assertThat(edges.column("doubt").get(edges.edges().indexOf("on>off"))).contains("lies still");
        assertThat(edges.column("doubt").get(edges.edges().indexOf("off>on"))).isEmpty();
    }

    @Test
    void tooManyGenesAreToldHowToNarrowDown() {
        shell.write(
                "wide.csv",
                "time," + joined(2100, ",", gene -> "g" + gene) + "\n"
                        + joined(
                                8,
                                "\n",
                                row -> row + ","
                                        + joined(
                                                2100,
                                                ",",
                                                gene -> ""
                                                        + (gene == 9
                                                                ? 0
                                                                : 500 + random.nextInt(gene < 3 ? 900 : 30)))));
        shell.refuse("infer-levels wide.csv", "2,099 units", "--most-variable", "--sources");
        assertThat(shell.run("infer-levels wide.csv --most-variable 3 --out n/").err())
                .contains("library sizes");
        assertThat(shell.csv("n/couplings.csv").column("target")).containsExactly("g0", "g1", "g2");
        assertThat(shell.csv("n/units.csv").cell("unit", "g3", "status")).isEqualTo("less variable");
    }

    @Test
    void cellsArePooledAlongEachBranchWhicheverWayTheyAreGiven() {
        double[][] genes = {random.doubles(100).toArray(), random.doubles(100).toArray()};
        shell.write(
                "levels.csv",
                "," + joined(100, ",", cell -> "c" + cell) + "\n"
                        + joined(2, "\n", gene -> "g" + gene + "," + joined(100, ",", cell -> "" + genes[gene][cell])));
        shell.write(
                "order.csv",
                ",PseudoTime1,PseudoTime2\n"
                        + joined(
                                100, "\n", cell -> "c" + cell + (cell < 64 ? "," + (99 - cell) + ",NA" : ",," + cell)));
        assertThat(shell.run("infer-levels levels.csv --pseudotime order.csv --out n/")
                        .err())
                .contains("pooled 100 rows into 14 points along 2 branches");
        assertThat(shell.csv("n/edges.csv").column("doubt")).containsOnly("pseudotime is no time course");
        shell.write(
                "cells.csv",
                "trial,time,g0,g1\n"
                        + joined(
                                100,
                                "\n",
                                cell -> (cell < 64 ? "1," + (99 - cell) : "2," + cell) + "," + genes[0][cell] + ","
                                        + genes[1][cell]));
        shell.run("infer-levels cells.csv --cells --out m/");
        assertThat(shell.findings("m/edges.csv")).isEqualTo(shell.findings("n/edges.csv"));
        shell.write("others.csv", ",PseudoTime\nx,1\ny,2\n");
        shell.refuse("infer-levels levels.csv --pseudotime others.csv", "No cell of", "\"x\"");
    }

    @Test
    void rootsOfNegativeLevelsAreRefused() {
        shell.write(
                "ratios.csv",
                "time,a,b\n" + joined(9, "\n", row -> row + "," + random.nextDouble() + "," + -random.nextDouble()));
        shell.refuse("infer-levels ratios.csv --scale root", "negative levels of \"b\"", "--scale as-is");
    }
}
