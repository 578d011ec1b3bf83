package org.kineticising.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** How to read a table that holds either couplings or edges. */
@LoadDefaultsForAbsentFields
public final class NetworkColumns extends CouplingsColumns {
    @Widget(
            title = "Source column",
            description = "In a list of edges, the unit that sends. Its usual name is <i>source</i>.")
    @ChoicesProvider(ColumnPicker.Source.class)
    @Layout(Source.class)
    String sourceColumn = ColumnChoices.USUAL;

    @Widget(
            title = "Coupling column",
            description = "In a list of edges, the signed strength: usually <i>coupling</i> or <i>weight</i>.")
    @ChoicesProvider(ColumnPicker.Coupling.class)
    @Layout(Coupling.class)
    String couplingColumn = ColumnChoices.USUAL;
}
