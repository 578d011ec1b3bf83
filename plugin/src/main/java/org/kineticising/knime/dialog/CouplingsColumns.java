package org.kineticising.knime.dialog;

import org.kineticising.steps.layout.NetworkOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** How to read a table of couplings. */
@LoadDefaultsForAbsentFields
public class CouplingsColumns implements NodeParameters {
    // KNIME would list a subclass's controls last, and an edge is read from its source.
    interface Source {}

    @After(Source.class)
    interface Target {}

    @After(Target.class)
    interface Coupling {}

    @After(Coupling.class)
    interface Rest {}

    @Widget(title = "Target column", description = "Names the unit that receives. Its usual name is <i>target</i>.")
    @ChoicesProvider(ColumnPicker.Target.class)
    @Layout(Target.class)
    String targetColumn = ColumnChoices.USUAL;

    @Widget(
            title = "Field column",
            description = "Each target's own tendency to be active. Its usual name is <i>field</i>.")
    @ChoicesProvider(ColumnPicker.Field.class)
    @Layout(Rest.class)
    String fieldColumn = ColumnChoices.USUAL;

    @Widget(title = "Time column", description = "For a network that changes in time. Its usual name is <i>time</i>.")
    @ChoicesProvider(ColumnPicker.NetworkTime.class)
    @Persist(configKey = "timeColumn")
    @Layout(Rest.class)
    String networkTimeColumn = ColumnChoices.USUAL;

    @Widget(title = Splitting.TITLE, description = Splitting.DESCRIPTION)
    @Migration(Splitting.class)
    @Layout(Rest.class)
    boolean noSplit;

    public NetworkOptions options() {
        return Controls.read(this, NetworkOptions.OPTIONS);
    }
}
