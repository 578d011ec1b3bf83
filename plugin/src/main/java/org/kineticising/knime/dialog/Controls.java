package org.kineticising.knime.dialog;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.knime.node.parameters.NodeParameters;

/** Hands a dialog's values to a step, so that an option needs nothing here but its field. */
public final class Controls {
    private Controls() {}

    /** Sets each option from the group's own field of that name. The others keep their defaults. */
    public static <O> O read(NodeParameters group, OptionSet<O> declared) {
        O options = declared.defaults();
        for (Option<O, ?> option : declared.options()) {
            Control.in(group)
                    .filter(control -> control.isFor(option))
                    .forEach(control -> set(option, options, control.text()));
        }
        return options;
    }

    private static <O> void set(Option<O, ?> option, O options, String text) {
        if (text.isBlank() && option.text(options).isEmpty()) {
            return;
        }
        option.set(
                options,
                option.syntax().kind() == Syntax.Kind.LIST
                        ? Arrays.stream(text.split(",")).map(String::strip).collect(Collectors.joining(","))
                        : text);
    }
}
