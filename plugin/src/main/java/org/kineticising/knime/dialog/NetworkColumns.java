package org.kineticising.knime.dialog;

import org.kineticising.steps.layout.NetworkOptions;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** How to read a table that holds either couplings or edges. */
@LoadDefaultsForAbsentFields
public final class NetworkColumns extends CouplingsColumns {
    @Widget(
            title = "Source column",
            description = "In a list of edges, the unit that sends. Its usual name is <i>source</i>.")
    @ChoicesProvider(ColumnChoices.OrUsual.class)
    String sourceColumn = DEFAULTS.sourceColumn;

    @Widget(
            title = "Coupling column",
            description = "In a list of edges, the signed strength: usually <i>coupling</i> or <i>weight</i>.")
    @ChoicesProvider(ColumnChoices.OrUsual.class)
    String couplingColumn = DEFAULTS.couplingColumn;

    @Override
    public NetworkOptions options() {
        NetworkOptions options = super.options();
        options.sourceColumn = sourceColumn;
        options.couplingColumn = couplingColumn;
        return options;
    }
}
