package org.kineticising.formats.csv;

import java.nio.charset.Charset;
import java.util.Optional;

/** What the user has said about the input files. Whatever is empty is detected. */
public record CsvOptions(Optional<Charset> encoding, Optional<Decimal> decimal, Optional<Boolean> header) {
    public static final CsvOptions DETECT = new CsvOptions(Optional.empty(), Optional.empty(), Optional.empty());

    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }
}
