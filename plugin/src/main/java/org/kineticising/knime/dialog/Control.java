package org.kineticising.knime.dialog;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kineticising.steps.run.Key;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;

/** One annotated field of a dialog. KNIME knows a dialog only by such fields, so this is where we read them too. */
record Control(NodeParameters group, Field field) {
    /** The fields of a group, whether they are controls or further groups. */
    static Stream<Control> in(NodeParameters group) {
        return Stream.<Class<?>>iterate(group.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Widget.class)
                        || NodeParameters.class.isAssignableFrom(field.getType()))
                .map(field -> new Control(group, field));
    }

    /** This control, or all that lie in this group. */
    Stream<Control> leaves() {
        return value() instanceof NodeParameters inner ? in(inner).flatMap(Control::leaves) : Stream.of(this);
    }

    /** Whether the field is named like the option, in camel case. */
    boolean isFor(Key key) {
        return field.isAnnotationPresent(Widget.class)
                && field.getName().equalsIgnoreCase(key.name().replace("-", ""));
    }

    String title() {
        return field.getAnnotation(Widget.class).title();
    }

    /** What the control's list shows for a choice, if it has that choice. */
    Optional<String> label(String choice) {
        return Optional.ofNullable(field.getAnnotation(ChoicesProvider.class))
                .filter(provider -> Choices.class.isAssignableFrom(provider.value()))
                .flatMap(provider -> Choices.of(provider.value()).all().stream()
                        .filter(offered -> offered.id().equals(choice))
                        .map(StringChoice::text)
                        .findFirst());
    }

    /** The value in the command line's spelling. It is empty where nothing is set. */
    String text() {
        return value() instanceof Optional<?> optional
                ? optional.map(String::valueOf).orElse("")
                : ColumnChoices.forStep(String.valueOf(value()));
    }

    private Object value() {
        try {
            field.setAccessible(true);
            return field.get(group);
        } catch (IllegalAccessException refused) {
            throw new IllegalStateException(refused);
        }
    }
}
