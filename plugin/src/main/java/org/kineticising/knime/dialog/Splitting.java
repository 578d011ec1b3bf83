package org.kineticising.knime.dialog;

import org.knime.node.parameters.migration.DefaultProvider;

/** The control of every input table that turns off its splitting by recording, well and epoch. */
public final class Splitting implements DefaultProvider<Boolean> {
    public static final String TITLE = "Ignore recording, well and epoch";
    public static final String DESCRIPTION = """
            Otherwise each part that these columns, or a Loop End's <i>Iteration</i>, tell apart is taken by itself. A
            scan and a list of edges still keep wells apart. It is ticked in nodes that were saved before version 0.3.0.
            """;

    /** For settings that lack the control, so that an old node splits only as it did. */
    @Override
    public Boolean getDefault() {
        return true;
    }
}
