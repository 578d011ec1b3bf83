package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that could be read in a wrong way without any sign of it. Lines are separated by a slash. */
class MisreadTest extends CommandTest {
    private void save(String lines) {
        shell.write("in.csv", lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "binarize in.csv|,0,2/Sox2,15,16/Nanog,3,8/Gata6,1,8|--units-as rows",
                "binarize in.csv|Name,early,late/Sox2,15,16/Nanog,3,8/Gata6,1,8|--units-as rows",
                "binarize in.csv|,early,late/gene1,15,16/gene2,3,8/gene3,1,8|--units-as rows",
                "binarize in.csv|time,gene,value/0,a,1/0,b,2/1,a,3/1,b,0|Pivot",
                "bin in.csv --width 1|0.11,0.25,0.52/0.15,0.35/0.21,0.45/0.3,0.6|holds 3 numbers",
                "bin in.csv --width 1 --layout wide|a,b/0.1,0.2/0.3,0/0.5,0|padded with zeros",
                "threshold in.csv --top 1|a,b/0,1/0,0/1,1|not square",
                "threshold in.csv --top 1|target,source,b/source,0,1/b,0,0|source (unit)"
            })
    void areRefused(String command, String lines, String cause) {
        save(lines);
        shell.refuse(command, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bin in.csv --width 1|unit,time,block/a,0.5,1/a,0.7,2|\"block\"",
                "bin in.csv --width 100|unit,time/a,10.25/a,5000.5|--time-unit",
                "binarize in.csv|time,batch,a/0,1,5/0.033,1,2/0.067,2,4|\"batch\"",
                "binarize in.csv|gene,0,1,0.1,1.1/A,1,2,11,12/B,5,1,1,5|a repeat of \"0\"",
                "correlate in.csv|,a,b/0.0,1,0/0.1,0,1/50.0,0,0|unnamed numbers",
                "correlate in.csv|,,a/0,0,1/0,1,0/1,0,0/1,1,1|unnamed numbers",
                "threshold in.csv --top 1|TARGET,A,B/b,0,1/a,0,0|differ in letter case",
                "threshold in.csv --top 1|a,b/0,1/0,0|every edge is reversed"
            })
    void drawAWarning(String command, String lines, String words) {
        save(lines);
        assertThat(shell.run(command + " --out o/").err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "binarize in.csv|gene_id,0,2/7157,3,6/672,18,16|time,7157,672/0,-1,1/2,1,-1",
                "binarize in.csv|stimulus,a/standard,1/standard,1/target,5|time,a/0,-1/1,-1/2,1",
                "binarize in.csv|,2h,0h/Sox2,15,16/Nanog,8,3|time,Sox2,Nanog/0,1,-1/2,-1,1",
                "binarize in.csv|Time (s),replicate,a/0,1,5/0.5,1,2/0,2,5|trial,time,a/1,0,1/1,0.5,-1/2,0,1",
                "binarize in.csv|sample,a/s1,1/s2,5|time,a/0,-1/1,1",
                "binarize in.csv|Rate,30/a,b/1,5/5,1/1,5|time,a,b/0,-1,1/1,1,-1/2,-1,1",
                "binarize in.csv|,0/0,1.5/1,7|time,0/0,-1/1,1",
                "bin in.csv --width 1 --unit-column cluster --time-column t|cluster,t,type/7,0.1,neuron|time,7/0,1",
                "bin in.csv --width 1|a,b/0.1,0.2/0.5,0.6/1.1/1.2/1.3|time,a,b/0,1,1/1,1,-1"
            })
    void areReadRight(String command, String lines, String patterns) {
        save(lines);
        shell.run(command + " --out o/");
        assertThat(shell.text("o/patterns.csv")).isEqualTo(patterns.replace('/', '\n') + "\n");
    }
}
