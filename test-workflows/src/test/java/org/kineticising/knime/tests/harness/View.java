package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node's view without its window. */
@SuppressWarnings("restriction")
public final class View {
    private View() {}

    /** The page that KNIME serves, asked for as its editor does: the data, the page's address, and then the page. */
    public static String open(WorkflowNode node) throws IOException {
        NodeViewManager views = NodeViewManager.getInstance();
        NodeWrapper wrapper = NodeWrapper.of(node.container());
        assertThat(views.getDataServiceManager().callInitialDataService(wrapper))
                .contains("\"result\"");
        var pages = views.getPageResourceManager();
        String address = pages.getBaseUrl() + pages.getPagePath(wrapper);
        try (InputStream page =
                pages.getPageResourceFromUrl(address).orElseThrow().getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
