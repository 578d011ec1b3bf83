package org.kineticising.steps.view.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.method.scan.Scanned;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.view.Placement;

/**
 * All that a report shows, which its script reads as JSON. The types in report.js describe that.
 *
 * @param listed with the edges that the slider can reach
 * @param modules of the units as the placement numbers them
 */
public record Contents(
        String title,
        List<String> doubts,
        String caveat,
        String methods,
        NetworkTable listed,
        Placement placement,
        int[] modules,
        List<Excerpt> excerpts,
        Map<Scope, Map<Integer, LagCounts>> evidence) {
    private static final MathContext DIGITS = new MathContext(4);

    /** An edge of one of the networks, whose units are numbered from the first on. */
    public record Edge(Graph graph, int first, int number) {}

    /** Those that are called come first. */
    public static Stream<Edge> surestFirst(List<Graph> graphs) {
        return IntStream.range(0, graphs.size())
                .boxed()
                .flatMap(index -> {
                    int first = Placement.first(graphs, index);
                    return graphs.get(index).edges().mapToObj(edge -> new Edge(graphs.get(index), first, edge));
                })
                .sorted(Comparator.comparing((Edge edge) -> !edge.graph.isCalled(edge.number))
                        .thenComparingDouble(edge -> edge.graph.number(Graph.Q, edge.number))
                        .thenComparingDouble(edge -> -edge.graph.strength(edge.number)));
    }

    /** What tells the networks apart. */
    static String noun(List<Graph> graphs) {
        List<Scope.Key> keys = Scope.Key.NAMED.stream()
                .filter(key -> graphs.stream()
                        .anyMatch(graph -> !graph.scope().get(key).isEmpty()))
                .toList();
        return keys.size() == 1 ? keys.get(0).column() : "network";
    }

    private List<String> columns() {
        return listed.graphs().get(0).attributes().list().stream()
                .filter(column -> !column.isText() && !column.name().equals(Graph.TIME_STEP))
                .map(Attribute::name)
                .toList();
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("title", title);
            json.writeFieldName("doubts");
            json.writeArray(doubts.toArray(String[]::new), 0, doubts.size());
            json.writeStringField("caveat", caveat);
            json.writeStringField("methods", methods);
            json.writeStringField("noun", noun(listed.graphs()));
            json.writeNumberField("level", Graph.level(listed.graphs()).orElse(1));
            json.writeFieldName("columns");
            json.writeArray(columns().toArray(String[]::new), 0, columns().size());
            writeUnits(json);
            writeEdges(json);
            json.writeArrayFieldStart("recordings");
            for (Excerpt excerpt : excerpts) {
                writeOverview(json, excerpt);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // No name can then end the element that holds the data.
        return text.toString().replace("<", "\\u003c");
    }

    private void writeUnits(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("units");
        int id = 0;
        for (Graph graph : listed.graphs()) {
            for (String name : graph.units().names()) {
                Point2D point = placement.points().get(id);
                json.writeStartObject();
                json.writeNumberField("module", modules[id]);
                json.writeNumberField("id", id++);
                json.writeStringField("name", name);
                json.writeStringField("network", graph.scope().label());
                write(json, "at", point.getX(), point.getY());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeEdges(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("edges");
        List<String> columns = columns();
        for (Edge edge : surestFirst(listed.graphs()).toList()) {
            Graph graph = edge.graph;
            json.writeStartObject();
            json.writeNumberField("source", edge.first + graph.source(edge.number));
            json.writeNumberField("target", edge.first + graph.target(edge.number));
            json.writeBooleanField(Graph.CALLED, graph.isCalled(edge.number));
            json.writeBooleanField(Graph.DIRECTED, graph.isDirected(edge.number));
            json.writeStringField(Graph.DOUBT, graph.doubt(edge.number));
            json.writeObjectFieldStart("values");
            for (String column : columns) {
                double value = graph.number(column.toLowerCase(Locale.ROOT), edge.number);
                if (Double.isFinite(value)) {
                    json.writeNumberField(column, value);
                }
            }
            json.writeEndObject();
            LagCounts counts = evidence.getOrDefault(graph.scope(), Map.of()).get(graph.positions()[edge.number]);
            if (counts != null) {
                json.writeObjectFieldStart("evidence");
                json.writeStringField("unit", counts.unit());
                json.writeBooleanField(
                        "betweenBursts", counts.fitted().length > 0 && Scanned.isBetweenBursts(graph, edge.number));
                write(json, "lags", counts.lags()[0], counts.lags()[counts.lags().length - 1]);
                write(json, "counts", counts.counts());
                write(json, "baseline", counts.baseline());
                write(json, "fitted", counts.fitted());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeOverview(JsonGenerator json, Excerpt excerpt) throws IOException {
        Overview recording = excerpt.overview();
        json.writeStartObject();
        json.writeStringField("account", recording.account());
        json.writeStringField("axis", recording.axis());
        json.writeStringField("quantity", recording.quantity());
        write(json, "times", recording.times());
        json.writeFieldName("breaks");
        json.writeArray(recording.breaks(), 0, recording.breaks().length);
        json.writeArrayFieldStart("courses");
        for (Map.Entry<Overview.Name, double[]> course : recording.courses().entrySet()) {
            json.writeStartObject();
            Scope own = excerpt.scope().with(Scope.Key.WELL, course.getKey().well());
            json.writeStringField(
                    "network",
                    excerpt.evidence().keySet().stream()
                            .filter(own::agrees)
                            .findFirst()
                            .orElse(own)
                            .label());
            json.writeStringField("name", course.getKey().unit());
            write(json, "values", course.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** What is only drawn needs few digits. Whole numbers keep all of theirs. */
    private static void write(JsonGenerator json, String name, double... values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            if (!Double.isFinite(value)) {
                json.writeNull();
            } else {
                json.writeNumber(Numbers.format(
                        Math.abs(value) >= 1000 ? Math.rint(value) : new BigDecimal(value, DIGITS).doubleValue()));
            }
        }
        json.writeEndArray();
    }
}
