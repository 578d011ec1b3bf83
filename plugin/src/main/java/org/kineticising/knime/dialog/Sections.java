package org.kineticising.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The headings of the dialogs. A node's own options come first, without one. */
public interface Sections {
    @Section(title = "Input table")
    interface Input {}

    @Section(title = "If the file is misread")
    @After(Input.class)
    @Advanced
    interface File {}

    @Section(title = "Columns of the network")
    @After(File.class)
    @Advanced
    interface Network {}

    @Section(title = "Columns of the true network")
    @After(Network.class)
    @Advanced
    interface Truth {}

    @Section(title = "If the recording is spikes")
    @After(Truth.class)
    @Advanced
    interface Spikes {}

    @Section(title = "If the recording is levels or patterns")
    @After(Spikes.class)
    @Advanced
    interface Series {}

    @Section(title = "Output")
    @After(Series.class)
    interface Output {}
}
