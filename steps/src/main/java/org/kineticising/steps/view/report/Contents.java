package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.method.scan.Scanned;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;

/**
 * All that a report shows, which its script reads as JSON. The types in types.js describe that.
 *
 * @param called the networks with all the edges that they call, listed or not
 * @param tooShort the networks whose recording could have shown little
 */
public record Contents(
        String title,
        List<String> warnings,
        List<Graph> called,
        Set<Scope> tooShort,
        Shortlist shortlist,
        Excerpts excerpts) {
    private static final int DIGITS = 4;

    /** What tells the networks apart. */
    static String noun(List<Graph> graphs) {
        List<Scope.Key> keys = Scope.Key.NAMED.stream()
                .filter(key -> graphs.stream()
                        .anyMatch(graph -> !graph.scope().get(key).isEmpty()))
                .toList();
        return keys.size() == 1 ? keys.get(0).column() : "network";
    }

    String json(Context context) {
        List<Graph> graphs = shortlist.listed().graphs();
        Origin origin = new Origin(called);
        Map<Overview, Integer> recordings = new IdentityHashMap<>();
        excerpts.overviews().forEach(overview -> recordings.put(overview, recordings.size()));
        List<Json> networks = context.work()
                .map(
                        graphs.size(),
                        index -> new NetworkContents(graphs.get(index), this, recordings)
                                .json(context.work().quiet()));
        List<Attribute> columns = graphs.get(0).attributes().list();
        Map<String, Integer> texts = new LinkedHashMap<>();
        List<Json> edges = Shortlist.surestFirst(graphs).stream()
                .map(edge -> edge(edge, columns, texts))
                .toList();
        return Json.object(
                        Json.of(title).as("title"),
                        doubts(context).as("doubts"),
                        Json.array(warnings, Json::of).as("warnings"),
                        Json.of(origin.caveat()).as("caveat"),
                        Json.of(origin.methods(excerpts.overviews())).as("methods"),
                        Json.of(noun(graphs)).as("noun"),
                        Json.array(origin.references(), Json::of).as("references"),
                        Json.of(Spelling.of(Kind.of(graphs))).as("kind"),
                        Json.of(graphs.stream().allMatch(Side::areTwo)).as("differences"),
                        Json.array(shortlist.levels(), Json::of).as("levels"),
                        Json.of(shortlist.start()).as("start"),
                        Json.array(columns, Contents::column).as("columns"),
                        Json.array(NetworkContents.attributes(graphs.get(0)), Contents::column)
                                .as("attributes"),
                        Json.array(List.copyOf(texts.keySet()), Json::of).as("texts"),
                        Json.array(networks, network -> network).as("networks"),
                        Json.array(silent(), Contents::scope).as("silent"),
                        Json.array(edges, edge -> edge).as("edges"),
                        Json.array(excerpts.overviews(), Contents::recording).as("recordings"))
                .text();
    }

    private List<Scope> silent() {
        return excerpts.silent().stream().sorted(Scope.ORDER).toList();
    }

    static Json scope(Scope scope) {
        return Json.array(List.of(Scope.Key.values()), key -> Json.of(scope.get(key)));
    }

    private static Json column(Attribute column) {
        return Json.object(
                Json.of(column.name()).as("name"), Json.of(column.isText()).as("text"));
    }

    /** Each doubt of an edge that the slider reaches, the commonest among the called ones first. */
    private Json doubts(Context context) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Graph listed : shortlist.listed().graphs()) {
            Graph graph = shortlist.whole(listed);
            graph.edges().filter(edge -> !graph.doubt(edge).isEmpty()).forEach(edge -> {
                List<Doubt> known = Doubt.in(graph.doubt(edge));
                (known.isEmpty()
                                ? List.of(graph.doubt(edge))
                                : known.stream().map(Doubt::label).toList())
                        .forEach(label -> counts.merge(label, graph.isCalled(edge) ? 1 : 0, Integer::sum));
            });
        }
        List<String> labels = new ArrayList<>(counts.keySet());
        labels.sort(Comparator.comparing(label -> -counts.get(label)));
        return Json.array(labels, label -> {
            List<Doubt> known = Doubt.in(label);
            return Json.object(
                    Json.of(label).as("label"),
                    Json.of(counts.get(label)).as("count"),
                    Json.of(known.isEmpty() ? "" : known.get(0).meaning()).as("meaning"),
                    Json.of(known.isEmpty() ? "" : known.get(0).advice().in(context.naming()))
                            .as("advice"));
        });
    }

    /** A cell of text is its place among the texts, since most of them recur in every row. */
    private Json edge(Shortlist.Edge edge, List<Attribute> columns, Map<String, Integer> texts) {
        Graph graph = edge.graph();
        int number = edge.number();
        List<Json> values = columns.stream()
                .map(column -> {
                    String name = column.name().toLowerCase(Locale.ROOT);
                    return Json.of(
                            column.isText()
                                    ? texts.computeIfAbsent(graph.attributes().text(name, number), text -> texts.size())
                                    : graph.number(name, number));
                })
                .toList();
        List<Json> evidence = Side.of(graph).stream()
                .map(side -> excerpts.evidence(side, number)
                        .map(counts -> evidence(counts, Scanned.isBetweenBursts(graph, number)))
                        .orElse(Json.NULL))
                .toList();
        return Json.object(
                Json.tuple(Json.of(edge.network()), Json.of(graph.source(number)), Json.of(graph.target(number)))
                        .as("pair"),
                Json.of(graph.isCalled(number)).as(Graph.CALLED),
                Json.of(graph.isDirected(number)).as(Graph.DIRECTED),
                Json.of(shortlist.from(graph, number)).as("from"),
                Json.array(values, value -> value).as("values"),
                (evidence.stream().allMatch(side -> side == Json.NULL) ? Json.NULL : Json.array(evidence, side -> side))
                        .as("evidence"));
    }

    private static Json evidence(LagCounts counts, boolean betweenBursts) {
        double[] ends = {counts.lags()[0], counts.lags()[counts.lags().length - 1]};
        return Json.object(
                Json.of(counts.unit()).as("unit"),
                (counts.fitted().length > 0 && betweenBursts ? Json.of(true) : Json.NULL).as("betweenBursts"),
                Json.rounded(ends, DIGITS).as("lags"),
                Json.rounded(counts.counts(), DIGITS).as("counts"),
                Json.curve(counts.baseline()).as("baseline"),
                Json.curve(counts.fitted()).as("fitted"));
    }

    private static Json recording(Overview recording) {
        return Json.object(
                Json.of(recording.account()).as("account"),
                Json.of(recording.axis()).as("axis"),
                Json.of(recording.quantity()).as("quantity"),
                Json.rounded(recording.times(), DIGITS + 2).as("times"),
                Json.array(IntStream.of(recording.breaks()), Json::of).as("breaks"),
                Json.array(recording.conditions(), Json::of).as("conditions"));
    }
}
