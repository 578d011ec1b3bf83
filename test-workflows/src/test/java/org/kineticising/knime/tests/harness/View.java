package org.kineticising.knime.tests.harness;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/**
 * A node's view, as KNIME hands it to its browser.
 *
 * @param data the answer of the view's data service
 */
@SuppressWarnings("restriction")
public record View(String page, String data) {
    public static View open(WorkflowNode node) throws IOException {
        NodeViewManager views = NodeViewManager.getInstance();
        NodeWrapper wrapper = NodeWrapper.of(node.container());
        String data = views.getDataServiceManager().callInitialDataService(wrapper);
        var pages = views.getPageResourceManager();
        String address = pages.getBaseUrl() + pages.getPagePath(wrapper);
        try (InputStream page =
                pages.getPageResourceFromUrl(address).orElseThrow().getInputStream()) {
            return new View(new String(page.readAllBytes(), StandardCharsets.UTF_8), data);
        }
    }

    /** What the page puts in its own place. */
    public String report() throws IOException {
        return new ObjectMapper().readTree(data).required("result").asText();
    }
}
