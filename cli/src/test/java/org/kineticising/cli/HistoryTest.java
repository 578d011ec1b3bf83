package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables say what they are, and later steps go by that. */
class HistoryTest extends CommandTest {
    private static final String OWN =
            "source,target,weight,q,delay,note\na,b,0.5,0.01,0.004,007\nb,c,-0.2,0.2,0.002,=sure\n";

    private double summarized(String file, String column) {
        shell.run("summarize " + file + " --rewirings 0 --out summary/");
        return shell.csv("summary/network_summary.csv").numbers(column)[0];
    }

    private String page(String arguments) {
        shell.run("report " + arguments + " --out page/");
        return shell.text("page/report.html").replaceAll("(?s).*\"methods\":\"(.*?)\",\"noun\".*", "$1");
    }

    @Test
    void thePublicNetworkHasOneCountEverywhere() {
        Path folder = Path.of(System.getProperty("kineticising.data"), "tspe_random");
        assumeTrue(Files.isDirectory(folder), "There is no " + folder);
        shell.run("scan " + folder.resolve("spikes.csv.gz").toAbsolutePath() + " --out s/");
        int called = shell.csv("s/connections.csv").rows().size();
        assertThat(summarized("s/edges.csv", "edges")).isEqualTo(called);
        assertThat(page("s/edges.csv")).contains("has " + called + " edges");
        shell.run("threshold s/edges.csv --fdr 0.05 --out t/");
        assertThat(shell.csv("t/edges.csv").edges())
                .isEqualTo(shell.csv("s/connections.csv").edges());
        assertThat(shell.run("compare s/edges.csv "
                                + folder.resolve("truth.csv").toAbsolutePath() + " --out c/")
                        .err())
                .doesNotContain("every pair");
        Shell.Csv scores = shell.csv("c/scores.csv");
        assertThat(scores.number("metric", "true_positives", "value")
                        + scores.number("metric", "false_positives", "value"))
                .isEqualTo(called);
    }

    @Test
    void theLevelOfAThresholdIsRemembered() {
        shell.run("generate --units 12 --beta 0.25 --steps 2000 --out g/");
        shell.run("infer g/patterns.csv --out i/");
        double[] q = shell.csv("i/edges.csv").numbers("q");
        long loose = Arrays.stream(q).filter(value -> value <= 0.3).count();
        assertThat(loose)
                .isGreaterThan(Arrays.stream(q).filter(value -> value <= 0.05).count());
        shell.run("threshold i/edges.csv --fdr 0.3 --out loose/");
        assertThat(summarized("loose/edges.csv", "edges")).isEqualTo(loose);
        shell.run("threshold i/edges.csv --fdr 0.001 --out strict/");
        assertThat(page("strict/edges.csv"))
                .contains("rate of 0.001", "among 12 units", "infer, then threshold --fdr 0.001")
                .doesNotContain("0.05");
        shell.run("plot strict/edges.csv --out p/");
        assertThat(shell.text("p/graph.svg")).contains("0.001").doesNotContain(" 0.05<");
    }

    @Test
    void nothingIsClaimedOfAUsersTableAndItsColumnsStay() {
        shell.write("own.csv", OWN);
        assertThat(page("own.csv"))
                .contains("[Say how the network was inferred.]", "has 1 edge")
                .doesNotContain("spike");
        shell.run("threshold own.csv --min-abs 0.1 --out t/");
        Shell.Csv kept = shell.csv("t/edges.csv");
        assertThat(kept.column("note")).containsExactly("007", "'=sure");
        assertThat(kept.column("method")).containsOnly("");
        assertThat(page("t/edges.csv"))
                .contains("[Say how the network was inferred.]", "has 2 edges")
                .doesNotContain("discovery");
    }

    @Test
    void aReportKnowsDifferencesAndAnotherRecording() {
        shell.write("a.csv", circuit(100, 1, "").text("unit,time"));
        shell.write("b.csv", circuit(100, 2, "").text("unit,time"));
        shell.run("scan a.csv --out a/");
        shell.run("scan b.csv --out b/");
        shell.run("contrast a/edges.csv b/edges.csv --out c/");
        assertThat(shell.run("plot c/differences.csv --coupling-column difference --out d/")
                        .err())
                .contains("holds differences");
        assertThat(shell.run("report c/differences.csv --spikes a.csv --spikes-b b.csv --out d/")
                        .warnings())
                .isEmpty();
        assertThat(shell.run("report c/differences.csv --spikes b.csv --out d/").err())
                .contains("Only one condition's recording");
        shell.refuse(
                "report a/edges.csv --spikes a.csv --spikes-b b.csv", "A second recording goes with the differences");
        shell.refuse("report c/differences.csv --spikes-b b.csv", "--spikes-b", "without --spikes");
        shell.refuse(
                "report c/differences.csv --correlograms a/correlograms.csv", "give the spikes of both conditions");
        assertThat(page("c/differences.csv --coupling-column difference"))
                .contains("The conditions differ in 0")
                .doesNotContain("inhibitory");
        assertThat(shell.run("report a/edges.csv --spikes b.csv --out wrong/").err())
                .contains("is not the recording");
        assertThat(shell.text("wrong/report.html")).doesNotContain("\"evidence\":", "The recording held");
        shell.run("read-spikes a.csv --out read/");
        assertThat(shell.run("report a/edges.csv --spikes read/spikes.csv --out right/")
                        .warnings())
                .isEmpty();
        assertThat(shell.text("right/report.html")).contains("\"evidence\":", "The recording held");
    }

    @Test
    void binWidthsMustAgreeInAContrast() {
        shell.write("a.csv", circuit(60, 1, "").text("unit,time"));
        for (String width : List.of("4", "8")) {
            shell.run("bin a.csv --width 0.00" + width + " --out w" + width + "/");
            shell.run("infer w" + width + "/patterns.csv --out w" + width + "/");
            assertThat(shell.csv("w" + width + "/edges.csv").column("time_step"))
                    .containsOnly("0.00" + width);
        }
        shell.refuse("contrast w8/edges.csv w4/edges.csv", "0.008", "0.004", "same width");
    }

    @Test
    void aDoubtSurvivesTheMatrix() {
        shell.write("edges.csv", "source,target,coupling,q,doubt\nA,B,0.5,0.01,bursts\nB,C,0.4,0.01,\n");
        shell.run("threshold edges.csv --fdr 0.05 --out t/");
        assertThat(shell.csv("t/couplings.csv").column("doubt")).containsExactly("", "bursts", "");
        for (String step : List.of("summarize", "plot", "report", "threshold --top 5")) {
            assertThat(shell.run(step + " t/couplings.csv --out o/").err()).contains("1 of these 2 edges", "bursts");
        }
        shell.write("fit.csv", "target,field,A,B,doubt\nA,0,0,0,\nB,0,0.5,0,bursts\n");
        for (String step : List.of(
                "forward fit.csv --steps 3",
                "generate --couplings fit.csv --steps 50",
                "score fit.csv generate/patterns.csv")) {
            assertThat(shell.run(step + " --out " + step.split(" ")[0] + "/").err())
                    .contains("1 of 2 units (\"B\") are in doubt", "bursts");
        }
    }

    @Test
    void unitsMayBeNamedLikeTheNewColumns() {
        shell.write("old.csv", "target,field,well,doubt,epoch\nwell,0,0,0.9,0\ndoubt,0,0,0,0\nepoch,0,0.9,0,0\n");
        shell.run("generate --couplings old.csv --steps 2000 --out g/");
        shell.run("infer g/patterns.csv --out i/");
        shell.run("threshold i/couplings.csv --top 2 --out t/");
        assertThat(shell.csv("t/edges.csv").edges()).containsExactlyInAnyOrder("doubt>well", "well>epoch");
    }

    @Test
    void aLinkWithoutDirectionCountsOnce() {
        shell.write("links.csv", "source,target,coupling,directed\nA,B,0.5,false\nB,A,0.5,false\nC,B,0.4,false\n");
        assertThat(summarized("links.csv", "edges")).isEqualTo(2);
        assertThat(summarized("links.csv", "density")).isEqualTo(2 / 3.0);
        assertThat(shell.csv("summary/network_summary.csv").column("reciprocity"))
                .containsExactly("");
        assertThat(shell.csv("summary/unit_summary.csv").numbers("in_degree")).containsExactly(1, 2, 1);
        shell.run("compare links.csv truth.csv --out c/");
        assertThat(Stream.of("true_positives", "false_positives", "pairs")
                        .map(name -> shell.csv("c/scores.csv").cell("metric", name, "value")))
                .containsExactly("1", "1", "3");
    }

    @Test
    void anotherInputMovesTheResultsAsideWithTheirReport() {
        shell.write("a.csv", circuit(100, 1, "").text("unit,time"));
        shell.write("b.csv", circuit(100, 2, "").text("unit,time"));
        shell.run("scan a.csv --out r/");
        shell.run("report r/edges.csv --out r/");
        shell.write("copy.csv", shell.text("a.csv"));
        assertThat(shell.run("scan copy.csv --out r/").err()).doesNotContain("Moved");
        String first = shell.text("r/edges.csv");
        assertThat(shell.run("scan b.csv --out r/").err()).contains("another input", "replaced-1");
        assertThat(shell.text("r/replaced-1/edges.csv")).isEqualTo(first);
        assertThat(shell.path("r/replaced-1/report.html")).exists();
        assertThat(shell.path("r/report.html")).doesNotExist();
    }

    @Test
    void aHugeMatrixIsAnnounced() {
        String rows = IntStream.range(0, 219 * 110)
                .mapToObj(row -> row / 219 + ",g" + row % 219 + ",g" + (row + 1) % 219 + ",1\n")
                .collect(Collectors.joining());
        shell.write("timed.csv", "time,source,target,coupling\n" + rows);
        assertThat(shell.run("threshold timed.csv --top 1 --out t/").out())
                .startsWith("The couplings of 219 units at 110 times make 5,275,710 cells");
    }
}
