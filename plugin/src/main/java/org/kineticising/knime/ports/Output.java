package org.kineticising.knime.ports;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.table.Table;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** What a step gives for one output port. */
public sealed interface Output permits TableOutput, PictureOutput, UnknownOutput {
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

    static Output picture(Picture picture) {
        return new PictureOutput(picture);
    }

    /** A picture that is yet to be drawn. */
    static Output picture() {
        return picture(new Picture(new byte[0]));
    }

    PortObjectSpec spec();

    PortObject write(ExecutionContext execution, Work work);
}
