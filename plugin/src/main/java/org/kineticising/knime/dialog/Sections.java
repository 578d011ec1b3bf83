package org.kineticising.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The headings of the dialogs. A node's own options come first, without one. */
public interface Sections {
    @Section(title = "Input table")
    interface Input {}

    @Section(title = "Columns of the network")
    @After(Input.class)
    @Advanced
    interface Network {}

    @Section(title = "Columns of the true network")
    @After(Network.class)
    @Advanced
    interface Truth {}

    @Section(title = "Output")
    @After(Truth.class)
    interface Output {}
}
