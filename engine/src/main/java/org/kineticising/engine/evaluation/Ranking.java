package org.kineticising.engine.evaluation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Stable sorting of indices, without boxing the millions of them that a large network has. */
public final class Ranking {
    private Ranking() {}

    public static int[] ascending(double[] keys) {
        return sorted(IntStream.range(0, keys.length).toArray(), index -> keys[index]);
    }

    /** The given indices by ascending key. Equal keys keep their order, so sorting twice breaks ties. */
    public static int[] sorted(int[] indices, IntToDoubleFunction key) {
        int[] order = indices.clone();
        double[] keys = Arrays.stream(order).mapToDouble(key).toArray();
        int[] otherOrder = new int[order.length];
        double[] otherKeys = new double[order.length];
        for (long width = 1; width < order.length; width *= 2) {
            for (long from = 0; from < order.length; from += 2 * width) {
                int middle = (int) Math.min(order.length, from + width);
                int to = (int) Math.min(order.length, from + 2 * width);
                int left = (int) from;
                int right = middle;
                for (int at = left; at < to; at++) {
                    int taken = right == to || left < middle && keys[left] <= keys[right] ? left++ : right++;
                    otherKeys[at] = keys[taken];
                    otherOrder[at] = order[taken];
                }
            }
            int[] spareOrder = order;
            double[] spareKeys = keys;
            order = otherOrder;
            keys = otherKeys;
            otherOrder = spareOrder;
            otherKeys = spareKeys;
        }
        return order;
    }
}
