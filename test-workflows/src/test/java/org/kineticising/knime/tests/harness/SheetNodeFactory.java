package org.kineticising.knime.tests.harness;

import org.knime.core.data.container.DataContainerSettings;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A node that puts out a given table. Its columns get no domains, so a node that relied on them would fail. */
final class SheetNodeFactory extends DefaultNodeFactory {
    SheetNodeFactory(Sheet sheet) {
        super(DefaultNode.create()
                .name("Test table")
                .icon("")
                .shortDescription("A table of a test.")
                .fullDescription("A table of a test.")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", "The table."))
                .model(model -> model.withoutParameters()
                        .configure((input, output) -> output.setOutSpec(0, sheet.spec()))
                        .execute((input, output) -> write(sheet, input, output))));
    }

    private static void write(Sheet sheet, ExecuteInput input, ExecuteOutput output) {
        var settings = DataContainerSettings.builder().withDomainUpdate(false).build();
        var container = input.getExecutionContext().createDataContainer(sheet.spec(), settings);
        sheet.rows().forEach(container::addRowToTable);
        container.close();
        output.setOutData(0, container.getTable());
    }
}
