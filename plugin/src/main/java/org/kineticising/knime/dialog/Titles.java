package org.kineticising.knime.dialog;

import java.util.List;
import java.util.Optional;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Naming;
import org.knime.node.parameters.NodeParameters;

/** Has a step's messages call an option by the title of its control. */
public final class Titles implements Naming {
    private final List<Control> controls;

    public Titles(NodeParameters dialog) {
        controls = Control.in(dialog).flatMap(Control::leaves).toList();
    }

    /** A switch may be a choice in a list here. What has no control at all is a port, or belongs to another node. */
    @Override
    public String of(Key key) {
        return quoted(control(key)
                .map(Control::title)
                .or(() -> controls.stream()
                        .flatMap(control -> choice(control, key.name()).stream())
                        .findFirst())
                .orElse(key.words()));
    }

    @Override
    public String of(Key key, String value) {
        return control(key)
                .flatMap(control -> choice(control, value))
                .map(Titles::quoted)
                .orElseGet(() -> of(key) + " " + value);
    }

    private Optional<Control> control(Key key) {
        return controls.stream().filter(control -> control.isFor(key)).findFirst();
    }

    private static Optional<String> choice(Control control, String value) {
        return control.label(value).map(label -> control.title() + ": " + label);
    }

    private static String quoted(String title) {
        return "'" + title + "'";
    }
}
