package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.EdgeDoubts;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Sparse Topology Threshold: keeps some edges and sets the other couplings to zero. It refits nothing. */
public final class Threshold {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Rule> RULE = OPTIONS.add(
            "rule",
            Option.Use.DIALOG,
            Syntax.choice(Rule.class),
            "Which of the three limits applies.",
            options -> options.rule,
            (options, value) -> options.rule = value);
    public static final Option<Options, Double> FDR = OPTIONS.add(
            "fdr",
            Option.Use.ALTERNATIVE,
            Syntax.number("Q", Range.PROBABILITY),
            "Keep the edges that are significant at this false discovery rate.",
            options -> options.fdr,
            (options, value) -> options.fdr = value);
    public static final Option<Options, Double> MIN_ABS = OPTIONS.add(
            "min-abs",
            Option.Use.ALTERNATIVE,
            Syntax.number("X", Range.atLeast(0)),
            "Keep the couplings that are at least this large, of either sign.",
            options -> options.minAbs,
            (options, value) -> options.minAbs = value);
    public static final Option<Options, Integer> TOP = OPTIONS.add(
            "top",
            Option.Use.ALTERNATIVE,
            Syntax.count("K", Range.atLeast(1)),
            "Keep the K largest in absolute value, at each time.",
            options -> options.top,
            (options, value) -> options.top = value);

    private Threshold() {}

    /** Which edges to keep. Each rule reads the option of its own name. */
    public enum Rule {
        /** Those with q at most this false discovery rate. */
        FDR,
        /** Those at least this large, of either sign. */
        MIN_ABS,
        /** The largest in absolute value, in each well and at each time. */
        TOP
    }

    public static final class Options {
        public Rule rule = Rule.FDR;
        public double fdr = FalseDiscovery.LEVEL;
        public double minAbs = 0.1;
        public int top = 20;
        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Table edges, Table couplings) {}

    /**
     * @param couplings empty if the input lists edges, since their rows name the units
     */
    public record Preview(Table edges, Optional<Table> couplings) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Preview preview(Table input, Options options) {
        switch (options.rule) {
            case FDR -> FDR.check(options);
            case MIN_ABS -> MIN_ABS.check(options);
            case TOP -> TOP.check(options);
        }
        boolean timed = CouplingsTable.isTimed(input, options.network);
        Edges.Form form = new Edges.Form(false, timed, List.of(Statistic.COUPLING), false);
        Optional<List<String>> units = Optional.empty();
        if (EdgesTable.matches(input, options.network)) {
            EdgesTable edges = new EdgesTable(input, options.network);
            edges.requireCouplings();
            form = edges.form();
        } else {
            units = CouplingsTable.units(input, options.network);
        }
        if (options.rule == Rule.FDR
                && !form.statistics().contains(Statistic.Q)
                && !form.statistics().contains(Statistic.P)) {
            throw new BadInputException(
                    "%s needs a column \"q\" or \"p\", and %s has neither. Use the edges from Infer Couplings,"
                            + " or threshold with %s or %s.",
                    FDR, input.name(), MIN_ABS, TOP);
        }
        return new Preview(
                Table.empty(EdgesTable.columns(form)),
                units.map(names -> Table.empty(CouplingsTable.columns(names, timed))));
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        NetworkTable network = NetworkTable.read(input, options.network, context.part(0, 0.9, "Reading the network"));
        Edges all = network.edges();
        Edges kept = switch (options.rule) {
            case FDR -> discoveries(all, options.fdr, context);
            case MIN_ABS -> all.filter(edge -> all.strength(edge) >= options.minAbs && all.strength(edge) > 0);
            case TOP -> strongest(all, options.top);
        };
        if (network.matrix().isPresent()) {
            kept = kept.byStrength();
        }
        warn(kept, options, context);
        return new Result(EdgesTable.of(kept), KeptCouplings.of(network, kept));
    }

    private static Edges discoveries(Edges all, double rate, Context context) {
        Statistic given = all.has(Statistic.Q) ? Statistic.Q : Statistic.P;
        Edges tested = all.filter(edge -> !Double.isNaN(all.value(given, edge)));
        if (tested.count() < all.count()) {
            context.warn(
                    "Left out %s whose %s is missing.",
                    Words.count(all.count() - tested.count(), "edge"), given.column());
        }
        double[] values = Arrays.stream(tested.all())
                .mapToDouble(edge -> tested.value(given, edge))
                .toArray();
        if (given == Statistic.P) {
            context.warn("There is no column \"q\", so it was worked out from p. That holds only if every tested"
                    + " pair is listed.");
        }
        double[] q = given == Statistic.Q ? values : FalseDiscovery.qValues(values);
        return tested.filter(edge -> q[edge] <= rate);
    }

    private static Edges strongest(Edges all, int count) {
        Edges sorted = all.filter(edge -> all.strength(edge) > 0).byStrength();
        return sorted.filter(edge -> edge < count
                || sorted.pair(edge - count).slice() != sorted.pair(edge).slice()
                || !sorted.well(edge - count).equals(sorted.well(edge)));
    }

    private static void warn(Edges kept, Options options, Context context) {
        EdgeDoubts.warn(kept, context);
        if (kept.count() == 0) {
            context.warn("No edge passes the threshold, so the network is empty.");
        } else if (options.rule != Rule.FDR && kept.has(Statistic.Q)) {
            int doubtful = kept.filter(edge -> kept.value(Statistic.Q, edge) > FalseDiscovery.LEVEL)
                    .count();
            if (doubtful > 0) {
                context.warn(
                        "%,d of the %s kept could be chance, with q above %s. Large couplings of rarely active"
                                + " units are often noise; %s keeps only the significant ones.",
                        doubtful, Words.count(kept.count(), "edge"), FalseDiscovery.LEVEL, FDR);
            }
        }
    }
}
