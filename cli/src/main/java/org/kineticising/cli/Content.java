package org.kineticising.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.csv.CsvWriter;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.table.Table;

/** What goes into one output file. */
interface Content {
    void write(OutputStream out, Work work) throws IOException;

    static Content of(Table table) {
        return (out, work) -> CsvWriter.write(table, out, work);
    }

    static Content of(Picture picture) {
        return (out, work) -> out.write(picture.png());
    }

    static List<Content> ofAll(Table... tables) {
        return Arrays.stream(tables).map(Content::of).toList();
    }
}
