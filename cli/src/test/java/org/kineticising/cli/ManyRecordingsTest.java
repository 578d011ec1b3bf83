package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A recording gives the same result alone and among others, through every step. */
class ManyRecordingsTest extends CommandTest {
    private void plates() {
        for (int day = 1; day <= 2; day++) {
            Spikes plate = circuit(60, day, "A1,");
            plate.rows.addAll(circuit(60, 10 + day, "B" + day + ",").rows);
            plate.unit("A1,only" + day, 8);
            shell.write("plates/day" + day + ".csv", plate.text("well,unit,time"));
        }
    }

    /** One recording's rows, without its name and without the cells that are empty. */
    private List<Map<String, String>> rows(String file, String recording) {
        Shell.Csv table = shell.csv(file);
        int key = table.header().indexOf("recording");
        List<Map<String, String>> rows = table.rows().stream()
                .filter(row -> key < 0 || row.get(key).equals(recording))
                .map(row -> IntStream.range(0, row.size())
                        .filter(column -> column != key && !row.get(column).isEmpty())
                        .boxed()
                        .collect(Collectors.toMap(table.header()::get, row::get)))
                .toList();
        assertThat(rows).as(file).isNotEmpty();
        return rows;
    }

    private void same(String... files) {
        for (String file : files) {
            assertThat(shell.csv("all/" + file).header()).startsWith("recording");
            assertThat(rows("all/" + file, "day2")).as(file).isEqualTo(rows("one/" + file, ""));
        }
    }

    /** Runs each command on the folder and on its second file. */
    private void both(String folder, String... commands) {
        for (String command : commands) {
            shell.run(command.replace("IN", folder + "/").replace("OUT", "all"));
            shell.run(command.replace("IN", folder + "/day2.csv").replace("OUT", "one"));
        }
    }

    @Test
    void fromSpikesToASummary() {
        plates();
        both(
                "plates",
                "scan IN --out OUT/s/",
                "summarize OUT/s/edges.csv --out OUT/s/",
                "threshold OUT/s/edges.csv --fdr 0.01 --out OUT/t/",
                "summarize OUT/t/couplings.csv --out OUT/t/",
                "read-spikes IN --out OUT/r/",
                "scan OUT/r/spikes.csv --out OUT/r/",
                "contrast OUT/s/edges.csv OUT/r/edges.csv --out OUT/c/",
                "compare OUT/s/edges.csv OUT/t/edges.csv --out OUT/c/");
        same(
                "s/edges.csv",
                "s/correlograms.csv",
                "s/units.csv",
                "s/network_summary.csv",
                "s/unit_summary.csv",
                "t/edges.csv",
                "t/couplings.csv",
                "t/network_summary.csv",
                "r/unit_info.csv",
                "r/edges.csv",
                "c/differences.csv",
                "c/scores.csv");
        assertThat(shell.text("all/r/edges.csv")).isEqualTo(shell.text("all/s/edges.csv"));
        assertThat(shell.csv("all/t/network_summary.csv").column("well")).containsExactly("A1", "B1", "A1", "B2");
        assertThat(shell.csv("all/t/network_summary.csv").numbers("edges")).containsOnly(2);
        assertThat(shell.run("report all/s/edges.csv --spikes plates/ --out page/")
                        .warnings())
                .isEmpty();
        assertThat(shell.text("page/report.html"))
                .contains("\"scope\":[\"day2\",\"B2\",", "Each of 4 networks", "\"evidence\":");
        shell.run("plot all/s/edges.csv --only day2 --out p/");
        assertThat(shell.text("p/graph.svg")).contains("day2 A1", "day2 B2").doesNotContain("day1");
    }

    @Test
    void fromSpikesThroughPatterns() {
        plates();
        both(
                "plates",
                "bin IN --width 0.02 --out OUT/",
                "infer OUT/patterns.csv --method mf --out OUT/",
                "forward OUT/couplings.csv --steps 2 --out OUT/",
                "score OUT/couplings.csv OUT/patterns.csv --out OUT/",
                "generate --couplings OUT/couplings.csv --steps 5 --out OUT/g/");
        same(
                "patterns.csv",
                "edges.csv",
                "couplings.csv",
                "units.csv",
                "magnetizations.csv",
                "scores.csv",
                "g/patterns.csv");
        shell.refuse("correlate all/patterns.csv", "several recordings", "--pool");
        shell.run("correlate one/patterns.csv --out c/");
        shell.run("infer c/correlations.csv --method mf --out c/");
        assertThat(shell.csv("c/edges.csv").numbers("coupling"))
                .containsExactly(shell.csv("one/edges.csv").numbers("coupling"), within(1e-9));
    }

    @Test
    void fromLevels() {
        Random random = new Random(1);
        for (String day : List.of("day1", "day2")) {
            shell.write(
                    "courses/" + day + ".csv",
                    "time,a,b," + day + "\n"
                            + IntStream.range(0, 30)
                                    .mapToObj(time -> time + "," + random.nextDouble() + "," + random.nextDouble() + ","
                                            + random.nextDouble() + "\n")
                                    .collect(Collectors.joining()));
        }
        both(
                "courses",
                "read-series IN --out OUT/",
                "binarize OUT/series.csv --out OUT/",
                "infer-levels IN --out OUT/");
        same("series.csv", "patterns.csv", "thresholds.csv", "edges.csv", "couplings.csv", "checks.csv");
    }

    @Test
    void recordingsArePooledOnlyWhenAsked() {
        simulate(500, 2);
        edit(
                "g/patterns.csv",
                "two.csv",
                (line, text) -> line == 0 ? text.replace("trial", "recording") : "day" + text);
        shell.run("correlate two.csv --pool --out c/");
        shell.run("infer c/correlations.csv --method mf --out pooled/");
        shell.run("infer two.csv --trial-column recording --method mf --out trials/");
        assertThat(shell.csv("pooled/edges.csv").numbers("coupling"))
                .containsExactly(shell.csv("trials/edges.csv").numbers("coupling"), within(1e-9));
        assertThat(shell.run("infer two.csv --out apart/").out()).contains("by recording into 2 parts", "--no-split");
        assertThat(shell.csv("apart/edges.csv").rows()).hasSize(12);
        shell.refuse("infer two.csv --no-split", "occurs twice");
    }

    @Test
    void aQuietWellIsNamed() {
        Spikes plate = circuit(200, 1, "A1,");
        Stream.of("a", "b", "c").forEach(unit -> plate.unit("A3," + unit, 0.7));
        shell.write("plate.csv", plate.text("well,unit,time"));
        assertThat(shell.run("scan plate.csv --out s/").warnings())
                .singleElement()
                .asString()
                .contains("In well \"A3\"", "too short")
                .doesNotContain("A1");
    }

    @Test
    void resultsStackedWithoutAKeyAreToldApart() {
        plates();
        shell.run("scan plates/day1.csv --out 1/");
        shell.run("scan plates/day2.csv --out 2/");
        shell.write(
                "stacked.csv",
                shell.text("1/edges.csv") + shell.text("2/edges.csv").replaceFirst(".*\n", ""));
        assertThat(shell.run("summarize stacked.csv --out s/").err()).contains("several runs");
        assertThat(shell.csv("s/network_summary.csv").numbers("edges")).containsExactly(2, 2, 2, 2);
        assertThat(Set.copyOf(shell.csv("s/network_summary.csv").column("recording")))
                .hasSize(2);
    }

    @Test
    void filesAreNamedAndABadOneIsFoundFirst() {
        String spikes = "unit,time\na,0.5\nb,1.5\n";
        Stream.of("mouse1/session.csv", "mouse2/session.csv", "mouse2/1.5uM.txt")
                .forEach(file -> shell.write(file, spikes));
        shell.run("read-spikes mouse1/session.csv mouse2/ --out r/");
        assertThat(shell.csv("r/unit_info.csv").column("recording"))
                .containsOnly("mouse1/session", "mouse2/session", "1.5uM");
        shell.refuse("scan mouse1/ mouse1/session.csv", "given twice");
        shell.write("mouse2/z.csv", "unit,time\na,soon\n");
        shell.refuse("scan mouse2/", "line 2", "z.csv", "soon");
    }

    @Test
    void aFolderOfUnitsStaysOneRecording() {
        Stream.of("a", "b").forEach(unit -> shell.write("units/" + unit + ".txt", "0.5\n1.5\n"));
        shell.run("read-spikes units/ --out r/");
        assertThat(shell.csv("r/spikes.csv").header()).containsExactly("unit", "time");
        Stream.of("a", "b").forEach(unit -> shell.write("unsure/" + unit + ".csv", "time,channel\n0.5,1\n1.5,2\n"));
        shell.refuse("read-spikes unsure/", "--folder-as one", "--folder-as many");
        shell.run("read-spikes unsure/ --folder-as one --out one/");
        assertThat(shell.csv("one/unit_info.csv").column("unit")).containsExactly("a", "b");
        shell.run("read-spikes unsure/ --folder-as many --out many/");
        assertThat(shell.csv("many/unit_info.csv").column("unit")).containsExactly("1", "2", "1", "2");
    }
}
