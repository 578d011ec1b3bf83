package org.kineticising.benchmarks.levels;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.levels.Courses;
import org.kineticising.formats.csv.CsvWriter;
import org.kineticising.steps.table.Table;

/** The data of the tutorials on gene expression and on calcium. */
final class Examples {
    private Examples() {}

    static void write(Path folder) {
        Experiment genes = rounded(PerturbedGenes.simulate(12, 16, 1), 1000);
        write(genes.series("gene"), folder.resolve("expression.csv"));
        write(genes.truth("gene"), folder.resolve("expression-truth.csv"));
        Experiment cells = rounded(ImagedCells.simulate(12, 30, 300, 0.15, 6, 1), 10);
        write(cells.series("cell"), folder.resolve("calcium.csv.gz"));
        write(cells.truth("cell"), folder.resolve("calcium-truth.csv"));
    }

    private static Experiment rounded(Experiment experiment, double parts) {
        Courses courses = experiment.courses();
        double[][] levels = Arrays.stream(courses.levels())
                .map(unit -> rounded(unit, parts))
                .toArray(double[][]::new);
        return new Experiment(new Courses(levels, rounded(courses.times(), 1e4), courses.starts()), experiment.signs());
    }

    private static double[] rounded(double[] values, double parts) {
        return Arrays.stream(values)
                .map(value -> Math.rint(value * parts) / parts)
                .toArray();
    }

    private static void write(Table table, Path path) {
        try (OutputStream file = Files.newOutputStream(path);
                OutputStream out = path.toString().endsWith(".gz") ? new GZIPOutputStream(file) : file) {
            CsvWriter.write(table, out, Runs.CONTEXT.work());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
