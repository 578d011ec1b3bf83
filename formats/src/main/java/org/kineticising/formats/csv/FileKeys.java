package org.kineticising.formats.csv;

import org.kineticising.steps.run.Key;

/** The readers' options as the packages of the formats name them in messages, since they cannot see the readers. */
public final class FileKeys {
    public static final Key ALL_REGIONS = new Key("all-regions", "");
    public static final Key DECIMAL = new Key("decimal", "");
    public static final Key ENCODING = new Key("encoding", "");
    public static final Key HEADER = new Key("header", "");
    public static final Key INTERVALS = new Key("intervals", "");
    public static final Key SHEET = new Key("sheet", "");
    public static final Key STRAND = new Key("strand", "");
    public static final Key UNITS_AS = new Key("units-as", "");
    public static final Key VARIABLE = new Key("variable", "");

    private FileKeys() {}
}
