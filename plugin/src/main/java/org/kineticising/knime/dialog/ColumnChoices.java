package org.kineticising.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The columns of all inputs, since a group of options serves different ports in different nodes. */
class ColumnChoices implements StringChoicesProvider {
    @Override
    public List<String> choices(NodeParametersInput input) {
        return Arrays.stream(input.getInTableSpecs())
                .filter(Objects::nonNull)
                .flatMap(spec -> Arrays.stream(spec.getColumnNames()))
                .distinct()
                .toList();
    }

    /** With a blank first choice, which has the step look for the usual name. */
    static final class OrUsual extends ColumnChoices {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice("", "(the usual name)")), super.computeState(input).stream())
                    .toList();
        }
    }
}
