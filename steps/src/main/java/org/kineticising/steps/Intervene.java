package org.kineticising.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.analysis.HeldUnits;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.FittedUnits;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Bars;

/**
 * Predict Intervention: what follows, through the whole network, if a unit is silenced or driven.
 *
 * @since 0.3.0
 */
public final class Intervene {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, List<String>> UNIT = OPTIONS.add(
            "unit",
            Syntax.NAMES,
            "The units to hold, one at a time. Without it, each unit in turn.",
            options -> options.units,
            (options, value) -> options.units = value);
    public static final Option<Options, State> TO = OPTIONS.add(
            "to",
            Syntax.choice(State.class),
            "off silences the unit, and on keeps it active in every step.",
            options -> options.to,
            (options, value) -> options.to = value);

    private static final int BYTES_PER_PAIR = 90;
    private static final String USE = "Use the edges and the units of Infer Couplings.";
    private static final Map<String, String> OTHER_STEPS =
            Map.of("scan", "Scan Delayed Couplings", "levels", "Infer Couplings from Levels");

    private Intervene() {}

    /** What a unit is held at. */
    public enum State {
        OFF,
        ON
    }

    public static final class Options {
        public List<String> units = List.of();
        public State to = State.OFF;
        public NetworkOptions network = new NetworkOptions();
    }

    /** The most influential unit comes first. */
    public record Result(Table effects, Table influence, Picture plot) {}

    /** Checks the columns, and gives the outputs' columns. The plot is empty. */
    public static Result preview(Table edges, Table units, Options options) {
        NetworkTable shape = NetworkTable.shape(edges, options.network);
        requireInfer(shape.has(Graph.DELAY) ? "scan" : shape.has(Graph.PROBABILITY) ? "levels" : "", edges);
        if (shape.isMatrix() || !shape.has(Graph.COUPLING) || !shape.has(Graph.STD_ERROR)) {
            throw new BadInputException(
                    "%s is no list of edges with \"coupling\" and \"std_error\". %s", edges.name(), USE);
        }
        if (shape.keys().contains(Scope.Key.TIME)) {
            throw new BadInputException(
                    "%s has a network for each \"time\", so it settles on no state. Infer it without %s.",
                    edges.name(), Infer.PER_TIME);
        }
        FittedUnits.check(units);
        Results<HeldUnits> none = Results.single(shape.keys(), new HeldUnits(new Units(List.of()), List.of()));
        return new Result(none.stack(HeldUnits::effects), none.stack(HeldUnits::influence), new Picture(new byte[0]));
    }

    private static void requireInfer(String method, Table edges) {
        if (!method.isEmpty() && !method.equals("infer")) {
            throw new BadInputException(
                    "%s comes from %s, whose couplings are not those of the equations that predict an intervention."
                            + " The errors would not hold. %s",
                    edges.name(), OTHER_STEPS.getOrDefault(method, "the method " + Words.quote(method)), USE);
        }
    }

    public static Result run(Table edges, Table units, Options options, Context context) {
        preview(edges, units, options);
        NetworkTable networks = NetworkTable.read(edges, options.network, context.part(0, 0.1, "Reading edges"));
        Function<Scope, Table> ofScope = Split.of(
                        units, Scope.Key.NAMED, NetworkOptions.OPTIONS, new NetworkOptions(), column -> true)
                .matching(context);
        Results<HeldUnits> results = networks.run(context.part(0.1, 1, "Holding units"), (graph, own) -> {
            Units fitted = FittedUnits.read(ofScope.apply(graph.scope()), own.quiet());
            check(graph, fitted, edges, units);
            HeldUnits found =
                    HeldUnits.of(graph.on(fitted), chosen(fitted, options), options.to == State.ON, own.work());
            warn(found, graph, own);
            return found;
        });
        List<Bars.Bar> bars = new ArrayList<>();
        results.byScope()
                .forEach((scope, found) -> found.held()
                        .forEach(held -> bars.add(new Bars.Bar(
                                (results.byScope().size() > 1 ? scope : Scope.NONE)
                                        .label(found.units().name(held.unit())),
                                held.effects().influence(),
                                held.effects().influenceError(),
                                !held.doubt().isEmpty()))));
        String title = "Predicted influence of " + (options.to == State.ON ? "driving" : "silencing") + " a unit";
        return new Result(
                results.stack(HeldUnits::effects),
                results.stack(HeldUnits::influence),
                Bars.draw(title, "Summed change of the other units' magnetizations", bars, context));
    }

    private static void check(Graph graph, Units fitted, Table edges, Table units) {
        requireInfer(
                graph.provenance().has("contrast")
                        ? "contrast"
                        : graph.provenance().method(),
                edges);
        Limits.matrices(fitted.size(), 1, BYTES_PER_PAIR);
        if (graph.count() == 0 || !graph.edges().allMatch(edge -> graph.number(Graph.STD_ERROR, edge) >= 0)) {
            throw new BadInputException("%s has no edges, or one without a \"std_error\". %s", edges.name(), USE);
        }
        List<String> unknown = new ArrayList<>(graph.units().names());
        unknown.removeAll(fitted.names());
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    "%s has no fitted unit %s, which the edges name. Take both tables from one run of Infer Couplings.",
                    units.name(), Words.list(unknown));
        }
    }

    private static int[] chosen(Units units, Options options) {
        Map<String, Integer> index = Names.index(units.names());
        List<String> names =
                options.units.stream().map(String::strip).distinct().toList();
        List<String> unknown =
                names.stream().filter(name -> !index.containsKey(name)).toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    "%s names %s, but the fitted units are %s.", UNIT, Words.list(unknown), Words.list(units.names()));
        }
        return (names.isEmpty()
                        ? IntStream.range(0, units.size())
                        : names.stream().mapToInt(index::get))
                .toArray();
    }

    private static void warn(HeldUnits found, Graph graph, Context context) {
        List<String> doubts = found.held().stream()
                .map(HeldUnits.Held::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        List<Phrase> verdict = new ArrayList<>();
        if (!doubts.isEmpty()) {
            verdict.add(Phrase.of(
                    "The predictions for %d of %s cannot be trusted, and the column \"doubt\" marks them. %s",
                    doubts.size(), Words.count(found.held().size(), "held unit"), Doubt.explain(doubts.stream())));
        }
        if (!found.units().attributes().has(Units.SELF_COUPLING)) {
            verdict.add(
                    Phrase.of("The units have no \"self_coupling\", so the effects on units that stay on for several"
                            + " steps come out too small. Infer again to get it."));
        }
        Stream.of(Infer.STIMULUS_LOCKED, Infer.SHRINKAGE)
                .filter(option -> graph.provenance().history().contains(" " + option))
                .forEach(option -> verdict.add(
                        Phrase.of("The network was inferred with %s, which the errors do not allow for.", option)));
        context.verdict(verdict);
    }
}
