package org.kineticising.engine.simulation;

/** Σⱼ Jᵢⱼsⱼ for all targets at once, added up from tables that hold the sum for each state of four sources. */
final class InputTables {
    private final int units;
    private final float[][] tables;

    InputTables(double[][] couplings) {
        units = couplings.length;
        int groups = (units + 15) / 16 * 4;
        tables = new float[16 * groups][units];
        for (int target = 0; target < units; target++) {
            for (int entry = 0; entry < tables.length; entry++) {
                int first = entry / 16 * 4;
                double sum = 0;
                for (int source = first; source < Math.min(units, first + 4); source++) {
                    sum += couplings[target][source] * (2 * (entry >>> (source - first) & 1) - 1);
                }
                tables[entry][target] = (float) sum;
            }
        }
    }

    void addTo(float[] inputs, long[] state) {
        for (int source = 0; source < units; source += 16) {
            int bits = (int) (state[source >>> 6] >>> source);
            int entry = 4 * source;
            addFour(
                    inputs,
                    tables[entry + (bits & 15)],
                    tables[entry + 16 + (bits >>> 4 & 15)],
                    tables[entry + 32 + (bits >>> 8 & 15)],
                    tables[entry + 48 + (bits >>> 12 & 15)]);
        }
    }

    private static void addFour(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int target = 0; target < sum.length; target++) {
            sum[target] += a[target] + b[target] + (c[target] + d[target]);
        }
    }
}
