package org.kineticising.engine.simulation;

/** Σⱼ Jᵢⱼsⱼ for all targets at once, added up from tables that hold the sum for each state of a few sources. */
final class InputTables {
    // Wider tables outgrow the cache, and a loop over more than five of them is not vectorised.
    private static final int BITS = 5;
    private static final int STATES = 1 << BITS;
    private static final int SOURCES_PER_PASS = 5 * BITS;

    private final int units;
    private final float[][] tables;

    InputTables(double[][] couplings) {
        units = couplings.length;
        int groups = (units + SOURCES_PER_PASS - 1) / SOURCES_PER_PASS * 5;
        tables = new float[STATES * groups][units];
        for (int entry = 0; entry < tables.length; entry++) {
            int first = entry / STATES * BITS;
            for (int target = 0; target < units; target++) {
                double sum = 0;
                for (int source = first; source < Math.min(units, first + BITS); source++) {
                    sum += couplings[target][source] * (2 * (entry >>> (source - first) & 1) - 1);
                }
                tables[entry][target] = (float) sum;
            }
        }
    }

    void addTo(float[] inputs, long[] state) {
        for (int source = 0; source < units; source += SOURCES_PER_PASS) {
            int word = source >>> 6;
            long next = word + 1 < state.length ? state[word + 1] : 0;
            addFive(inputs, source / BITS * STATES, (int) (state[word] >>> source | next << 1 << ~source));
        }
    }

    private void addFive(float[] sum, int entry, int bits) {
        float[] a = tables[entry + (bits & STATES - 1)];
        float[] b = tables[entry + STATES + (bits >>> BITS & STATES - 1)];
        float[] c = tables[entry + 2 * STATES + (bits >>> 2 * BITS & STATES - 1)];
        float[] d = tables[entry + 3 * STATES + (bits >>> 3 * BITS & STATES - 1)];
        float[] e = tables[entry + 4 * STATES + (bits >>> 4 * BITS & STATES - 1)];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] + b[i] + c[i] + d[i] + e[i];
        }
    }
}
