package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Changes one entry of a node's settings, as its dialog would. */
final class SettingsEditor {
    private SettingsEditor() {}

    /** A slash in the key leads into a group. The entry must exist, so that a misspelt key fails the test. */
    static void set(NodeSettings settings, String key, Object value) throws InvalidSettingsException {
        int slash = key.indexOf('/');
        if (slash >= 0) {
            set(settings.getNodeSettings(key.substring(0, slash)), key.substring(slash + 1), value);
            return;
        }
        assertThat(settings.keySet()).contains(key);
        switch (settings.getEntry(key).getType()) {
            case xint -> settings.addInt(key, ((Number) value).intValue());
            case xlong -> settings.addLong(key, ((Number) value).longValue());
            case xdouble -> settings.addDouble(key, ((Number) value).doubleValue());
            case xboolean -> settings.addBoolean(key, (Boolean) value);
            case config -> settings.addStringArray(key, (String[]) value);
            default -> settings.addString(key, (String) value);
        }
        // An option that may be left out has a tick box of its own.
        if (settings.containsKey(key + "_is_present")) {
            settings.addBoolean(key + "_is_present", true);
        }
    }
}
