package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.table.Table;

/** A sample's level is its number, so that each cell shows where it came from. */
class SampleSheetTest extends ReaderTest {
    private static final String SIX = "gene,S1,S2,S3,S4,S5,S6/a,1,2,3,4,5,6";
    private static final String ARMS =
            "trial,condition,replicate,time,a/ctr_A,ctr,A,0,1/ctr_A,ctr,A,6,3/ctr_B,ctr,B,0,2/ctr_B,ctr,B,6,4"
                    + "/act_A,act,A,0,1/act_A,act,A,6,5/act_B,act,B,0,2/act_B,act,B,6,6";

    private final SampleOptions options = seriesOptions.series.samples;

    private Recording joined(String counts, String sheet) {
        options.sheet =
                Optional.of(ReadTable.open(save("sheet.csv", sheet.replace('/', '\n')), new FileOptions(), context));
        return series(lines(counts));
    }

    private String read(String counts, String sheet) {
        return show(joined(counts, sheet).data());
    }

    private static String sheet(String header, String first) {
        return header + "/S1,0," + first + ",A/S2,0," + first + ",B/S3,6,ctr,A/S4,6,ctr,B/S6,6,act,B/S5,6,act,A";
    }

    @Test
    void samplesAtTheStartServeEveryArm() {
        assertThat(read(SIX, sheet("sample,Timepoint,Condition,Replicates", "Initiation")))
                .isEqualTo(ARMS);
        assertThat(read(SIX, sheet(",hours,treatment,donor", ""))).isEqualTo(ARMS);
        assertThat(read(SIX, sheet("id,time,group,rep", "ctr") + "/S1,0,act,A/S2,0,act,B"))
                .isEqualTo(ARMS);
    }

    @Test
    void anArmsOwnStartIsNotLentToAnother() {
        assertThat(read(SIX, sheet("id,time,genotype,rep", "ctr")))
                .endsWith("ctr,B,6,4/act_A,act,A,6,5/act_B,act,B,6,6");
        assertWarned("no first sample of \"act\"", "once for each");
    }

    @Test
    void samplesMayBeTheRows() {
        assertThat(read("id,a/S6,6/S5,5/S4,4/S3,3/S2,2/S1,1", sheet("sample,time,condition,replicate", "none")))
                .isEqualTo(ARMS);
    }

    @Test
    void aTableWithSuchColumnsReadsTheSame() {
        assertThat(show(series(lines(ARMS)).data())).isEqualTo(ARMS);
        Table own = series(
                        lines("time,Condition,Replicate,a/0,pre,A,1/0,pre,B,2/6,ctr,A,3/6,ctr,B,4/6,act,A,5/6,act,B,6"))
                .data();
        assertThat(show(own)).isEqualTo(ARMS);
        SeriesTable series = SeriesTable.read(own, new PatternOptions(), context);
        assertThat(series.conditions()).containsExactly("ctr", "act");
        assertThat(List.of(series.condition(2), series.replicate(2))).containsExactly("act", "A");
    }

    @Test
    void dosesAndNumberedReplicatesAreNoUnitsWhenReadAgain() {
        String written = read("gene,S1,S2,S3,S4/condition,1,2,3,4", "sample,day,dose/S1,1,0/S2,2,0/S3,1,10/S4,2,10");
        assertThat(written)
                .isEqualTo("trial,condition,replicate,time,condition"
                        + " (unit)/0_1,0,1,1,1/0_1,0,1,2,2/10_1,10,1,1,3/10_1,10,1,2,4");
        options.sheet = Optional.empty();
        assertThat(show(series(lines(written)).data())).isEqualTo(written);
    }

    @Test
    void everySampleThatOnlyOneFileHasIsNamed() {
        read("gene,Length,S1,S2,a,b,c,d,e,f,g/x,900,1,2,3,4,5,6,7,8,9", "sample,time/S1,0/S2,1/S8,2/S9,3");
        assertWarned("does not list: \"a\", \"b\", \"c\", \"d\", \"e\", \"f\", \"g\".", "lists: \"S8\", \"S9\".");
        assertRefused(() -> read(SIX, "sample,time/T1,0/T2,1"), "no sample in common", "\"S1\"", "\"T1\"");
    }

    @Test
    void namesMatchAsRAndAlignersChangeThem() {
        assertThat(read(
                        "gene,X1.5h.wt,X15h.wt,late.sorted.bam/a,1,2,3",
                        "sample,time/15h-wt,15h/1.5h-WT,90 min/late,1 day"))
                .endsWith("/1,,1,0.0625,1/1,,1,0.625,2/1,,1,1,3");
    }

    @Test
    void whatIsUnsureIsRefusedWithItsOption() {
        assertRefused(() -> read(SIX, sheet("sample,when,condition,rep", "pre")), "\"when\"", "--sample-time-column");
        assertRefused(
                () -> read(SIX, sheet("sample,time,medium,rep", "pre")),
                "\"S4\" and \"S6\"",
                "\"medium\"",
                "--condition-column");
        assertRefused(() -> read(SIX, sheet("sample,time,condition,line", "pre")), "\"line\"", "--replicate-column");
        assertRefused(() -> read(SIX, sheet("sample,time,treatment,genotype", "pre")), "several", "--condition-column");
        assertRefused(() -> read(SIX, "sample,time/S1,early/S2,6"), "\"S1\"", "\"early\"");
        assertRefused(() -> read(SIX, "sample,time/S1,6h/S2,30"), "\"S2\"", "\"30\"");
        assertRefused(() -> read(SIX, "sample,time/S1,0/S2,6/S1,9"), "\"S1\" twice");
        assertRefused(
                () -> read(SIX, "sample,time,group/S1,0,wt0/S2,6,wt6/S3,9,wt9"),
                "only one time",
                "--condition-column none");
        options.timeColumn = "when";
        options.conditionColumn = "medium";
        options.replicateColumn = "line";
        assertThat(read(SIX, sheet("sample,when,medium,line", "pre"))).isEqualTo(ARMS);
        options.sheet = Optional.empty();
        assertRefused(() -> series(lines(SIX)), "--samples");
    }

    @Test
    void slipsInLabelsAreMendedOrNamed() {
        assertThat(read(SIX, "id,time,arm/S1,0,ctr/S2,6,Ctr./S3,9,ctr/S4,0,AA/S5,6,AA/S6,9,AA"))
                .contains("ctr_1,ctr,1,6,2/");
        assertThat(read(SIX, "id,time,arm/S1,0,Aa/S2,6,Aa/S3,9,Aa/S4,0,AA/S5,6,AA/S6,9,AA"))
                .contains("/Aa_1,", "/AA_1,");
        read(SIX, "id,time,arm/S1,0,ctr/S2,6,ctrl/S3,9,ctr/S4,0,act/S5,6,act/S6,9,act");
        assertWarned("Took \"Ctr.\" for \"ctr\"", "Kept \"Aa\", \"AA\" apart", "Only one sample has \"ctrl\"");
    }

    @Test
    void aSheetWithGermanNumbersKeepsItsHeader() {
        assertThat(read(SIX, "sample;time;reads/S1;0,5;1.052,5/S2;6;1.263,0/S3;9;1.473,5"))
                .endsWith("0.5,1/1,,1,6,2/1,,1,9,3");
    }

    @Test
    void groupsMayHoldTheTimesAndReplicatesTheConditions() {
        String rows =
                "/S1,pre_0h,pre_A/S2,pre_0h,pre_B/S3,ctr_6h,ctr_A/S4,ctr_9h,ctr_B/S5,act_6h,act_A/S6,act_6h,act_B";
        assertThat(read(SIX, "sample,group,replicate" + rows)).isEqualTo(ARMS.replace("ctr,B,6", "ctr,B,9"));
        assertThat(read(SIX, "sample,day,age,group/S1,0,30,wt_0/S2,6,30,wt_6/S3,0,41,ko_0/S4,6,41,ko_6"))
                .endsWith("/wt_1,wt,1,6,2/ko_1,ko,1,0,3/ko_1,ko,1,6,4");
    }

    @Test
    void dosesOfOneTimeStayApart() {
        assertThat(read(SIX, "sample,time,group/S1,0,dose_0/S2,6,dose_10/S3,6,dose_20"))
                .contains("/dose_10_1,dose_10,1,6,2/dose_20_1,dose_20,1,0,1/");
    }

    @Test
    void animalsThatAreSampledOnceAreJoinedInOrder() {
        assertThat(read(SIX, "sample,time,mouse/S1,0,m1/S2,0,m2/S3,6,m3/S4,6,m4"))
                .endsWith("/1,,1,0,1/1,,1,6,3/2,,2,0,2/2,,2,6,4");
        assertWarned("in the order in which they stand");
    }

    @Test
    void armsUnderAnUnknownHeadingAreNotPooledInSilence() {
        read(SIX, "sample,time,mouse,food/S1,0,m1,fat/S2,0,m2,fat/S3,0,m3,lean/S4,6,m1,fat/S5,6,m2,fat/S6,6,m3,lean");
        assertWarned("\"food\"", "--condition-column");
    }
}
