package org.kineticising.engine.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.work.Work;

/** For large matrices, where vectorised blocks on all cores are several times as fast as EJML. */
public final class BlockedCholesky implements Cholesky {
    private static final int PANEL = 32;

    /** U above the diagonal and its mirror image below, so that both substitutions read along rows. */
    private final double[][] factor;

    private final int size;
    private int dependentRow = -1;

    private BlockedCholesky(double[][] matrix) {
        factor = matrix;
        size = matrix.length;
    }

    /** Reads the upper triangle, and overwrites the matrix. */
    public static Cholesky inPlace(double[][] matrix, Work work) {
        BlockedCholesky cholesky = new BlockedCholesky(matrix);
        cholesky.decompose(work);
        return cholesky;
    }

    @Override
    public OptionalInt dependentRow() {
        return dependentRow < 0 ? OptionalInt.empty() : OptionalInt.of(dependentRow);
    }

    private void decompose(Work work) {
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, row -> factor[row][row]);
        for (int first = 0; first < size; first += PANEL) {
            Range panel = new Range(first, Math.min(size, first + PANEL));
            List<Range> tiles = tiles(first, size, work);
            work.quiet()
                    .forEach(
                            tiles.size(),
                            tile -> Products.subtract(
                                    factor, factor, factor, panel, new Range(0, panel.from()), tiles.get(tile)));
            for (int i = first; i < panel.to(); i++) {
                double[] row = factor[i];
                Products.subtract(factor, factor, factor, new Range(i, i + 1), new Range(first, i), new Range(i, size));
                if (!(row[i] > SMALLEST_PIVOT * diagonal[i])) {
                    dependentRow = i;
                    return;
                }
                scale(row, 1 / Math.sqrt(row[i]), i, size);
                for (int j = i + 1; j < size; j++) {
                    factor[j][i] = row[j];
                }
            }
            work.progress((double) panel.to() / size);
        }
    }

    private static List<Range> tiles(int from, int to, Work work) {
        int count = (to - from + Products.TILE - 1) / Products.TILE;
        if (to - from >= 64 * work.threads()) {
            count = (count + work.threads() - 1) / work.threads() * work.threads();
        }
        List<Range> tiles = new ArrayList<>();
        for (long tile = 0; tile < count; tile++) {
            tiles.add(new Range(
                    from + (int) ((to - from) * tile / count), from + (int) ((to - from) * (tile + 1) / count)));
        }
        return tiles;
    }

    private static void scale(double[] row, double by, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] *= by;
        }
    }

    @Override
    public double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < size; i++) {
            x[i] /= factor[i][i];
            Products.subtractOne(x, x[i], factor[i], i + 1, size);
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            Products.subtractOne(x, x[i], factor[i], 0, i);
        }
        return x;
    }

    @Override
    public void solveRows(double[][] rows, Work work) {
        List<Range> tiles = tiles(0, rows.length, work);
        work.forEach(tiles.size(), task -> {
            int first = tiles.get(task).from();
            int width = tiles.get(task).to() - first;
            double[][] tile = new double[size][AlignedRows.ofDoubles(width)];
            for (int i = 0; i < size; i += 8) {
                for (int j = 0; j < width; j++) {
                    for (int k = i; k < Math.min(size, i + 8); k++) {
                        tile[k][j] = rows[first + j][k];
                    }
                }
            }
            substituteForward(tile, 0, work);
            substituteBackward(tile, work);
            for (int i = 0; i < size; i += 8) {
                for (int j = 0; j < width; j++) {
                    for (int k = i; k < Math.min(size, i + 8); k++) {
                        rows[first + j][k] = tile[k][j];
                    }
                }
            }
        });
    }

    @Override
    public double[] inverseDiagonal(Work work) {
        double[] diagonal = new double[size];
        int span = Products.TILE / 2;
        work.forEach((size + span - 1) / span, task -> {
            int first = task * span;
            int width = Math.min(span, size - first);
            double[][] tile = new double[size][];
            Arrays.setAll(tile, i -> i < first ? null : new double[AlignedRows.ofDoubles(width)]);
            for (int j = 0; j < width; j++) {
                tile[first + j][j] = 1;
            }
            substituteForward(tile, first, work);
            for (int i = first; i < size; i++) {
                for (int j = 0; j < width; j++) {
                    diagonal[first + j] += tile[i][j] * tile[i][j];
                }
            }
        });
        return diagonal;
    }

    private void substituteForward(double[][] tile, int start, Work work) {
        Range columns = new Range(0, tile[start].length);
        for (int first = start; first < size; first += PANEL) {
            work.checkCancelled();
            int end = Math.min(size, first + PANEL);
            Products.subtract(tile, factor, tile, new Range(first, end), new Range(start, first), columns);
            for (int i = first; i < end; i++) {
                Products.subtract(tile, factor, tile, new Range(i, i + 1), new Range(first, i), columns);
                scale(tile[i], 1 / factor[i][i], 0, columns.to());
            }
        }
    }

    private void substituteBackward(double[][] tile, Work work) {
        Range columns = new Range(0, tile[0].length);
        for (int end = size; end > 0; end -= PANEL) {
            work.checkCancelled();
            int first = Math.max(0, end - PANEL);
            Products.subtract(tile, factor, tile, new Range(first, end), new Range(end, size), columns);
            for (int i = end - 1; i >= first; i--) {
                Products.subtract(tile, factor, tile, new Range(i, i + 1), new Range(i + 1, end), columns);
                scale(tile[i], 1 / factor[i][i], 0, columns.to());
            }
        }
    }
}
