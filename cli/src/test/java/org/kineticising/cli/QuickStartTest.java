package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The short cuts give what the long ways give. */
class QuickStartTest extends CommandTest {
    @Test
    void theVersionIsTheSameWithoutTheCommands() {
        assertThat(shell.run("--version").out()).isEqualTo(shell.run("-V").out());
    }

    @Test
    void theRehearsalRunsToItsEnd() {
        Rehearsal.main(new String[] {shell.path("r").toString()});
        assertThat(shell.csv("r/kept/edges.csv").rows()).isNotEmpty();
    }

    private List<String> evidence(String page) {
        return Pattern.compile("\"called\":true[^}]*}")
                .matcher(shell.text(page))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theScansCorrelogramsAreThoseThatTheReportWouldFit() throws IOException {
        Path root = Path.of(System.getProperty("kineticising.root"));
        shell.write(
                "in.csv",
                Files.readString(root.resolve("test-workflows/workflows/plate-two-conditions/data/drug.csv")));
        shell.run("scan in.csv --out s/");
        shell.run("report s/edges.csv --spikes in.csv --out slow/");
        shell.run("report s/edges.csv --spikes in.csv --correlograms s/correlograms.csv --out quick/");
        assertThat(evidence("quick/report.html"))
                .hasSameSizeAs(shell.csv("s/connections.csv").rows())
                .isNotEmpty()
                .allMatch(edge -> edge.contains("baseline"))
                .isEqualTo(evidence("slow/report.html"));

        // As a sharp peak's lags have it, far from the peak.
        edit(
                "s/correlograms.csv",
                "sharp.csv",
                (line, text) -> text.contains(",-0.04,") ? text.replaceAll(",[^,]*,[^,]*$", ",,") : text);
        assertThat(shell.text("sharp.csv")).contains(",,");
        assertThat(shell.run("report s/edges.csv --correlograms sharp.csv --out o/")
                        .warnings())
                .isEmpty();

        shell.refuse("report s/edges.csv --correlograms s/units.csv", "is not a scan's table of correlograms");
        edit("s/correlograms.csv", "other.csv", (line, text) -> text.replace("B1", "C1"));
        assertThat(shell.run("report s/edges.csv --correlograms other.csv --out o/")
                        .warnings())
                .anyMatch(warning -> warning.contains("no correlogram for 2 connections"));
    }
}
