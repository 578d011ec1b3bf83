package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, times of day and durations are times. */
class DatesTest extends CommandTest {
    private void write(String heading, String times) {
        String[] cells = times.split(";");
        shell.write(
                "in.csv",
                IntStream.range(0, cells.length)
                        .mapToObj(row -> '"' + cells[row] + "\"," + row + ".5," + row * row + ".25\n")
                        .collect(Collectors.joining("", heading + ",A,B\n", "")));
    }

    private Shell.Outcome read() {
        return shell.run("read-series in.csv --out r/");
    }

    private double[] times() {
        return shell.csv("r/series.csv").numbers("time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-02-28T23:00;2026-03-01T00:00;2026-03-01T02:00                            | 0 1 3        | h
            2026-03-01 09:00:00.5;2026-03-01 09:00:00.6;2026-03-01 09:00:00.7             | 0 0.1 0.2    | s
            2026-03-29T01:00+01:00;2026-03-29T03:00+02:00;2026-03-29T02:00Z               | 0 1 2        | h
            2026-10-25T02:30+02:00[Europe/Berlin];2026-10-25T02:30+01:00[Europe/Berlin]   | 0 1          | h
            2026-03-29T01:00[Europe/Berlin];2026-03-29T03:00[Europe/Berlin]               | 0 1          | h
            2024-02-28;2024-03-01;2024-03-02                                              | 0 2 3        | d
            2026/03/28;2026/03/29;2026/03/30                                              | 0 1 2        | d
            12/03/2026;13/03/2026;14/03/2026                                              | 0 1 2        | d
            3/12/26 11:30 AM;3/12/26 12:00 PM;3/13/26 12:00 AM                            | 0 30 750     | min
            1/3/2026 9:00;1/3/2026 10:00;1/3/2026 11:00                                   | 0 1 2        | h
            01.03.2026;02.03.2026;03.03.2026                                              | 0 1 2        | d
            31-Jan-26;1-Feb-26;2-Feb-26                                                   | 0 1 2        | d
            Jan 31, 2026;February 1, 2026;Feb 3, 2026                                     | 0 1 3        | d
            PT-1H;PT0S;PT1H30M                                                            | -1 0 1.5     | h
            P0D;P1D;P1W                                                                   | 0 1 7        | d
            00:00:10;00:01:10;25:00:00                                                    | 10 70 90000  | s
            """)
    void eachSpellingGivesItsIntervals(String cells, String expected, String unit) {
        for (String heading : new String[] {"time", "Taken at"}) {
            write(heading, cells);
            Shell.Outcome outcome = read();
            assertThat(times())
                    .containsExactly(Arrays.stream(expected.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
            assertThat(outcome.out() + outcome.err()).containsPattern("to [\\d.]+ " + unit + "\\b");
            assertThat(outcome.warnings())
                    .filteredOn(warning -> !warning.contains("Moved"))
                    .hasSize(heading.equals("time") ? 0 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/03/2026;02/03/2026;03/03/2026              | "02/03/2026" could have the day or the month first
            13/03/2026;03/14/2026                         | now the day first, and now the month
            2026-03-01T09:00Z;2026-03-01T10:00            | with a zone or without
            2026-02-28;2026-02-30                         | "2026-02-30", which is no date
            22:00:00;23:00:00;00:00:00;01:00:00           | pass midnight
            wt_2026-03-01T09:00;wt_2026-03-02T10:00       | holds a date
            """)
    void whatIsUnsureIsRefused(String cells, String message) {
        write("time", cells);
        shell.refuse("read-series in.csv", message);
    }

    @Test
    void timesWithoutAZoneAcrossAClockChangeAreWarnedOf() {
        write("time", "2026-03-29 01:00;2026-03-29 03:00;2026-03-29 04:00");
        assertThat(read().warnings()).singleElement().asString().contains("no zone", "2026-03-29");
    }

    @Test
    void trialsShareTheirZeroOnlyIfTheyOverlap() {
        shell.write("in.csv", """
                trial,time,A
                a,2026-01-05T09:00,1.5
                a,2026-01-05T10:00,2.5
                b,2026-01-05T10:00,3.5
                b,2026-01-05T11:00,4.5
                c,2026-01-12T14:00,5.5
                c,2026-01-12T15:00,6.5
                """);
        read();
        assertThat(times()).containsExactly(0, 1, 1, 2, 0, 1);
    }

    @Test
    void theDayOfARecordingIsNotItsTime() {
        write("date", "2026-03-01;2026-03-01;2026-03-01");
        assertThat(read().warnings()).singleElement().asString().contains("Ignored 1 column of text");
        assertThat(times()).containsExactly(0, 1, 2);
    }

    @Test
    void aSpreadsheetsSerialNumbersAreNoUnit() {
        write("Date", "46064;46065;46067");
        shell.refuse("read-series in.csv", "holds plain numbers", "--time-column");
        shell.run("read-series in.csv --time-column Date --out r/");
        assertThat(times()).containsExactly(46064, 46065, 46067);
    }

    @Test
    void datesMayHeadTheSamples() {
        shell.write("in.csv", "gene,2026-03-01T23:00,2026-03-02T01:00,2026-03-02T00:00\ng1,1,3,2\ng2,4,6,5\n");
        read();
        assertThat(times()).containsExactly(0, 1, 2);
        assertThat(shell.csv("r/series.csv").numbers("g1")).containsExactly(1, 2, 3);
    }

    @Test
    void spikesMayHaveDates() {
        shell.write("in.csv", "unit,time\nA,2026-03-01T23:59:59.750Z\nA,2026-03-02T01:00:00.125+01:00\n");
        shell.run("read-spikes in.csv --out r/");
        assertThat(shell.csv("r/spikes.csv").numbers("time")).containsExactly(0, 0.375);
    }

    @Test
    void timestampsGiveTheEdgesOfHours() throws IOException {
        Path file = Path.of(System.getProperty("kineticising.data"), "more_files/timestamps.csv");
        assumeTrue(Files.exists(file), file + " is absent");
        shell.write("in.csv", Files.readString(file));
        var start = LocalDateTime.parse("2026-03-01T09:00");
        edit("in.csv", "hours.csv", (line, text) -> {
            String time = text.split(",")[1];
            return line == 0
                    ? text
                    : text.replace(
                            time,
                            ""
                                    + Duration.between(start, LocalDateTime.parse(time))
                                            .toHours());
        });
        shell.run("infer-levels in.csv --out a/");
        shell.run("infer-levels hours.csv --out b/");
        assertThat(shell.findings("a/edges.csv")).isEqualTo(shell.findings("b/edges.csv"));
        assertThat(shell.csv("a/edges.csv").column("called"))
                .filteredOn("true"::equals)
                .hasSize(8);
    }
}
