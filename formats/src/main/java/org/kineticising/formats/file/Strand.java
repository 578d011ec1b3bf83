package org.kineticising.formats.file;

/**
 * Which of STAR's three counts suits a library, in the order of its columns.
 *
 * @since 0.3.0
 */
public enum Strand {
    /** Told from where the reads fell. A library in between is refused. */
    AUTO,
    UNSTRANDED,
    FORWARD,
    REVERSE
}
