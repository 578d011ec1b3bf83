package org.kineticising.knime.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.core.data.StringValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultView;

/**
 * Serves the report as the node's view.
 *
 * <p>A node and its pasted copies share one page, which is not told whom it is for. So the page is only a script that
 * asks KNIME for its node's data, and the data are the report from that node's output.
 */
@SuppressWarnings("restriction")
final class ReportView {
    private static final String NOT_RUN = "<!DOCTYPE html><p>Run the node to see its report.</p>";
    /** After the port for flow variables. */
    private static final int PORT = 1;

    private ReportView() {}

    /** In a KNIME whose views differ, the node has none, but still runs and saves its file. */
    static DefaultNode addTo(DefaultNode node) {
        try {
            return node.addView(view -> Internal.declare(view));
        } catch (LinkageError absent) {
            NodeLogger.getLogger(ReportView.class)
                    .warn("Network Report has no view in this KNIME. Open the file of 'Save as' instead.", absent);
            return node;
        }
    }

    private static String page() {
        try (InputStream script = ReportView.class.getResourceAsStream("view.js")) {
            return "<!DOCTYPE html><meta charset=\"utf-8\"><p>Loading the report.</p><script>"
                    + new String(script.readAllBytes(), StandardCharsets.UTF_8) + "</script>";
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String report() {
        if (NodeContext.getContext().getNodeContainer().getOutPort(PORT).getPortObject()
                instanceof BufferedDataTable table) {
            try (RowCursor rows = table.cursor()) {
                return rows.forward().<StringValue>getValue(0).getStringValue();
            }
        }
        return NOT_RUN;
    }

    /** KNIME's {@link Page} has no public form, so no other class may name it. */
    private static final class Internal {
        static DefaultView declare(DefaultView.RequireViewParameters view) {
            Page.StringSupplier content = ReportView::page;
            return view.withoutParameters()
                    .description("The network, its evidence and the doubts about it.")
                    .page(page -> page.fromString(content).relativePath("report.html"))
                    .initialData(data -> data.data(input -> report()));
        }
    }
}
