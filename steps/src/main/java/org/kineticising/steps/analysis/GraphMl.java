package org.kineticising.steps.analysis;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A network for Cytoscape and Gephi: one graph, whose nodes and edges carry the columns of our tables. */
public final class GraphMl {
    private final XMLStreamWriter xml;

    private GraphMl(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** A unit at each time is a node of its own. */
    public static String of(Edges.Form form, List<Summary> summaries) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new GraphMl(xml).write(form, summaries);
            xml.close();
        } catch (XMLStreamException failure) {
            throw new IllegalStateException(failure);
        }
        return text + "\n";
    }

    private void write(Edges.Form form, List<Summary> summaries) throws XMLStreamException {
        Table units = Summary.unitTable(form, summaries);
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        // Cytoscape shows "name", and Gephi "label" and "weight".
        key("node", Column.text("name"));
        key("node", Column.text("label"));
        for (Column column : units.columns()) {
            key("node", column);
        }
        key("edge", Column.number("weight"));
        key("edge", Column.text(EdgesTable.DOUBT));
        for (Statistic statistic : form.statistics()) {
            key("edge", Column.number(statistic.column()));
        }
        start("graph");
        xml.writeAttribute("edgedefault", "directed");
        try (Rows rows = units.rows()) {
            for (Summary summary : summaries) {
                for (UnitMeasures unit : summary.units()) {
                    rows.next();
                    node(summary.network(), unit.unit(), units.columns(), rows);
                }
            }
        }
        for (Summary summary : summaries) {
            for (int edge = 0; edge < summary.network().edges().count(); edge++) {
                edge(summary.network().edges(), edge);
            }
        }
        xml.writeEndDocument();
    }

    private void start(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void key(String owner, Column column) throws XMLStreamException {
        start("key");
        xml.writeAttribute("id", column.name());
        xml.writeAttribute("for", owner);
        xml.writeAttribute("attr.name", column.name());
        xml.writeAttribute(
                "attr.type",
                switch (column.type()) {
                    case TEXT -> "string";
                    case NUMBER -> "double";
                    default -> "int";
                });
        xml.writeEndElement();
    }

    private static String id(int slice, int unit) {
        return "n" + slice + "_" + unit;
    }

    private void node(Subnetwork network, int unit, List<Column> columns, Rows row) throws XMLStreamException {
        start("node");
        xml.writeAttribute("id", id(network.slice(), unit));
        data("name", network.edges().units().get(unit));
        data("label", network.edges().units().get(unit));
        for (int column = 0; column < columns.size(); column++) {
            data(columns.get(column).name(), row.text(column));
        }
        xml.writeEndElement();
    }

    private void edge(Edges edges, int edge) throws XMLStreamException {
        Edges.Pair pair = edges.pair(edge);
        start("edge");
        xml.writeAttribute("source", id(pair.slice(), pair.source()));
        xml.writeAttribute("target", id(pair.slice(), pair.target()));
        data("weight", Numbers.format(edges.strength(edge)));
        for (Statistic statistic : edges.statistics()) {
            double value = edges.value(statistic, edge);
            data(statistic.column(), Double.isNaN(value) ? "" : Numbers.format(value));
        }
        data(EdgesTable.DOUBT, edges.doubt(edge));
        xml.writeEndElement();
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
