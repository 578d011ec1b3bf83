package org.kineticising.knime.infer;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Some amounts of shrinkage, and whichever other one a saved workflow holds. */
final class Shrinkages implements StringChoicesProvider {
    private static final List<StringChoice> OFFERED = List.of(
            new StringChoice("0", "None"),
            new StringChoice("auto", "Chosen from the data"),
            new StringChoice("0.05", "Light (0.05)"),
            new StringChoice("0.2", "Medium (0.2)"),
            new StringChoice("0.5", "Strong (0.5)"));

    private Supplier<String> current;

    static final class Current implements ParameterReference<String> {}

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        current = initializer.getValueSupplier(Current.class);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        String value = current.get();
        return OFFERED.stream().anyMatch(choice -> choice.id().equals(value))
                ? OFFERED
                : Stream.concat(OFFERED.stream(), Stream.of(StringChoice.fromId(value)))
                        .toList();
    }
}
