package org.kineticising.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The columns of all inputs, since a group of options serves different ports in different nodes. */
class ColumnChoices implements StringChoicesProvider {
    /** Stands for the step's blank name, which a list would show as nothing being selected. */
    static final String USUAL = "<usual>";

    static String forStep(String choice) {
        return USUAL.equals(choice) ? "" : choice;
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return Arrays.stream(input.getInTableSpecs())
                .filter(Objects::nonNull)
                .flatMap(spec -> Arrays.stream(spec.getColumnNames()))
                .distinct()
                .toList();
    }
}
