package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.steps.table.Numbers;

class BinarizeTest extends CommandTest {
    private static final String SERIES =
            "time,g,h,flat,noise\n0,1,5,2,0.01\n1,2,4,2,0\n2,3,,2,0.02\n3,6,6,2,0.01\n4,13,1,2,0\n";

    @ParameterizedTest
    @CsvSource({
        "two-means,8,----+",
        "mean,5,---++",
        "median,3,---++",
        "above --threshold 1.5,1.5,-++++",
        "rising,'',?++++"
    })
    void eachRuleReportsItsThreshold(String rule, String threshold, String states) {
        shell.write("series.csv", SERIES);
        shell.run("binarize series.csv --rule " + rule + " --out b/");
        assertThat(shell.csv("b/patterns.csv").column("g"))
                .isEqualTo(states.chars()
                        .mapToObj(state -> state == '+' ? "1" : state == '-' ? "-1" : "")
                        .toList());
        String reported = shell.csv("b/thresholds.csv").cell("unit", "g", "threshold");
        assertThat(reported.isEmpty() ? "" : Numbers.format((float) Double.parseDouble(reported)))
                .isEqualTo(threshold);
        assertThat(shell.csv("b/patterns.csv").column("h").get(2)).isEmpty();
    }

    @Test
    void flatAndUnexpressedGenesStayOff() {
        shell.write("series.csv", SERIES);
        assertThat(shell.run("binarize series.csv --out b/").warnings())
                .singleElement()
                .asString()
                .contains("\"flat\", \"noise\"");
        assertThat(shell.csv("b/patterns.csv").column("noise")).containsOnly("-1");
        assertThat(shell.csv("b/thresholds.csv").column("status")).containsExactly("ok", "ok", "flat", "unexpressed");
        shell.run("binarize series.csv --floor 0 --out b/");
        assertThat(shell.csv("b/patterns.csv").column("noise")).contains("1");
    }

    @Test
    void risingFollowsTimeWithinATrial() {
        shell.write("series.csv", "trial,time,g\nb,1,9\na,1,2\na,0,3\nb,0,1\n");
        shell.run("binarize series.csv --rule rising --out b/");
        assertThat(shell.csv("b/patterns.csv").column("g")).containsExactly("1", "-1", "", "");
    }

    /** A spike of 1 in every 50th frame, which decays in 10 frames. The rows run backwards. */
    private void writeTrace(int frames, double step, int outlier) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("time,cell\n");
        for (int frame = frames - 1; frame >= 0; frame--) {
            double level = Math.exp(-((frame + 25) % 50) / 10.0) + 0.05 * random.nextGaussian();
            text.append(frame * step)
                    .append(',')
                    .append(frame == outlier ? 400 : level)
                    .append('\n');
        }
        shell.write("trace.csv", text.toString());
    }

    @Test
    void eventsMarkTheJumpsAndReportDecayAndNoise() {
        writeTrace(1000, 0.015625, -1);
        assertThat(shell.run("binarize trace.csv --rule events --out b/").warnings())
                .isEmpty();
        Shell.Csv patterns = shell.csv("b/patterns.csv");
        for (int frame = 25; frame < 1000; frame += 50) {
            assertThat(patterns.column("cell").get(999 - frame)).isEqualTo("1");
        }
        Shell.Csv thresholds = shell.csv("b/thresholds.csv");
        assertThat(thresholds.numbers("share_on")[0]).isLessThan(0.06);
        assertThat(thresholds.numbers("decay")[0]).isCloseTo(0.156, within(0.05));
        assertThat(thresholds.numbers("noise")[0]).isCloseTo(0.05, within(0.015));
    }

    @Test
    void warnsOfSlowFramesAndPointsToTheRightMethod() {
        writeTrace(1000, 0.125, -1);
        assertThat(shell.run("binarize trace.csv --rule events --out b/").err()).contains("too slow", "8.00 a second");
        assertThat(shell.run("binarize trace.csv --out b/").err()).contains("(links)", "--rule events");
        writeTrace(1000, 0.03125, -1);
        assertThat(shell.run("binarize trace.csv --rule events --out b/").err()).contains("Link Co-active Cells");
        writeTrace(40, 1, -1);
        assertThat(shell.run("binarize trace.csv --out b/").err()).contains("infer-levels");
        shell.refuse("binarize trace.csv --rule events", "at least 50 frames");
    }

    @ParameterizedTest
    @CsvSource({"two-means", "mean", "events"})
    void oneOutlierSetsNoThreshold(String rule) {
        writeTrace(1000, 0.03125, -1);
        shell.run("binarize trace.csv --rule " + rule + " --out clean/");
        writeTrace(1000, 0.03125, 510);
        assertThat(shell.run("binarize trace.csv --rule " + rule + " --out b/").err())
                .contains("far from all others");
        assertThat(shell.csv("b/thresholds.csv").numbers("threshold")[0])
                .isCloseTo(shell.csv("clean/thresholds.csv").numbers("threshold")[0], within(0.005));
    }
}
