package org.kineticising.knime.tests.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.workflow.ConnectionContainer;

/** A workflow as boxes and arrows, in SVG. The nodes stand as they were saved, and an arrow is named by its input. */
final class Diagram {
    private static final int WIDTH = 196;
    private static final int HEIGHT = 62;
    private static final int COLUMN = 330;
    private static final int ROW = 104;
    private static final int MARGIN = 12;
    /** By source, so that wires that cross can be followed. */
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#555", "#cc79a7");

    private static final String STYLE = """
            <style>text{font:12px sans-serif;fill:#555} .name{font-weight:bold;font-size:11px;fill:#111}
            .port{font-size:10px;text-anchor:end} rect{fill:#f4f6f8;stroke:#789}
            .wire{fill:none;stroke-width:1.4;marker-end:url(#tip)}</style>
            <marker id="tip" markerWidth="7" markerHeight="6" refX="7" refY="3" orient="auto">
            <path d="M0 0L7 3L0 6z" fill="#789"/></marker>
            """;

    private final Workflow workflow;
    private final StringBuilder svg = new StringBuilder();

    private Diagram(Workflow workflow) {
        this.workflow = workflow;
    }

    static String of(Workflow workflow) throws IOException {
        return new Diagram(workflow).draw();
    }

    private String draw() throws IOException {
        int width = workflow.nodes().stream().mapToInt(this::left).max().orElseThrow() + WIDTH + MARGIN;
        int height = workflow.nodes().stream().mapToInt(this::top).max().orElseThrow() + ROW - MARGIN;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\">",
                width, height);
        svg.append(STYLE);
        add("<path d=\"M0 0H%dV%dH0z\" fill=\"white\"/>", width, height);
        for (WorkflowNode node : workflow.nodes()) {
            box(node);
            wires(node);
        }
        return svg + "</svg>\n";
    }

    private void box(WorkflowNode node) throws IOException {
        int x = left(node);
        int y = top(node);
        add("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\"/>", x, y, WIDTH, HEIGHT);
        add(
                "<text x=\"%d\" y=\"%d\" class=\"name\">%s</text>",
                x + 9, y + 22, node.container().getName());
        add("<text x=\"%d\" y=\"%d\">%s</text>", x + 32, y + 46, node.label());
        if (Stream.of(OurNode.values()).anyMatch(node::is)) {
            try (InputStream icon = node.container().getIcon().openStream()) {
                add(
                        "<image x=\"%d\" y=\"%d\" width=\"16\" height=\"16\" href=\"data:image/png;base64,%s\"/>",
                        x + 9, y + 34, Base64.getEncoder().encodeToString(icon.readAllBytes()));
            }
        }
    }

    private void wires(WorkflowNode target) {
        List<ConnectionContainer> wires = workflow.manager().getIncomingConnectionsFor(target.id()).stream()
                .sorted(Comparator.comparingInt(ConnectionContainer::getDestPort))
                .toList();
        for (int index = 0; index < wires.size(); index++) {
            var source = new WorkflowNode(workflow, wires.get(index).getSource());
            int start = left(source) + WIDTH;
            int end = left(target);
            int to = top(target) + HEIGHT * (2 * index + 1) / (2 * wires.size());
            int from = top(source) + HEIGHT - 20;
            String route = "H" + (start + 16) + "V" + to;
            if (end - start > COLUMN) {
                // It passes a column, in the gap under its source's row.
                from = top(source) + HEIGHT - 6;
                route = "h8V" + (top(source) + HEIGHT + 14) + "H" + (end - COLUMN + WIDTH + 26) + "V" + to;
            } else if (top(source) == top(target)) {
                from = to;
            }
            add(
                    "<path class=\"wire\" stroke=\"%s\" d=\"M%d %d%sH%d\"/>",
                    COLOURS.get(workflow.nodes().indexOf(source) % COLOURS.size()), start, from, route, end);
            add(
                    "<text x=\"%d\" y=\"%d\" class=\"port\">%s</text>",
                    end - 12,
                    to - 4,
                    target.container().getInPort(wires.get(index).getDestPort()).getPortName());
        }
    }

    private int left(WorkflowNode node) {
        return MARGIN + COLUMN * rank(node, 0);
    }

    private int top(WorkflowNode node) {
        return MARGIN + ROW * rank(node, 1);
    }

    /** How many columns (axis 0) or rows (1) come before the node's. */
    private int rank(WorkflowNode node, int axis) {
        return (int) workflow.nodes().stream()
                .mapToInt(other -> place(other, axis))
                .filter(other -> other < place(node, axis))
                .distinct()
                .count();
    }

    private static int place(WorkflowNode node, int axis) {
        return node.container().getUIInformation().getBounds()[axis];
    }

    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
