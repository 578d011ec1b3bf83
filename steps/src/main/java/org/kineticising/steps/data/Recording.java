package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** The activity of one scope's units, as spikes, levels or patterns: what a method takes. */
public interface Recording {
    List<String> units();

    /** The time that one step spans, where there are steps and it is known. */
    default OptionalDouble timeStep() {
        return OptionalDouble.empty();
    }

    /** The same for the same activity, whatever its file format and the order of its units. */
    Fingerprint fingerprint();

    /**
     * @param kind spikes, levels, patterns or correlations. Only fingerprints of one kind can be compared.
     */
    record Fingerprint(String kind, String digits, int units) {
        /** From each unit's name and some numbers of its own, in any order. */
        public static Fingerprint of(String kind, List<String> units, IntFunction<LongStream> values) {
            long sum = 0;
            for (int unit = 0; unit < units.size(); unit++) {
                sum += mixed(units.get(unit).hashCode()
                        + values.apply(unit).map(Fingerprint::mixed).sum());
            }
            return new Fingerprint(kind, HexFormat.of().toHexDigits((int) sum), units.size());
        }

        /** To the digits that survive any file. */
        public static LongStream rounded(double[] values) {
            return Arrays.stream(values).mapToLong(value -> Float.floatToIntBits((float) value + 0f));
        }

        // SplitMix64's finalizer.
        private static long mixed(long value) {
            long bits = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
            bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
            return bits ^ bits >>> 31;
        }

        @Override
        public String toString() {
            return kind + " " + digits + " of " + units + " units";
        }
    }
}
