package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinksTest extends CommandTest {
    private static final String RUN = "links traces.csv --positions cells.csv --out o/";

    private final Imaging imaging = new Imaging();

    @BeforeEach
    void place() {
        shell.write("cells.csv", Imaging.positions());
    }

    private void film(int links, int rate) {
        imaging.links = links;
        shell.write("traces.csv", imaging.traces(rate, 1));
    }

    /** As "c0-c1" or, with a direction, "c0>c1". They are sure ones, so that the rate's one in twenty stays out. */
    private List<String> found(String file) {
        Shell.Csv edges = shell.csv(file);
        return IntStream.range(0, edges.rows().size())
                .filter(row -> edges.column("called").get(row).equals("true")
                        && Double.parseDouble(edges.column("q").get(row)) < 0.01)
                .mapToObj(row -> edges.column("source").get(row)
                        + (edges.column("directed").get(row).equals("true") ? ">" : "-")
                        + edges.column("target").get(row))
                .toList();
    }

    private List<String> run(String options) {
        shell.run(RUN + options);
        return found("o/edges.csv");
    }

    private static List<String> truth(int links, String sign) {
        return IntStream.range(0, links)
                .mapToObj(link -> "c" + 2 * link + sign + "c" + (2 * link + 1))
                .toList();
    }

    @Test
    void findsLinksWithinAFrameAndPassesThemOn() {
        film(4, 10);
        assertThat(run(" --scan-order none --threads 1")).containsExactlyInAnyOrderElementsOf(truth(4, "-"));
        assertThat(shell.csv("o/edges.csv").column("doubt")).hasSize(190).containsOnly("");
        assertThat(shell.csv("o/units.csv").number("unit", "c8", "decay")).isCloseTo(0.5, within(0.2));
        shell.run("links traces.csv --positions cells.csv --scan-order none --threads 3 --out p/");
        assertThat(shell.text("p/edges.csv")).isEqualTo(shell.text("o/edges.csv"));
        shell.run("threshold o/edges.csv --fdr 0.01 --out t/");
        assertThat(found("t/edges.csv")).containsExactlyInAnyOrderElementsOf(truth(4, "-"));
        assertThat(shell.run("report o/edges.csv --series traces.csv --positions o/units.csv --out o/")
                        .warnings())
                .isEmpty();
        assertThat(shell.text("o/report.html")).contains("partial correlation", "\"unit\":\"frames\"");
    }

    @Test
    void leavesNeighboursUntestedAndDoubtsCellsWithoutAPlace() {
        film(2, 10);
        shell.write("cells.csv", "unit,x,y\nc0,0,0\nc1,12,16\n");
        Shell.Outcome outcome = shell.run(RUN);
        assertThat(outcome.out()).contains("Left 1 of 190 pairs untested");
        assertThat(outcome.err()).contains("--positions", "--events");
        assertThat(found("o/edges.csv")).containsExactly("c2-c3");
        assertThat(shell.csv("o/edges.csv").column("doubt").get(0)).isEqualTo("the cells may share light");
        assertThat(shell.csv("o/edges.csv").rows().get(189))
                .startsWith("c0", "c1", "0", "", "", "", "20", "neighbours");
        assertThat(run(" --pixel-size 2")).contains("c0-c1");
        assertThat(run(" --min-distance 0")).contains("c0-c1");
        assertThat(shell.csv("o/edges.csv").column("doubt")).containsOnly("");
    }

    @Test
    void aLoggedStimulusLinksNothingHoweverItWasLogged() {
        imaging.tone = true;
        film(1, 10);
        assertThat(run("")).contains("c16-c17", "c18-c19");
        for (String log : List.of(
                log("time,tone", 2400, frame -> frame / 10.0 + (frame % 25 == 0 ? ",1" : ",0")),
                log("Time(s),tone", 96, tone -> 2.5 * tone + ",1\n" + (2.5 * tone + 0.01) + ",0"),
                log("time (ms),what", 96, tone -> 2500 * (95 - tone) + (tone == 7 ? ",Tone." : ",tone")),
                log("time", 96, tone -> "" + 2.5 * tone))) {
            shell.write("log.csv", log);
            assertThat(run(" --events log.csv")).as(log.substring(0, 20)).containsExactly("c0-c1");
        }
        shell.write("log.csv", "time,what\n1,tone\n2,Tone.\n3,tone\n4,puff\n");
        assertThat(shell.run(RUN + " --events log.csv").out()).contains("2 signals", "\"what tone\", \"what puff\"");
    }

    private static String log(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @Test
    void linksFromAStimulusWithoutALogAreDoubtedAndSynapsesAreNot() {
        imaging.odour = true;
        film(3, 10);
        assertThat(shell.run(RUN).err()).contains("longer than a synapse acts", "--events");
        Shell.Csv edges = shell.csv("o/edges.csv");
        assertThat(found("o/edges.csv"))
                .containsAll(truth(3, "-"))
                .hasSizeGreaterThan(3)
                .allSatisfy(link -> assertThat(
                                edges.column("doubt").get(edges.edges().indexOf(link.replace('-', '>'))))
                        .as(link)
                        .isEqualTo(truth(3, "-").contains(link) ? "" : "a shared input may explain the link"));
    }

    @Test
    void inferKnowsTheFrameRateOfPatterns() {
        film(1, 10);
        shell.run("binarize traces.csv --rule events --out b/");
        assertThat(shell.run("infer b/patterns.csv --out i/").err())
                .contains("10.0 steps a second", "Link Co-active Cells");
        edit(
                "b/patterns.csv",
                "fast.csv",
                (row, line) -> row == 0 ? line : line.replaceFirst("[^,]*", "" + row / 100.0));
        assertThat(shell.run("infer fast.csv --out i/").err()).doesNotContain("steps a second");
    }

    @Test
    void burstsAndLostFramesLinkNothing() {
        imaging.bursts = true;
        film(1, 10);
        assertThat(shell.run(RUN).out()).contains("burst together");
        assertThat(found("o/edges.csv")).containsExactly("c0-c1");
        // Three cells lose the same frames, and the last is dead.
        edit(
                "traces.csv",
                "traces.csv",
                (row, line) -> row == 0
                        ? line
                        : line.replaceFirst(row % 50 < 9 ? "(,[^,]*){4}$" : ",[^,]*$", row % 50 < 9 ? ",,,,7" : ",7"));
        assertThat(shell.run(RUN).err()).contains("flat", "c19");
        assertThat(found("o/edges.csv")).containsExactly("c0-c1");
    }

    @Test
    void arrowsFollowTheSynapsesAndNotTheScan() {
        imaging.delayTicks = 3;
        imaging.scan = 1;
        film(8, 30);
        assertThat(run("")).containsAll(truth(8, "-")).noneMatch(link -> link.contains(">"));
        assertThat(run(" --scan-order y")).containsExactlyInAnyOrderElementsOf(truth(8, ">"));
        imaging.scan = -1;
        film(8, 30);
        assertThat(shell.run(RUN + " --scan-order y").err()).contains("goes with its place in the field");
        assertThat(found("o/edges.csv")).noneMatch(link -> link.contains(">"));
    }

    @Test
    void aSlowIndicatorMakesNoArrow() {
        imaging.delayTicks = 0;
        imaging.rise = 0.06;
        film(8, 30);
        assertThat(run(" --scan-order none")).containsExactlyInAnyOrderElementsOf(truth(8, "-"));
    }

    @Test
    void contrastFindsTheLinkThatWentWhateverTheArrows() {
        imaging.delayTicks = 3;
        film(4, 30);
        assertThat(run(" --scan-order none")).contains("c0>c1");
        assertThat(shell.run("summarize o/edges.csv --out s/").err()).doesNotContain("every pair");
        imaging.links = 3;
        shell.write("after.csv", imaging.traces(30, 2));
        shell.run("links after.csv --positions cells.csv --out p/");
        shell.run("contrast o/edges.csv p/edges.csv --out c/");
        assertThat(found("c/differences.csv")).containsExactly("c6-c7");
        assertThat(shell.csv("c/differences.csv").column("change")).hasSize(190).startsWith("weaker");
    }

    @Test
    void eachRecordingIsLinkedByItself() {
        film(1, 10);
        imaging.links = 2;
        shell.write("other.csv", imaging.traces(10, 2));
        shell.run("links traces.csv other.csv --out o/");
        assertThat(found("o/edges.csv")).containsExactlyInAnyOrder("c0-c1", "c0-c1", "c2-c3");
        shell.run("links traces.csv other.csv --positions cells.csv --out o/");
        assertThat(shell.csv("o/edges.csv").column("doubt")).hasSize(380).containsOnly("");
    }

    @Test
    void refusesWhatItCannotTime() {
        film(1, 10);
        shell.refuse("links traces.csv --scan-order y", "--scan-order", "--positions");
        shell.write("log.csv", "time,tone\n5000,1\n");
        shell.refuse("links traces.csv --events log.csv", "one clock");
        shell.write("log.csv", "frame,tone\n50,1\n");
        shell.refuse("links traces.csv --events log.csv", "needs a column \"time\"");
        shell.write("cells.csv", "unit,x,y\nother,1,1\n");
        shell.refuse("links traces.csv --positions cells.csv", "matched by name");
        edit("traces.csv", "frames.csv", (row, line) -> line.replaceFirst("[^,]*,", ""));
        shell.refuse("links frames.csv", "--frame-rate");
        shell.refuse("links frames.csv --frame-rate 100", "30 s");
        shell.refuse("links frames.csv --frame-rate 0.5", "2 s apart");
        assertThat(shell.run("links frames.csv --frame-rate 2 --out o/").err()).contains("Under 5 frames");
    }
}
