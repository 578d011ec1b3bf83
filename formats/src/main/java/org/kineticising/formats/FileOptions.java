package org.kineticising.formats;

import org.kineticising.formats.csv.CsvOptions;

/** What the user has said about an input file. Whatever is blank or empty is detected. */
public final class FileOptions {
    public CsvOptions text = CsvOptions.DETECT;
    /** A workbook's sheet, a MATLAB variable, an NWB units table or a GEO platform, where a file has several. */
    public String part = "";
}
