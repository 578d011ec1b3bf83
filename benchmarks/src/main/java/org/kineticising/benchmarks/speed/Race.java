package org.kineticising.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.engine.series.Thresholds;

/**
 * The product against a baseline on the same input.
 *
 * @param product does the work, and returns a way to get its answer afterwards
 * @param baseline returns the seconds that it took
 * @param tolerance the largest difference between the two answers that counts as the same
 */
record Race(String work, Supplier<Supplier<double[]>> product, DoubleSupplier baseline, double tolerance, int rounds) {

    /** Alternates the two, and prints the medians. */
    void run(Workspace workspace) throws IOException {
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        Supplier<double[]> answer = () -> new double[0];
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            answer = product.get();
            ours[round] = (System.nanoTime() - start) / 1e9;
            theirs[round] = baseline.getAsDouble();
        }
        double[] expected = workspace.answer();
        double[] actual = answer.get();
        double difference = IntStream.range(0, Math.max(expected.length, actual.length))
                .mapToDouble(index -> Math.abs(expected[index] - actual[index]))
                .max()
                .orElseThrow();
        if (!(difference <= tolerance)) {
            throw new IllegalStateException(work + ": the answers differ by " + difference);
        }
        Markdown.row(
                "%s | %.2f s (%.2f s) | %.2f s | %.2f | %.0e",
                work, median(ours), ours[0], median(theirs), median(theirs) / median(ours), difference);
    }

    static double median(double[] values) {
        return Thresholds.median(Arrays.stream(values).sorted().toArray());
    }
}
