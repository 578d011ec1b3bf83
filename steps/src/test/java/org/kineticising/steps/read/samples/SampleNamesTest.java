package org.kineticising.steps.read.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.steps.table.Numbers;

class SampleNamesTest {
    private static Optional<Samples> read(String names) {
        return SampleNames.read(List.of(names.split(names.contains(";") ? ";" : " ")));
    }

    /** Each sample is shown as its trial and its time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0h_rep1 0h_rep2 6h_rep2 6h_rep1|1:0 2:0 2:6 1:6",
                "rep1_0h rep1_6h rep2_0h rep2_6h|1:0 1:6 2:0 2:6",
                "rep1.0h rep1.6h rep2.0h rep2.6h|1:0 1:6 2:0 2:6",
                "rep1_day0 rep1_day3 rep2_day0 rep2_day3|1:0 1:3 2:0 2:3",
                "0hrep1 6hrep1 0hrep2 6hrep2|1:0 1:6 2:0 2:6",
                "CT2.1 CT2.2 CT4.1 CT4.2|1:2 2:2 1:4 2:4",
                "ZT0 ZT2.5 ZT5|0 2.5 5",
                "ZT0_A ZT0_D ZT4_A ZT4_D|A:0 D:0 A:4 D:4",
                "Subject 1 Day 0;Subject 1 Day 7;Subject 2 Day 0;Subject 2 Day 7|1:0 1:7 2:0 2:7",
                "M1_day_0 M1_day_7 M2_day_0 M2_day_7|M1:0 M1:7 M2:0 M2:7",
                "E9.5_rep1 E10_rep1 E9.5_rep2 E10_rep2|1:9.5 1:10 2:9.5 2:10",
                "T1 T10 T2|1 10 2",
                "t0 15min 1h 1h30min 1.5d|0 0.01042 0.04167 0.0625 1.5",
                "0 30m 2hr|0 0.5 2",
                "wt_6h ko_6h WT_0h ko_0h|wt:6 ko:6 wt:0 ko:0",
                "wt-0h-1 wt-6h-1 wt-0h-2 wt-6h-2|1:0 1:6 2:0 2:6",
                "wt_0h_1 wt_6h_1 ko_0h_1 ko_6h_1 ko_0h_2 ko_6h_2|wt_1:0 wt_1:6 ko_1:0 ko_1:6 ko_2:0 ko_2:6",
                "-2h 0h 0p5h|-2 0 0.5",
                "X0h X0.5h X2h|0 0.5 2",
                "0 0.1 0.2 6 6.1 6.2|1:0 2:0 3:0 1:6 2:6 3:6",
                "0 0.5 6 0.1 0.5.1 6.1|1:0 1:0.5 1:6 2:0 2:0.5 2:6",
                "0h 0h.1 6h 6h.1|1:0 2:0 1:6 2:6",
                "0...2 0...3 6...4 6...5|1:0 2:0 1:6 2:6",
                "0;0 (#1);6;6 (#1)|1:0 2:0 1:6 2:6",
                "0 0.1 0.2 0.5 1 2|0 0.1 0.2 0.5 1 2",
                "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.1|0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.1",
                "GSM11_0h_S1 GSM12_0h_S2 GSM13_6h_S3 GSM14_6h_S4|1:0 2:0 1:6 2:6",
                "run/3D_10uM_2h.sorted.bam run/3D_10uM_8h.sorted.bam|2 8",
                "2h/Aligned.out.bam 8h/Aligned.out.bam|2 8",
                "control, 6 h, rep 1;control, 12 h, rep 1;LPS, 6 h, rep 1;LPS, 12 h, rep 1|control:6"
                        + " control:12 LPS:6 LPS:12",
                "24hpf_F 48hpf_F 24hpf_M 48hpf_M|F:24 F:48 M:24 M:48",
                "d0 d2 d7|0 2 7",
                "E10.5 E12.5 E14|10.5 12.5 14",
                "wt_0 wt_6 ko_0 ko_6|wt:0 wt:6 ko:0 ko:6",
                "0_1 0_2 6_1 6_2|1:0 2:0 1:6 2:6",
                "sample1 sample10 sample2|0 2 1"
            })
    void tellTrialsAndTimes(String names, String expected) {
        Samples samples = read(names).orElseThrow();
        assertThat(IntStream.range(0, samples.times().length)
                        .mapToObj(sample -> (samples.trials().isEmpty()
                                        ? ""
                                        : samples.trials().get(sample) + ":")
                                + Numbers.brief(Math.rint(samples.times()[sample] * 1e5) / 1e5))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "control 2h 4h",
                "0 6 6.1 12 18",
                "day1_ZT0 day1_ZT12 day2_ZT0 day2_ZT12",
                "ctrl_1 ctrl_2 treated_1 treated_2",
                "1_1 1_2 2_1 2_2",
                "T1 T2 6h",
                "wt_1_day_0 wt_1_day_3 wt_2_day_0 wt_2_day_3",
                "7d 1m 3m",
                "wt_rep1 wt_rep2 ko_rep1 ko_rep2"
            })
    void areRefusedIfTheyCouldMeanTwoThings(String names) {
        assertThatThrownBy(() -> read(names)).hasMessageContaining("--sample-names");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "early middle late",
                "V1 V2 V3",
                "X1 X2 X3",
                "GSM101 GSM102 GSM105",
                "E37_5_927 E42_7_69 E20_7_209"
            })
    void maySayNothing(String names) {
        assertThat(read(names)).isEmpty();
    }
}
