package org.kineticising.knime.ports;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.Recording;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** What a step gives for one output port. */
public sealed interface Output permits TableOutput, PictureOutput, SvgOutput, UnknownOutput {
    /** In a preview, a table whose columns only the rows will tell. */
    Output UNKNOWN = new UnknownOutput();

    static List<Output> tables(Table... tables) {
        return Arrays.stream(tables).map(Output::table).toList();
    }

    static Output table(Table table) {
        return patterns(table, false);
    }

    /** @param packed whether the spins go into one column of bit vectors */
    static Output patterns(Table table, boolean packed) {
        return new TableOutput(table, packed);
    }

    /** A table of one cell. */
    static Output text(String column, String text) {
        return table(new ComputedTable(List.of(Column.text(column)), 1, (row, cells) -> cells.text(text)));
    }

    /** The three outputs of a reader. */
    static List<Output> recording(Recording recording) {
        return List.of(table(recording.data()), table(recording.unitInfo()), text("understood", recording.account()));
    }

    static Output picture(Picture picture) {
        return new PictureOutput(picture);
    }

    /** A picture that is yet to be drawn. */
    static Output picture() {
        return picture(new Picture(new byte[0]));
    }

    /** @param svg empty in a preview */
    static Output drawing(String svg) {
        return new SvgOutput(svg);
    }

    PortObjectSpec spec();

    PortObject write(ExecutionContext execution, Work work);
}
