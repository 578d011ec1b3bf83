package org.kineticising.knime.tests.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog without its window: the data that KNIME sends to the screen, and takes back on OK. */
@SuppressWarnings("restriction")
public record Dialog(WorkflowNode node, JsonNode content) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Dialog open(WorkflowNode node) throws IOException {
        JsonNode answer = JSON.readTree(services().callInitialDataService(NodeWrapper.of(node.container())));
        if (!answer.has("result")) {
            throw new AssertionError("The dialog did not open: " + answer);
        }
        return new Dialog(node, answer.get("result"));
    }

    private static DataServiceManager<NodeWrapper> services() {
        return NodeDialogManager.getInstance().getDataServiceManager();
    }

    /** The values in the dialog's controls, which may be changed before {@link #ok}. */
    public ObjectNode values() {
        return (ObjectNode) content.at("/data/model");
    }

    public List<JsonNode> controls() {
        return content.get("ui_schema").findParents("scope").stream()
                .filter(element -> element.path("type").asText().equals("Control"))
                .filter(element -> element.get("scope").asText().startsWith("#/properties/model"))
                .toList();
    }

    /** Whether the rule that KNIME sends to the screen shows an option, given the present values. */
    public boolean shows(String key) {
        JsonNode control = about(key, controls());
        return items(content.at("/ui_schema/elements")).stream()
                        .filter(section -> section.findParents("scope").contains(control))
                        .allMatch(this::isShown)
                && isShown(control);
    }

    private boolean isShown(JsonNode element) {
        JsonNode rule = element.path("rule");
        return rule.isMissingNode()
                || holds(rule.get("condition")) == rule.get("effect").asText().equals("SHOW");
    }

    private boolean holds(JsonNode condition) {
        return switch (condition.path("type").asText()) {
            case "AND" -> items(condition.get("conditions")).stream().allMatch(this::holds);
            case "OR" -> items(condition.get("conditions")).stream().anyMatch(this::holds);
            default -> {
                String pointer =
                        condition.path("scope").asText().replace("#", "").replace("/properties", "");
                yield matches(condition.get("schema"), content.get("data").at(pointer));
            }
        };
    }

    private static boolean matches(JsonNode schema, JsonNode value) {
        return schema.has("not")
                ? !matches(schema.get("not"), value)
                : schema.isEmpty() || schema.get("const").equals(value);
    }

    /** The values that a list offers. */
    public List<String> choices(String key) {
        return about(key, items(content.get("initialUpdates"))).findValuesAsText("id");
    }

    /** What a list shows for them. */
    public List<String> labels(String key) {
        return about(key, items(content.get("initialUpdates"))).findValuesAsText("text");
    }

    /** The limits of a number. */
    public JsonNode limits(String key) {
        return about(key, controls()).at("/options/validation");
    }

    private static JsonNode about(String key, List<JsonNode> elements) {
        String scope = "#" + ("/model/" + key).replace("/", "/properties/");
        return elements.stream()
                .filter(element -> element.get("scope").asText().equals(scope))
                .findFirst()
                .orElseThrow();
    }

    private static List<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    /** The names that the file chooser lists in a folder of this computer. */
    public List<String> browse(Path folder) throws IOException {
        ObjectNode request =
                JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1).put("method", "fileChooser.listItems");
        ArrayNode parameters = request.putArray("params").add("local").addNull().add(folder.toString());
        parameters.addObject().put("isWriter", false).putArray("extensions");
        if (KNIMEConstants.MINOR > 8) {
            parameters.addNull(); // the folder that paths are relative to
        }
        String answer = services().callRpcDataService(NodeWrapper.of(node.container()), request.toString());
        JsonNode items = JSON.readTree(answer).at("/result/folder/items");
        if (items.isMissingNode()) {
            throw new AssertionError("The chooser did not answer: " + answer);
        }
        return items.findValuesAsText("name");
    }

    public void ok() throws IOException {
        ObjectNode request = JSON.createObjectNode();
        request.set("data", content.get("data"));
        request.set("flowVariableSettings", content.get("flowVariableSettings"));
        String answer = services().callApplyDataService(NodeWrapper.of(node.container()), request.toString());
        if (!JSON.readTree(answer).path("isApplied").asBoolean()) {
            throw new AssertionError("The dialog did not close: " + answer);
        }
    }
}
