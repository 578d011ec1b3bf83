package org.kineticising.knime.dialog;

import java.util.Arrays;
import java.util.List;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * A drop-down list of a step's choices. The option holds text in the command line's spelling, because KNIME would
 * have a flow variable spell an enum's constant.
 */
public abstract class Choices<E extends Enum<E>> implements StringChoicesProvider {
    private final Class<E> type;

    protected Choices(Class<E> type) {
        this.type = type;
    }

    static Choices<?> of(Class<?> provider) {
        try {
            var constructor = provider.getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Choices<?>) constructor.newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalArgumentException(provider + " needs a constructor without arguments", failure);
        }
    }

    /** The constant's name with a capital, unless a list has better words. */
    protected String label(E choice) {
        return choice.name().charAt(0) + Spelling.of(choice).substring(1).replace('-', ' ');
    }

    final List<StringChoice> all() {
        return Arrays.stream(type.getEnumConstants())
                .map(choice -> new StringChoice(Spelling.of(choice), label(choice)))
                .toList();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return all();
    }
}
