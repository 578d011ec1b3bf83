package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.steps.data.Doubt;

/** Activity, epochs and groups, from files to the comparisons. */
class StudyTest extends CommandTest {
    private static Path shared(String file) {
        Path path = Path.of(System.getProperty("kineticising.data"), file).toAbsolutePath();
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }

    /** Twelve units whose counts differ tenfold, with a burst every 5 s. One starts early. */
    private void culture(double lead) {
        Random random = new Random(1);
        Spikes spikes = new Spikes(300, 1);
        for (int unit = 0; unit < 12; unit++) {
            spikes.unit("u" + unit, 0.5);
            for (int burst = 0; burst < 60; burst++) {
                for (double time : random.doubles(1 + unit, 0, 0.08).toArray()) {
                    spikes.rows.add("u" + unit + "," + (2 + 5 * burst + time - (unit == 3 ? lead : 0)));
                }
            }
        }
        shell.write("spikes.csv", spikes.text("unit,time"));
    }

    @Test
    void plantedBurstsAndTheirLeaderAreFound() {
        culture(0.015);
        shell.run("activity spikes.csv --out a/");
        Shell.Csv activity = shell.csv("a/activity.csv");
        assertThat(activity.header())
                .containsExactly(
                        "units", "duration", "rate", "bursts_per_minute", "burst_duration", "share_in_bursts", "sttc");
        assertThat(activity.numbers("bursts_per_minute")[0]).isCloseTo(12, within(0.3));
        assertThat(activity.numbers("rate")[0]).isCloseTo(0.5 + 6.5 / 5, within(0.01));
        assertThat(activity.numbers("share_in_bursts")[0]).isCloseTo(1.3 / 1.8, within(0.02));
        Shell.Csv units = shell.csv("a/unit_activity.csv");
        assertThat(units.column("unit").stream().filter(unit -> units.number("unit", unit, "q") <= 0.05))
                .containsExactly("u3");
        shell.run("epochs spikes.csv a/bursts.csv --rest between --out e/");
        shell.run("activity e/spikes.csv --out e/");
        Shell.Csv parts = shell.csv("e/activity.csv");
        assertThat(Arrays.stream(parts.numbers("duration")).sum()).isCloseTo(300, within(0.5));
        assertThat(parts.number("epoch", "between", "rate")).isCloseTo(0.5, within(0.03));
    }

    @Test
    void independentUnitsHaveNoBurstsAndSilenceIsARow() {
        Spikes spikes = new Spikes(300, 2);
        IntStream.range(0, 16).forEach(unit -> spikes.unit("A1,u" + unit, 1));
        spikes.rows.addAll(List.of("B1,u1,100.5", "C1,u1,", "D1,a,7.001", "D1,b,7.002", "D1,c,7.003", "D1,d,7.004"));
        shell.write("spikes.csv", spikes.text("well,unit,time"));
        shell.run("activity spikes.csv --out a/");
        Shell.Csv activity = shell.csv("a/activity.csv");
        assertThat(activity.numbers("units")).containsExactly(16, 0, 0, 0);
        assertThat(activity.number("well", "A1", "sttc")).isCloseTo(0, within(0.005));
        assertThat(shell.csv("a/bursts.csv").column("well").stream().filter(well -> !well.equals("A1")))
                .containsExactly("D1");
        assertThat(activity.number("well", "A1", "bursts_per_minute")).isZero();
        assertThat(shell.csv("a/unit_activity.csv").column("q")).containsOnly("");
    }

    @Test
    void eachHalfHasItsOwnWiring() {
        Spikes spikes = circuit(200, 1, "");
        circuit(200, 2, "").rows.stream()
                .map(row -> row.split(","))
                .forEach(cells -> spikes.rows.add(Map.of("b", "e", "e", "b").getOrDefault(cells[0], cells[0]) + ","
                        + (200 + Double.parseDouble(cells[1]))));
        shell.write("spikes.csv", spikes.text("unit,time"));
        shell.write("intervals.csv", "Start (min),End (min),Label\n0,3.3,before\n3.4,6.6,after\n");
        assertThat(shell.run("epochs spikes.csv intervals.csv --out e/").warnings())
                .isEmpty();
        shell.run("scan e/spikes.csv --out e/");
        Shell.Csv found = shell.csv("e/connections.csv");
        assertThat(IntStream.range(0, found.rows().size())
                        .mapToObj(row -> found.column("epoch").get(row) + " "
                                + found.edges().get(row)))
                .containsExactlyInAnyOrder("before a>b", "before c>d", "after a>e", "after c>d");
        assertThat(shell.csv("e/units.csv").number("unit", "a", "rate")).isCloseTo(8, within(0.1));
        shell.run("contrast e/edges.csv --a before --b after --out c/");
        Shell.Csv changes = shell.csv("c/differences.csv");
        assertThat(IntStream.range(0, 20)
                        .mapToObj(row -> changes.edges().get(row) + " "
                                + changes.column("change").get(row))
                        .filter(line -> !line.endsWith(" ")))
                .containsExactlyInAnyOrder("a>b weaker", "a>e stronger");
        shell.refuse("contrast e/edges.csv --a before --b later", "\"later\"", "\"after\"");
    }

    @Test
    void onlyTheKeptTimeCountsAndNothingReachesAcrossACut() {
        shell.write("spikes.csv", "unit,time\na,0.5\na,1.9\nb,2.1\nb,9.5\n");
        shell.write("intervals.csv", "start,stop,epoch\n0,2,x\n2,3,x\n4,6,x\n5,7,x\n7,9,silent\n");
        assertThat(shell.run("epochs spikes.csv intervals.csv --out e/").err()).contains("overlap, and were joined");
        shell.run("activity e/spikes.csv --out e/");
        assertThat(shell.csv("e/activity.csv").numbers("duration")).containsExactly(6, 2);
        assertThat(shell.csv("e/unit_activity.csv").numbers("rate")).containsExactly(2 / 6.0, 1 / 6.0, 0, 0);
        shell.run("scan e/spikes.csv --out s/");
        shell.run("bin e/spikes.csv --width 1 --out b/");
        assertThat(shell.csv("b/patterns.csv").column("trial")).containsExactly("1", "1", "2", "3", "3", "3", "1", "1");
        shell.write("series.csv", "time,a\n0,5\n1,6\n2,7\n3,8\n4,9\n");
        shell.write("two.csv", "start,stop,epoch\n0.5,2.5,x\n3,5,y\n20,21,y\n");
        assertThat(shell.run("epochs series.csv two.csv --out t/").err())
                .contains("1 of its 3 intervals were left out");
        assertThat(shell.text("t/series.csv")).isEqualTo("epoch,trial,time,a\nx,1,0,6\nx,1,1,7\ny,1,0,8\ny,1,1,9\n");
    }

    @Test
    void intervalsInAnotherUnitAreRefused() {
        shell.write("spikes.csv", circuit(600, 1, "").text("unit,time"));
        shell.write("ms.csv", "start,stop\n0,300000\n");
        shell.write("min.csv", "start,stop\n0,10\n");
        shell.refuse("epochs spikes.csv ms.csv", "milliseconds", "--interval-unit ms");
        shell.refuse("epochs spikes.csv min.csv", "minutes", "--interval-unit s");
        shell.run("epochs spikes.csv ms.csv --interval-unit ms --out e/");
        assertThat(shell.csv("e/spikes.csv").column("trial_duration")).containsOnly("300");
    }

    @Test
    void anNwbFileGivesItsOwnEpochs() {
        shell.run("epochs " + shared("lab_files/units.nwb") + " " + shared("lab_files/units.nwb") + " --out e/");
        // As h5py reads the file.
        assertThat(shell.csv("e/spikes.csv").column("epoch")).hasSize(21_354).containsOnly("wake");
        assertThat(shell.csv("e/spikes.csv").column("trial_duration")).containsOnly("1087.5289");
    }

    @Test
    void theRealSynapseIsInBothEpochs() {
        shell.run("epochs " + shared("retina_thalamus/spikes.csv.gz") + " " + shared("retina_thalamus/epochs.csv")
                + " --out e/");
        shell.run("scan e/spikes.csv --out e/");
        assertThat(shell.csv("e/connections.csv").edges()).containsExactly("retina>thalamus", "retina>thalamus");
        shell.run("contrast e/edges.csv --a odd --b even --out e/");
        assertThat(shell.csv("e/differences.csv").column("called")).containsOnly("false");
    }

    @Test
    void aTreatmentLowersTheRealPlatesSynchrony() {
        shell.run("activity " + shared("mea_plate/day4_spike_list.csv.gz") + " --out a/");
        assertThat(shell.run("groups a/activity.csv --design " + shared("mea_plate/plate_map.csv")
                                + " --by treatment --measures sttc --out g/")
                        .err())
                .contains("\"C4\", \"C5\", \"D4\"");
        Shell.Csv found = shell.csv("g/comparisons.csv");
        assertThat(found.number("group", "treatY", "median")).isCloseTo(0.20, within(0.01));
        assertThat(found.number("group", "treatY", "median_control")).isCloseTo(0.59, within(0.01));
        assertThat(found.number("group", "treatY", "p")).isLessThan(0.02);
    }

    /** Twelve plates of twelve wells. Each measure is a study of its own, and wells differ half as much as plates. */
    private double[] studies(boolean within, double shift) {
        Random random = new Random(7);
        int count = 400;
        StringBuilder text = new StringBuilder("plate,group"
                + IntStream.range(0, count).mapToObj(study -> ",m" + study).collect(Collectors.joining()));
        for (int plate = 0; plate < 12; plate++) {
            double[] offsets =
                    DoubleStream.generate(random::nextGaussian).limit(count).toArray();
            for (int well = 0; well < 12; well++) {
                boolean treated = (within ? well : plate) % 2 == 0;
                text.append("\np" + plate + (treated ? ",drug" : ",control"));
                Arrays.stream(offsets)
                        .forEach(offset ->
                                text.append("," + (offset + 0.5 * random.nextGaussian() + (treated ? shift : 0))));
            }
        }
        shell.write("wells.csv", text.toString());
        shell.run("groups wells.csv --by group --replicate plate --out g/");
        assertThat(shell.csv("g/comparisons.csv").column("n")).containsOnly(within ? "12" : "6");
        return shell.csv("g/comparisons.csv").numbers("p");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void platesAreTheReplicates(boolean within) {

        assertThat(Arrays.stream(studies(within, 0)).filter(p -> p < 0.05).count() / 400.0)
                .isBetween(0.015, 0.075);
        assertThat(Arrays.stream(studies(within, 3)).filter(p -> p < 0.05).count() / 400.0)
                .isGreaterThan(0.9);
    }

    @Test
    void anUnnamedReplicateAndTooFewAreDoubted() {
        shell.write(
                "cells.csv",
                "animal,day,line,size\n"
                        + IntStream.range(0, 24)
                                .mapToObj(row -> "m" + row / 6 + "," + row % 2 + "," + (row < 12 ? "WT" : "KO") + ","
                                        + row + "\n")
                                .collect(Collectors.joining()));
        assertThat(shell.run("groups cells.csv --by line --out g/").err())
                .contains("--replicate animal", "--within day");
        assertThat(shell.csv("g/comparisons.csv").column("doubt")).containsExactly(Doubt.DEPENDENT_ROWS.label());
        shell.run("groups cells.csv --by line --replicate animal --within day --out g/");
        Shell.Csv found = shell.csv("g/comparisons.csv");
        assertThat(found.column("within")).containsExactly("0", "1");
        assertThat(found.numbers("difference")).containsOnly(12);
        assertThat(found.column("doubt")).containsOnly(Doubt.FEW_REPLICATES.label());
        shell.refuse("groups cells.csv --by genotype", "\"genotype\"", "\"line\"");
        shell.write("dirty.csv", "line,size\nWT,1\nWT,#DIV/0!\nKO,3\nKO,4\n");
        shell.refuse("groups dirty.csv --by line", "\"size\"", "#DIV/0!");
        shell.write("case.csv", "line,size\nWT,1\nko,3\nKO,4\n");
        assertThat(shell.run("groups case.csv --by line --out case/").err()).contains("differ only in letter case");
        shell.write("twice.csv", "animal,diet\nm0,fat\nm0,lean\n");
        shell.refuse("groups cells.csv --design twice.csv --by diet", "\"m0\" twice");
    }

    @Test
    void quieterWellsGiveNoUndoubtedDifference() {
        Spikes plate = new Spikes(120, 5);
        StringBuilder design = new StringBuilder("Well ,Group\r");
        for (int well = 1; well <= 12; well++) {
            double rate = well <= 6 ? 8 : 0.8;
            String name = "A" + well + ",";
            plate.unit(name + "b", rate, plate.unit(name + "a", rate), 0.01 * rate);
            plate.unit(name + "d", rate, plate.unit(name + "c", rate), 0.01 * rate);
            design.append(String.format(Locale.ROOT, "A%02d,%s\r", well, well <= 6 ? "control" : "quiet"));
        }
        shell.write("plate.csv", plate.text("well,unit,time"));
        shell.write("design.csv", design.toString());
        shell.run("scan plate.csv --out s/");
        shell.run("summarize s/edges.csv --out s/");
        shell.run("groups s/network_summary.csv --design design.csv --by group --out g/");
        Shell.Csv found = shell.csv("g/comparisons.csv");
        assertThat(found.number("measure", "edges", "p")).isLessThan(0.05);
        assertThat(found.column("doubt")).allMatch(doubt -> doubt.contains(Doubt.UNLIKE_LIMITS.label()));
    }

    @Test
    void anEpochOfACourseKeepsItsConditions() {
        shell.write("counts.csv", "gene,S1,S2,S3,S4\na,1,2,3,4\n");
        shell.write("sheet.csv", "sample,time,condition\nS1,0,wt\nS2,6,wt\nS3,0,ko\nS4,6,ko\n");
        shell.write("late.csv", "start,stop,epoch\n5,7,late\n");
        shell.run("epochs counts.csv late.csv --samples sheet.csv --out c/");
        assertThat(shell.csv("c/series.csv").column("condition")).containsExactly("wt", "ko");
        assertThat(shell.csv("c/series.csv").numbers("a")).containsExactly(2, 4);
    }

    @Test
    void edgesAreCountedBetweenTheUnitsGroups() {
        shell.write("edges.csv", "source,target,coupling\na,b,1\nb,a,1\nc,d,1\nd,c,1\n");
        shell.write("areas.csv", "unit,area,depth\na,V1,0.1\nb,V1,0.2\nc,V2,0.3\nd,V2,0.4\n");
        shell.write("typed.csv", "unit,area\na,V1\nb,V1\nc,v1\nd,V2\n");
        assertThat(shell.run("summarize edges.csv --units typed.csv --out t/").err())
                .contains("Took \"v1\" for \"V1\"");
        assertThat(shell.csv("t/group_summary.csv").numbers("pairs")).containsExactly(6, 3, 3, 0);
        shell.run("summarize edges.csv --units areas.csv --rewirings 2000 --out s/");
        Shell.Csv groups = shell.csv("s/group_summary.csv");
        assertThat(groups.numbers("pairs")).containsExactly(2, 4, 4, 2);
        assertThat(groups.numbers("edges")).containsExactly(2, 0, 0, 2);
        // Each unit has one target, which is any of the other three.
        assertThat(groups.numbers("edges_rewired"))
                .containsExactly(new double[] {2 / 3.0, 4 / 3.0, 4 / 3.0, 2 / 3.0}, within(0.06));
    }
}
