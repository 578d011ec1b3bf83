package org.kineticising.steps.view.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.Scan;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.view.Placement;

/**
 * All that a report shows, which its script reads as JSON. The types in report.js describe that.
 *
 * @param listed the edges that the slider can reach, the surest first
 */
public record Contents(
        String title,
        List<String> doubts,
        String caveat,
        String methods,
        Edges listed,
        Placement placement,
        Map<Integer, Integer> modules,
        Optional<Overview> overview,
        Map<Scan.Pair, LagCounts> evidence) {
    private static final MathContext DIGITS = new MathContext(4);

    public static Scan.Pair pair(Edges edges, int edge) {
        return new Scan.Pair(
                edges.well(edge),
                edges.label(edges.pair(edge).source()),
                edges.label(edges.pair(edge).target()));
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
            json.writeNumberField("level", FalseDiscovery.LEVEL);
            json.writeFieldName("columns");
            json.writeArray(
                    listed.statistics().stream().map(Statistic::column).toArray(String[]::new),
                    0,
                    listed.statistics().size());
            writeUnits(json);
            writeEdges(json);
            if (overview.isPresent()) {
                writeOverview(json, overview.get());
            }
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // No name can then end the element that holds the data.
        return text.toString().replace("<", "\\u003c");
    }

    private void writeUnits(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("units");
        for (Map.Entry<Integer, Point2D> unit : placement.points().entrySet()) {
            json.writeStartObject();
            json.writeNumberField("id", unit.getKey());
            json.writeStringField("name", listed.label(unit.getKey()));
            json.writeStringField("well", listed.wells().of(unit.getKey()));
            json.writeNumberField("module", modules.getOrDefault(unit.getKey(), 0));
            write(json, "at", unit.getValue().getX(), unit.getValue().getY());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeEdges(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("edges");
        for (int edge = 0; edge < listed.count(); edge++) {
            json.writeStartObject();
            json.writeNumberField("source", listed.pair(edge).source());
            json.writeNumberField("target", listed.pair(edge).target());
            json.writeStringField("doubt", listed.doubt(edge));
            json.writeObjectFieldStart("values");
            for (Statistic statistic : listed.statistics()) {
                if (Double.isFinite(listed.value(statistic, edge))) {
                    json.writeNumberField(statistic.column(), listed.value(statistic, edge));
                }
            }
            json.writeEndObject();
            LagCounts counts = evidence.get(pair(listed, edge));
            if (counts != null) {
                json.writeObjectFieldStart("evidence");
                json.writeStringField("unit", counts.unit());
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

    private static void writeOverview(JsonGenerator json, Overview recording) throws IOException {
        json.writeObjectFieldStart("recording");
        json.writeStringField("account", recording.account());
        json.writeStringField("axis", recording.axis());
        json.writeStringField("quantity", recording.quantity());
        write(json, "times", recording.times());
        json.writeFieldName("breaks");
        json.writeArray(recording.breaks(), 0, recording.breaks().length);
        json.writeArrayFieldStart("courses");
        for (Map.Entry<Overview.Name, double[]> course : recording.courses().entrySet()) {
            json.writeStartObject();
            json.writeStringField("well", course.getKey().well());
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
