package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as labs save them. */
class FilesTest extends CommandTest {
    private static final String CLEAN = "time,Zo\u00eb,b\n0,1.5,-2\n0.25,NA,3.125\n0.5,7,0.5\n0.75,-1,4\n";

    static Stream<String> spellings() {
        return Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                CLEAN.replace("\u00eb", "e\u0308"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(",", "   ").replace('.', ','),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace('-', '\u2212').replace("NA", "NaN"),
                CLEAN.replace("NA", "").replace(",7", ",+7.0e0"),
                "Experiment 12, second day\n\n" + CLEAN,
                "Experiment 12,,\n" + CLEAN,
                "# exported by the rig, at 12:00, with time\n" + CLEAN + "# end\n",
                "sep=;\n" + CLEAN.replace(',', ';'),
                "# " + CLEAN.replace(',', ' '),
                ",time,Zo\u00eb,b\n0,0,1.5,-2\n1,0.25,,3.125\n2,0.5,7,0.5\n3,0.75,-1,4\n",
                "\"time\" \"Zo\u00eb\" \"b\"\n\"1\" 0 1.5 -2\n\"2\" 0.25 NA 3.125\n\"3\" 0.5 7 0.5\n\"4\" 0.75 -1 4\n");
    }

    private String binarize(byte[] file) {
        shell.write("series.csv", file);
        shell.run("binarize series.csv --rule mean --out b/");
        return shell.text("b/patterns.csv") + shell.text("b/thresholds.csv");
    }

    private String clean() {
        String result = binarize(CLEAN.getBytes(StandardCharsets.UTF_8));
        assertThat(result)
                .startsWith("time,Zo\u00eb,b\n0,-1,-1\n0.25,,1\n0.5,1,-1\n0.75,-1,1\n")
                .contains("b,mean,1.40625,");
        return result;
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void spellingsReadAlike(String text) {
        assertThat(binarize(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(clean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsReadAlike(String encoding) {
        assertThat(binarize(CLEAN.getBytes(Charset.forName(encoding)))).isEqualTo(clean());
    }

    @Test
    void gzipIsReadAndACutOneRefused() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(binarize(zipped.toByteArray())).isEqualTo(clean());
        shell.write("cut.gz", Arrays.copyOf(zipped.toByteArray(), zipped.size() - 12));
        shell.refuse("binarize cut.gz", "incomplete gzip");
    }

    @Test
    void aFileWithoutAHeaderLosesNoRow() {
        shell.write("patterns.csv", "1,0\n0,0\n1,1\n");
        assertThat(shell.run("correlate patterns.csv --out c/").err()).contains("no header");
        assertThat(shell.csv("c/correlations.csv").numbers("transitions")).containsOnly(2);
        shell.write("patterns.csv", "7,12\n1,0\n0,0\n1,1\n");
        shell.run("correlate patterns.csv --out c/");
        assertThat(shell.csv("c/correlations.csv").header()).endsWith("7", "12");
    }

    @Test
    void ambiguousAndBrokenFilesAreNamed() {
        shell.write("series.csv", "a\tb\n1,250\t3\n2,500\t4\n7\t1\n");
        shell.refuse("binarize series.csv", "\"1,250\"", "--decimal comma");
        shell.run("binarize series.csv --decimal comma --rule median --out b/");
        assertThat(shell.csv("b/thresholds.csv").numbers("threshold")).containsExactly(2.5, 3);
        shell.write("series.csv", "a;b\n0,5;3\n1.250;4\n");
        shell.refuse("binarize series.csv", "\"1.250\"", "decimal mark");
        shell.write("series.csv", "a,b\n1,2\n\"3,4\n5,6\n");
        shell.refuse("binarize series.csv", "quote");
        shell.write("book.xlsx", new byte[] {'P', 'K', 3, 4, 20, 0});
        shell.refuse("binarize book.xlsx", "export it as CSV");
        shell.write("empty.csv", "\n\n");
        shell.refuse("binarize empty.csv", "is empty");
        shell.refuse("binarize absent.csv", "There is no file");
        shell.write("long.csv", "a".repeat(17 << 20));
        shell.refuse("binarize long.csv", "limit of 16 MB");
    }

    @Test
    void awkwardNamesStayTextAndMatchFromStepToStep() {
        List<String> names = List.of(
                "=1+1",
                "<b>",
                "a,b",
                "say \"x\"",
                "\u795e\u7d4c",
                "time",
                "target",
                "source",
                "unit",
                "NA",
                "#1",
                "007",
                "-5",
                "'=x",
                "@a",
                "time (unit)");
        Random random = new Random(1);
        StringBuilder spikes = new StringBuilder("unit,time\n");
        for (int spike = 0; spike < 5000; spike++) {
            String name = names.get(spike % names.size());
            spikes.append('"')
                    .append(name.replace("\"", "\"\"").replace("'", "''"))
                    .append("\",")
                    .append(random.nextInt(1000))
                    .append(".5\n");
        }
        shell.write("spikes.csv", spikes.toString());
        for (String step : List.of(
                "bin spikes.csv --width 1 --out b/",
                "correlate b/patterns.csv --out c/",
                "infer c/correlations.csv --out i/",
                "threshold i/couplings.csv --top 500 --out t/",
                "generate --couplings t/couplings.csv --steps 50 --out g/",
                "score t/couplings.csv g/patterns.csv --out s/",
                "plot t/edges.csv --out p/",
                "compare t/edges.csv i/couplings.csv --out k/")) {
            shell.run(step);
        }
        assertThat(shell.csv("t/couplings.csv").column("target"))
                .isEqualTo(names.stream()
                        .map(name -> name.matches("'?[=@].*") ? "'" + name : name)
                        .toList());
        assertThat(shell.csv("g/patterns.csv").header()).contains("'=1+1", "time (unit)", "time (unit) (unit)");
        assertThat(shell.csv("k/scores.csv").number("metric", "true_positives", "value"))
                .isEqualTo(16 * 15);
        assertThat(shell.csv("k/scores.csv").number("metric", "mse", "value")).isZero();
    }
}
