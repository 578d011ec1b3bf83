package org.kineticising.steps.analysis;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A network for Cytoscape and Gephi: one graph, whose nodes and edges carry the columns of our tables. */
public final class GraphMl {
    private final XMLStreamWriter xml;
    private final Set<String> taken = new HashSet<>();

    private GraphMl(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** A unit in each scope is a node of its own. */
    public static String of(NetworkTable networks) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new GraphMl(xml).write(networks);
            xml.close();
        } catch (XMLStreamException failure) {
            throw new IllegalStateException(failure);
        }
        return text + "\n";
    }

    private void write(NetworkTable networks) throws XMLStreamException {
        Table units = networks.stack(graph -> graph.units().toTable());
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        // Cytoscape shows "name", and Gephi "label" and "weight".
        key("node", Column.text("name"));
        key("node", Column.text("label"));
        for (Column column : units.columns()) {
            key("node", column);
        }
        Map<String, String> ids = new HashMap<>();
        for (Attribute column : ofEdges(networks.graphs().get(0))) {
            ids.put(column.name(), key("edge", column.column()));
        }
        start("graph");
        xml.writeAttribute("edgedefault", "directed");
        BiFunction<Graph, Integer, String> names = networks.distinctNames();
        List<Graph> graphs = networks.graphs();
        try (Rows rows = units.rows()) {
            for (int index = 0; index < graphs.size(); index++) {
                for (int unit = 0; unit < graphs.get(index).units().size() && rows.next(); unit++) {
                    node(id(index, unit), names.apply(graphs.get(index), unit), units.columns(), rows);
                }
            }
        }
        for (int index = 0; index < graphs.size(); index++) {
            edges(graphs.get(index), index, ids);
        }
        xml.writeEndDocument();
    }

    private static List<Attribute> ofEdges(Graph graph) {
        return Attributes.of(Attribute.number("weight", graph::strength), Attribute.text(Graph.DOUBT, graph::doubt))
                .with(graph.attributes())
                .with(Attribute.number("weight", graph::strength))
                .list();
    }

    private void start(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    /** Gives its id, which is the column's name unless that is taken or cannot be one. */
    private String key(String owner, Column column) throws XMLStreamException {
        String id = column.name().matches("[\\w.-]+") && !taken.contains(column.name())
                ? column.name()
                : owner + "." + taken.size();
        taken.add(id);
        start("key");
        xml.writeAttribute("id", id);
        xml.writeAttribute("for", owner);
        xml.writeAttribute("attr.name", Words.printable(column.name()));
        xml.writeAttribute(
                "attr.type",
                switch (column.type()) {
                    case TEXT -> "string";
                    case NUMBER -> "double";
                    default -> "int";
                });
        xml.writeEndElement();
        return id;
    }

    private static String id(int network, int unit) {
        return "n" + network + "_" + unit;
    }

    private void node(String id, String name, List<Column> columns, Rows row) throws XMLStreamException {
        start("node");
        xml.writeAttribute("id", id);
        data("name", name);
        data("label", name);
        for (int column = 0; column < columns.size(); column++) {
            data(columns.get(column).name(), row.text(column));
        }
        xml.writeEndElement();
    }

    private void edges(Graph graph, int index, Map<String, String> ids) throws XMLStreamException {
        // Numbers are spelled anew, since an input may have had decimal commas.
        List<Attribute> columns = ofEdges(graph).stream()
                .map(column -> column.isText() ? column : Attribute.number(column.name(), column.numbers()))
                .toList();
        for (int edge = 0; edge < graph.count(); edge++) {
            start("edge");
            xml.writeAttribute("source", id(index, graph.source(edge)));
            xml.writeAttribute("target", id(index, graph.target(edge)));
            if (!graph.isDirected(edge)) {
                xml.writeAttribute("directed", "false");
            }
            for (Attribute column : columns) {
                data(ids.get(column.name()), column.texts().apply(edge));
            }
            xml.writeEndElement();
        }
    }

    private void data(String key, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", key);
            xml.writeCharacters(Words.printable(value));
            xml.writeEndElement();
        }
    }
}
