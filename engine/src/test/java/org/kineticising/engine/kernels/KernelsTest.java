package org.kineticising.engine.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.Samples;
import org.kineticising.engine.patterns.Patterns;

/** Holds each tuned kernel to the obvious slow version. */
class KernelsTest {
    @Property(tries = 30, seed = "1")
    void overlapsMatchAPlainCount(
            @ForAll @IntRange(min = 1, max = 90) int rows,
            @ForAll @IntRange(min = 0, max = 90) int first,
            @ForAll @IntRange(min = 1, max = 40) int words) {
        Random random = new Random(rows);
        compareOverlaps(rows, first, words, random::nextLong);
        compareOverlaps(rows, first, words, () -> 1L << random.nextInt(64));
        compareOverlaps(rows, first, words, () -> -1L);
    }

    @Test
    void overlapsSpanTilesAndLongBlocks() {
        compareOverlaps(601, 601, 9, new Random(1)::nextLong);
        compareOverlaps(1100, 0, 2, new Random(2)::nextLong);
        compareOverlaps(20, 20, 1023, () -> -1L);
    }

    private static void compareOverlaps(int rows, int first, int words, LongSupplier bits) {
        long[][] columns = new long[first + rows][];
        Arrays.setAll(
                columns, column -> LongStream.generate(bits).limit(words + 3).toArray());
        for (Overlaps kernel :
                List.of(new ScalarOverlaps(), new VectorOverlaps(), new TableOverlaps(), new SparseOverlaps())) {
            int[][] counts = new int[rows][columns.length];
            kernel.add(columns, words, first, counts, Samples.WORK);
            kernel.add(columns, 1, first, counts, Samples.WORK);
            for (int i = 0; i < rows; i++) {
                int[] expected = new int[first + i + 1];
                for (int j = 0; j < expected.length; j++) {
                    for (int word = 0; word < words; word++) {
                        expected[j] += (word == 0 ? 2 : 1) * Long.bitCount(columns[first + i][word] & columns[j][word]);
                    }
                }
                assertThat(Arrays.copyOf(counts[i], expected.length)).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 33, 49, 130, 601})
    void choleskyMatchesEjml(int size) {
        Random random = new Random(size);
        DMatrixRMaj root = DMatrixRMaj.wrap(
                size, size + 20, random.doubles(size * (size + 20L), -1, 1).toArray());
        DMatrixRMaj matrix = CommonOps_DDRM.multTransB(root, root, null);
        DMatrixRMaj right =
                DMatrixRMaj.wrap(size, size, random.doubles((long) size * size).toArray());
        DMatrixRMaj inverse = matrix.copy();
        CommonOps_DDRM.invert(inverse);
        double[][] expected = CommonOps_DDRM.mult(right, inverse, null).get2DData();

        Cholesky cholesky = Cholesky.inPlace(matrix.get2DData(), Samples.WORK);
        double[][] rows = right.get2DData();
        assertThat(cholesky.solve(rows[0])).containsExactly(expected[0], within(1e-9));
        cholesky.solveRows(rows, Samples.WORK);
        double[] diagonal = cholesky.inverseDiagonal(Samples.WORK);
        for (int row = 0; row < size; row++) {
            assertThat(rows[row]).containsExactly(expected[row], within(1e-9));
            assertThat(diagonal[row]).isCloseTo(inverse.get(row, row), within(1e-9));
        }
    }

    @Test
    void choleskyNamesTheFirstDependentRow() {
        double[][] matrix = {{1, 0, 1, 0}, {0, 1, 1, 0}, {1, 1, 2, 0}, {0, 0, 0, 1}};
        assertThat(new EjmlCholesky(matrix).dependentRow()).hasValue(2);
        assertThat(BlockedCholesky.inPlace(matrix, Samples.WORK).dependentRow()).hasValue(2);
    }

    @Test
    void weightedSumsOfManyRowsMatchToo() {
        weightedSumsMatchPlainLoops(45, 9000);
        weightedSumsMatchPlainLoops(35, 9000);
    }

    @Property(tries = 25, seed = "2")
    void weightedSumsMatchPlainLoops(
            @ForAll @IntRange(min = 1, max = 140) int units, @ForAll @IntRange(min = 1, max = 3000) int rows) {
        boolean[][] bits = Samples.randomSpins(rows, units, rows);
        Patterns patterns = Samples.pack(bits);
        long[][] words = new long[Patterns.words(units)][];
        Arrays.setAll(
                words,
                word -> IntStream.range(0, rows)
                        .mapToLong(row -> patterns.word(row, word))
                        .toArray());
        Random random = new Random(units);
        double[] weights =
                random.doubles(rows).map(weight -> weight < 0.1 ? 0 : weight).toArray();
        double[] factors = random.doubles(units, 0.5, 2).toArray();

        double[] products = weights.clone();
        BitSums.multiply(words, factors, products);
        double[] added = weights.clone();
        BitSums.add(words, Arrays.stream(factors).map(Math::log).toArray(), added);
        for (int row = 0; row < rows; row++) {
            assertThat(weights[row] * Math.exp(added[row] - weights[row]))
                    .isCloseTo(products[row], within(1e-9 * products[row]));
        }
        double[] rounded = weights.clone();
        double[][] overlaps = WeightedOverlaps.rounded(words, units, rounded, true, Samples.WORK);
        double[] sums = new double[units];
        double[][] plain = new double[units][units];
        for (int row = 0; row < rows; row++) {
            double product = weights[row];
            for (int i = 0; i < units; i++) {
                product *= bits[row][i] ? factors[i] : 1;
                sums[i] += bits[row][i] ? weights[row] : 0;
                for (int j = i; j < units && bits[row][i]; j++) {
                    plain[i][j] += bits[row][j] ? rounded[row] : 0;
                }
            }
            assertThat(products[row]).isCloseTo(product, withinPercentage(1e-10));
            assertThat(rounded[row]).isCloseTo(weights[row], withinPercentage(25));
        }
        assertThat(BitSums.sum(words, units, weights, 0, rows)).containsExactly(sums, within(1e-9));
        double[][] exact = WeightedOverlaps.exact(words, units, rounded);
        for (int i = 0; i < units; i++) {
            assertThat(overlaps[i]).containsExactly(plain[i], within(1e-9));
            assertThat(exact[i]).containsExactly(plain[i], within(1e-9));
        }
    }
}
