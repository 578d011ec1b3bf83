package org.kineticising.steps.read.network;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.kineticising.engine.contrast.Estimate;
import org.kineticising.engine.contrast.ScannedResponse;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** The columns of the scan's edges that describe each response beyond its coupling, by row. */
public final class ResponseColumns {
    public static final String SIZE = "size";
    public static final String SIZE_ERROR = "size_error";
    public static final String BASELINE_RATE = "baseline_rate";
    public static final String CHANCE_COUNT = "chance_count";
    public static final String ARTEFACT = "artefact";

    private static final List<String> NUMBERS = List.of(SIZE, SIZE_ERROR, BASELINE_RATE, CHANCE_COUNT);

    private final List<Doubles> values =
            Stream.generate(Doubles::new).limit(NUMBERS.size()).toList();
    private final BitSet marked = new BitSet();

    /** The table must have all the columns. */
    public ResponseColumns(Table table, Context context) {
        Header header = new Header(table);
        int[] columns = NUMBERS.stream().mapToInt(header::find).toArray();
        int artefact = header.find(ARTEFACT);
        try (Reading reading = new Reading(table, context)) {
            for (int row = 0; reading.next(); row++) {
                reading.budget(12 * columns.length);
                for (int index = 0; index < columns.length; index++) {
                    values.get(index).add(reading.optionalNumber(columns[index]));
                }
                marked.set(row, artefact >= 0 && !reading.rows().isMissing(artefact));
            }
        }
    }

    /** Those of the columns that a table lacks. */
    public static List<String> missing(Table table) {
        Header header = new Header(table);
        return NUMBERS.stream().filter(name -> !header.has(name)).toList();
    }

    public int rows() {
        return values.get(0).size();
    }

    /** Whether spike sorting left a mark on the pair. */
    public boolean marked(int row) {
        return marked.get(row);
    }

    public ScannedResponse response(int row, Estimate estimate, double delay) {
        return new ScannedResponse(
                estimate,
                delay,
                values.get(0).get(row),
                values.get(1).get(row),
                values.get(2).get(row),
                values.get(3).get(row));
    }
}
