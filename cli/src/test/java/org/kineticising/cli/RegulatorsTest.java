package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** 400 genes, of which the first 200 belong to ten regulators. TF0 peaks at 2 h, and TF1 falls most at 8 h. */
class RegulatorsTest extends CommandTest {
    private static final String RUN = "regulators counts.csv --samples samples.csv --prior prior.csv";
    private static final int[] TIMES = {0, 2, 4, 8};
    private static final double[][] RESPONSES = {{0, 3, 1.5, 0.5}, {0, 0, -1, -3}};

    @BeforeEach
    void write() {
        course(3, "ctrl", "drug");
        shell.write(
                "prior.csv",
                "source,target,weight\n" + prior((tf, gene) -> "TF" + tf + ",G" + gene + "," + sign(gene)));
    }

    private static int sign(int gene) {
        return gene / 10 % 5 == 0 ? -1 : 1;
    }

    /** It lacks every fourth target. */
    private static String prior(BiFunction<Integer, Integer, String> row) {
        return IntStream.range(0, 200)
                .filter(gene -> gene / 10 % 4 > 0)
                .mapToObj(gene -> row.apply(gene % 10, gene) + "\n")
                .collect(Collectors.joining());
    }

    private void course(int replicates, String... conditions) {
        Random random = new Random(1);
        StringBuilder sheet = new StringBuilder("sample,condition,replicate,time\n");
        List<StringBuilder> rows = IntStream.rangeClosed(0, 400)
                .mapToObj(row -> new StringBuilder(row == 0 ? "gene" : "G" + (row - 1)))
                .toList();
        int sample = 0;
        for (String condition : conditions) {
            for (int place = 0; place < replicates * TIMES.length; place++) {
                int time = place % TIMES.length;
                sheet.append("s" + ++sample + "," + condition + ",r" + place / TIMES.length + "," + TIMES[time] + "\n");
                rows.get(0).append(",s" + sample);
                double library = random.nextDouble(0.5, 2);
                double[] activity = IntStream.range(0, 10)
                        .mapToDouble(tf -> 0.3 * random.nextGaussian()
                                + (tf < 2 && condition.startsWith("drug") ? RESPONSES[tf][time] : 0))
                        .toArray();
                for (int gene = 0; gene < 400; gene++) {
                    double level = (gene < 390 ? 9 : 1)
                            + 0.15 * random.nextGaussian()
                            + (gene < 200 ? sign(gene) * activity[gene % 10] : 0);
                    rows.get(gene + 1).append("," + Math.round(library * Math.pow(2, level)));
                }
            }
        }
        shell.write("samples.csv", sheet.toString());
        shell.write("counts.csv", String.join("\n", rows) + "\n");
    }

    private List<String> called(String folder, String column) {
        Shell.Csv found = shell.csv(folder + "/regulators.csv");
        return IntStream.range(0, found.rows().size())
                .filter(row -> found.column("called").get(row).equals("true"))
                .mapToObj(found.column(column)::get)
                .toList();
    }

    @Test
    void findsWhoActsAndTheTargetsThatThePriorLacks() {
        Shell.Outcome outcome = shell.run(RUN + " --out r/");
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.out()).contains("raw counts", "390 of 400 genes", "150 of the 150 targets", "\"ctrl\"");
        assertThat(called("r", "regulator")).containsExactlyInAnyOrder("TF0", "TF1");
        Shell.Csv regulators = shell.csv("r/regulators.csv");
        assertThat(regulators.header()).startsWith("regulator", "targets", "peak_time", "z", "p", "q", "doubt");
        assertThat(regulators.number("regulator", "TF0", "z")).isGreaterThan(4);
        assertThat(regulators.number("regulator", "TF1", "z")).isLessThan(-4);
        assertThat(regulators.number("regulator", "TF1", "peak_time")).isEqualTo(8);
        assertThat(shell.csv("r/activities.csv").rows()).hasSize(10 * TIMES.length);
        assertThat(shell.text("r/regulators.svg")).contains(">TF0<", ">TF1<").doesNotContain(">TF2<");

        Shell.Csv edges = shell.csv("r/edges.csv");
        double[] probabilities = edges.numbers("probability");
        double[] couplings = edges.numbers("coupling");
        List<String> pairs = edges.edges();
        List<String> known = edges.column("known");
        assertThat(Collections.frequency(known, "true")).isEqualTo(150);
        int[] fresh = IntStream.range(0, pairs.size())
                .filter(row -> probabilities[row] > 0.5 && known.get(row).equals("false"))
                .toArray();
        assertThat(fresh).hasSizeGreaterThan(35);
        for (int row : fresh) {
            int gene = Integer.parseInt(pairs.get(row).split(">G")[1]);
            assertThat(pairs.get(row)).isEqualTo("TF" + gene % 10 + ">G" + gene);
            assertThat(Math.signum(couplings[row])).isEqualTo(sign(gene));
        }
        shell.run("threshold r/edges.csv --fdr 0.3 --out t/");
        for (String step : List.of("plot", "summarize", "report")) {
            shell.run(step + " t/edges.csv --out t/");
        }
        assertThat(shell.text("t/graph.svg")).contains(">raises<");
        // Candidates that lost their edges are no units of what follows.
        shell.run("threshold r/edges.csv --top 1 --out top/");
        assertThat(shell.csv("top/couplings.csv").rows()).hasSize(2);
        assertThat(shell.text("t/report.html")).contains("TF0");
        shell.run(RUN + " --threads 1 --max-q 0.2 --out one/");
        assertThat(shell.findings("one/edges.csv"))
                .isNotEmpty()
                .hasSizeLessThan(pairs.size())
                .isSubsetOf(shell.findings("r/edges.csv"));
    }

    @Test
    void priorsOfOtherLayoutsGiveTheSame() {
        shell.run(RUN + " --out r/");
        for (String other : List.of(
                "tf\tconfidence\ttarget\tmor\n"
                        + prior((tf, gene) -> "TF" + tf + "\tA\tG" + gene + "\t" + 0.5 * sign(gene)),
                "# A licence\n1)regulatorId\t2)regulatorName\t5)regulatedName\t6)function \n"
                        + prior((tf, gene) -> "R" + tf + "\tTF" + tf + "\tG" + gene + (sign(gene) < 0 ? "\t-" : "\t+")),
                "source,target,source_genesymbol,target_genesymbol,is_stimulation,is_inhibition\n"
                        + prior((tf, gene) ->
                                "P1,P2,TF" + tf + ",G" + gene + (sign(gene) < 0 ? ",False,True" : ",True,False")))) {
            shell.write("prior.csv", other);
            shell.run(RUN + " --out other/");
            assertThat(shell.text("other/regulators.csv")).isEqualTo(shell.text("r/regulators.csv"));
        }
    }

    @Test
    void aRegulatorWithAnothersTargetsNamesIt() {
        shell.write(
                "prior.csv",
                shell.text("prior.csv")
                        + prior((tf, gene) ->
                                (tf == 0 && gene < 160 ? "Twin" : "TF" + tf) + ",G" + gene + "," + sign(gene)));
        assertThat(shell.run(RUN + " --out r/").warnings())
                .singleElement()
                .asString()
                .contains("either may be the one");
        Shell.Csv found = shell.csv("r/regulators.csv");
        assertThat(found.cell("regulator", "Twin", "doubt")).isEqualTo("shares targets with another regulator: TF0");
        assertThat(found.cell("regulator", "TF0", "doubt")).endsWith(": Twin");
        assertThat(found.cell("regulator", "TF1", "doubt")).isEmpty();
    }

    @Test
    void aPriorOfRandomGenesCallsNothingAndSaysSo() {
        Random random = new Random(1);
        shell.write("prior.csv", "source,target\n" + prior((tf, gene) -> "TF" + random.nextInt(10) + ",G" + gene));
        assertThat(shell.run(RUN + " --out r/").warnings())
                .singleElement()
                .asString()
                .contains("hardly better");
        assertThat(called("r", "regulator")).isEmpty();
        assertThat(shell.csv("r/edges.csv").column("called")).containsOnly("false");
    }

    @Test
    void otherDesigns() {
        course(3, "drug");
        assertThat(shell.run(RUN + " --out r/").out()).contains("There is no control");
        assertThat(called("r", "regulator")).containsExactlyInAnyOrder("TF0", "TF1");
        course(3, "plain", "drug", "inert");
        shell.refuse(RUN, "--control", "\"plain\"");
        shell.run(RUN + " --control plain --out r/");
        assertThat(called("r", "condition")).containsExactly("drug", "drug");
        course(3, "ctrl", "drug");
        edit("samples.csv", "samples.csv", (line, text) -> text.replace("r0,8", "r0,9"));
        assertThat(shell.run(RUN + " --out r/").err()).contains("have no replicates: \"9\"");
        course(1, "ctrl", "drug");
        shell.run(RUN + " --out r/");
        assertThat(called("r", "doubt")).isNotEmpty().allMatch(doubt -> doubt.startsWith("no replicates"));
    }

    @Test
    void moreSamplesMayLieEitherWay() {
        List<String[]> rows =
                shell.text("counts.csv").lines().map(line -> line.split(",")).toList();
        shell.write(
                "turned.csv",
                IntStream.range(0, rows.get(0).length)
                        .mapToObj(column ->
                                rows.stream().map(row -> row[column]).collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining()));
        shell.run(RUN + " --more-samples counts.csv --out rows/");
        shell.run(RUN + " --more-samples turned.csv --out columns/");
        assertThat(shell.csv("rows/scores.csv").number("metric", "samples", "value"))
                .isEqualTo(48);
        assertThat(shell.text("columns/edges.csv")).isEqualTo(shell.text("rows/edges.csv"));
        shell.refuse(RUN + " --more-samples samples.csv", "shares no genes");
    }

    @Test
    void badPriorsAreRefusedByCause() {
        shell.refuse("regulators counts.csv --samples samples.csv", "--prior");
        shell.refuse(RUN + " --min-targets 16", "--min-targets");
        Map.of(
                        "source,target\n" + prior((tf, gene) -> "TF" + tf + ",g" + gene),
                        new String[] {"Only 0 of", "\"g10\"", "\"G1\"", "letter case"},
                        "source,target\n" + prior((tf, gene) -> "TF" + tf + ",ENSG" + gene),
                        new String[] {"\"ENSG10\"", "same kind of names"},
                        "from,to\nTF0,G1\n",
                        new String[] {"\"source\"", "\"from\""},
                        "source,target,weight\nTF0,G1,strong\n",
                        new String[] {"line 2", "\"strong\""})
                .forEach((text, words) -> {
                    shell.write("prior.csv", text);
                    shell.refuse(RUN, words);
                });
    }
}
