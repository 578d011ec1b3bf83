package org.kineticising.knime.report;

import org.knime.core.data.StringValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultView;

/**
 * Serves the report as the node's view. KNIME's {@link Page} has no public form, so no other class may name it.
 *
 * <p>A page is not told which node it is for. But KNIME asks for a view's data before it loads the page, and does
 * tell that. The report is then taken from the node's output, which is saved with the workflow.
 */
@SuppressWarnings("restriction")
final class ReportView {
    private static final String NOT_RUN = "<!DOCTYPE html><p>Run the node to see its report.</p>";
    /** After the port for flow variables. */
    private static final int PORT = 1;

    private volatile String html = NOT_RUN;

    DefaultView declare(DefaultView.RequireViewParameters view) {
        Page.StringSupplier content = () -> html;
        return view.withoutParameters()
                .description("The network, its evidence and the doubts about it.")
                .page(page -> page.fromString(content).relativePath("report.html"))
                .initialData(data -> data.data(input -> load()));
    }

    private String load() {
        if (NodeContext.getContext().getNodeContainer().getOutPort(PORT).getPortObject()
                instanceof BufferedDataTable table) {
            try (RowCursor rows = table.cursor()) {
                html = rows.forward().<StringValue>getValue(0).getStringValue();
            }
        } else {
            html = NOT_RUN;
        }
        return "";
    }
}
