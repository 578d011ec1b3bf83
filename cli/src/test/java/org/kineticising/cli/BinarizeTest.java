package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
}
