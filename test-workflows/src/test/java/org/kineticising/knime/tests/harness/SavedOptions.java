package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Compares the options in a workflow's files with what a node makes of them. */
public final class SavedOptions {
    private SavedOptions() {}

    /** Each saved entry must still be there, with its value, once the dialog has loaded and stored it. */
    public static void assertKept(WorkflowNode node) throws Exception {
        Map<String, String> saved;
        try (InputStream file = Files.newInputStream(node.settingsFile())) {
            saved = entries((NodeSettings) NodeSettings.loadFromXML(file).getNodeSettings("model"));
        }
        Dialog.open(node).ok();
        assertThat(entries(node.settings())).containsAllEntriesOf(saved);
    }

    /** The values by their keys, in which a slash leads into a group. */
    public static Map<String, String> entries(NodeSettings settings) throws InvalidSettingsException {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String key : settings.keySet()) {
            if (settings.getEntry(key) instanceof NodeSettings group) {
                entries(group).forEach((inner, value) -> entries.put(key + "/" + inner, value));
            } else {
                entries.put(key, settings.getEntry(key).toStringValue());
            }
        }
        return entries;
    }
}
