package org.kineticising.knime.ports;

/**
 * Where a step's column lies in a KNIME row.
 *
 * @param column the index of KNIME's column
 * @param bit its place in a bit vector
 * @param length that vector's number of bits
 */
record CellSource(Kind kind, int column, int bit, int length) {
    enum Kind {
        ROW_ID,
        TEXT,
        NUMBER,
        BIT
    }
}
