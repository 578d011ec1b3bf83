package org.kineticising.engine.regulators;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What is known beforehand: each regulator's targets among the genes, which are numbered from 0.
 *
 * @param targets in ascending order
 * @param signs beside the targets: 1 where the regulator raises one, and −1 where it lowers it
 */
public record Regulons(int genes, int[][] targets, int[][] signs) {
    public int count() {
        return targets.length;
    }

    public int size(int regulator) {
        return targets[regulator].length;
    }

    /** 0 if the gene is no known target. */
    public int sign(int regulator, int gene) {
        int place = Arrays.binarySearch(targets[regulator], gene);
        return place < 0 ? 0 : signs[regulator][place];
    }

    /** The signed sum of a value over a regulator's targets. */
    double sum(int regulator, IntToDoubleFunction value) {
        double sum = 0;
        for (int place = 0; place < size(regulator); place++) {
            sum += signs[regulator][place] * value.applyAsDouble(targets[regulator][place]);
        }
        return sum;
    }

    /** Each gene's regulators, in ascending order. */
    int[][] byGene() {
        int[] counts = new int[genes];
        Arrays.stream(targets).flatMapToInt(Arrays::stream).forEach(gene -> counts[gene]++);
        int[][] regulators = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int regulator = count() - 1; regulator >= 0; regulator--) {
            for (int gene : targets[regulator]) {
                regulators[gene][--counts[gene]] = regulator;
            }
        }
        return regulators;
    }

    public Regulons select(int[] regulators) {
        return new Regulons(
                genes,
                Arrays.stream(regulators)
                        .mapToObj(regulator -> targets[regulator])
                        .toArray(int[][]::new),
                Arrays.stream(regulators)
                        .mapToObj(regulator -> signs[regulator])
                        .toArray(int[][]::new));
    }
}
