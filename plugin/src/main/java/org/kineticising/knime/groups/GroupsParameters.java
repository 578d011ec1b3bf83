package org.kineticising.knime.groups;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kineticising.formats.ReadTable;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.files.Chooser;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Groups;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class GroupsParameters implements StepParameters {
    @Section(title = "Plate map or design")
    interface Design {}

    @Section(title = "Comparison")
    @After(Design.class)
    interface Comparison {}

    @Layout(Design.class)
    Chooser.SideTable design = new Chooser.SideTable();

    @Widget(title = "Column of groups", description = """
            Such as treatment or genotype, in the design or in the measures.
            """)
    @TextInputWidget(placeholder = "Such as treatment")
    @Layout(Comparison.class)
    String by = "";

    @Widget(title = "Control group", description = """
            The group that the others are compared with. If this is empty: one named like a control, or else the
            first.
            """)
    @TextInputWidget(placeholder = "Found by its name, such as vehicle")
    @Layout(Comparison.class)
    String control = "";

    @Widget(title = "Column of replicates", description = """
            The unit of replication, such as plate or animal. Several, with commas between, make one name. If this
            is empty, each row counts. If each file is a plate, it is <i>recording</i>.
            """)
    @TextInputWidget(placeholder = "Such as plate, animal or recording")
    @Layout(Comparison.class)
    String replicate = "";

    @Widget(title = "Column to compare separately by", description = """
            A column such as day or dose. The groups are compared for each of its values.
            """)
    @TextInputWidget(placeholder = "Optional, such as day or dose")
    @Layout(Comparison.class)
    String within = "";

    @Widget(title = "Measures, with commas between", description = """
            The columns to compare, with commas between. Fewer give a smaller q. If this is empty, all are.
            """)
    @TextInputWidget(placeholder = "All")
    @Layout(Comparison.class)
    String measures = "";

    private Groups.Options options() {
        return Controls.read(this, Groups.OPTIONS);
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        // A file is not read until the node runs, and any column may be in it.
        Table comparisons =
                Groups.preview(design.isChosen() ? List.of() : tables(inputs), connected(inputs), options());
        return List.of(Output.table(comparisons), Output.picture(), Output.drawing(""));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        Optional<Table> plan = design.or(connected(inputs), (path, file) -> ReadTable.open(path, file, context));
        Groups.Result result = Groups.run(tables(inputs), plan, options(), context);
        return List.of(
                Output.table(result.comparisons()),
                Output.picture(result.figure()),
                Output.drawing(result.figure().svg()));
    }

    private static List<Table> tables(Inputs inputs) {
        return Stream.concat(
                        Stream.of(inputs.table(0, "the table of measures")),
                        inputs.optional(2, "the second table of measures").stream())
                .toList();
    }

    private static Optional<Table> connected(Inputs inputs) {
        return inputs.optional(1, "the design table");
    }
}
