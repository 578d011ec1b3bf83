package org.kineticising.steps;

import java.util.Optional;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.regulators.Expression;
import org.kineticising.steps.method.regulators.Ranked;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.Prior;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.ActivityPlot;

/** Rank Regulators: which regulators act over an expression course and when, told from their known targets. */
public final class Regulators {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);

    public static final Option<Options, String> CONTROL = OPTIONS.add(
            Keys.CONTROL.name(),
            Syntax.NAME,
            "The condition that the others are compared with. Default: one named like a control, or the first time if"
                    + " there is only one condition.",
            options -> options.control,
            (options, value) -> options.control = value);
    public static final Option<Options, Scale> SCALE = OPTIONS.add(
            Keys.SCALE.name(),
            Syntax.choice(Scale.class),
            "Whether the series holds raw counts, amounts such as TPM, or normalized logarithms.",
            options -> options.scale,
            (options, value) -> options.scale = value);
    public static final Option<Options, Integer> MIN_TARGETS = OPTIONS.add(
            Keys.MIN_TARGETS.name(),
            Syntax.count("K", Range.atLeast(1)),
            "Test only the regulators with this many known targets among the expressed genes.",
            options -> options.minTargets,
            (options, value) -> options.minTargets = value);
    public static final Option<Options, Double> MAX_Q =
            SharedOptions.maxQ(OPTIONS, options -> options.maxQ, (options, value) -> options.maxQ = value);
    public static final Key PRIOR = OPTIONS.input(
            "prior",
            "Known targets, as from DoRothEA, CollecTRI or RegulonDB: source, target and a weight for the sign.");
    public static final Key MORE_SAMPLES = OPTIONS.input(
            "more-samples", "Other samples of the same genes, from any conditions. They help to rank the targets.");

    private Regulators() {}

    /** What the numbers of the series are. */
    public enum Scale {
        /** Counts if all are whole, amounts if some pass 30, and else logarithms. So are any with a negative one. */
        AUTO,
        /** Filtered at 20, evened out and logged. */
        COUNTS,
        /** The same, filtered at 1. */
        AMOUNTS,
        /** Used as they are. */
        LOGS
    }

    public static final class Options {
        public String control = "";
        public Scale scale = Scale.AUTO;
        public int minTargets = 5;
        public double maxQ = 1;
        public PatternOptions series = new PatternOptions();
    }

    /**
     * @param scores how well held-out targets were found
     */
    public record Tables(Table regulators, Table activities, Table edges, Table scores) {}

    public record Result(Tables tables, Picture figure) {}

    /**
     * Checks the options and the columns, and gives the outputs' columns.
     *
     * @param prior empty if its columns are not known yet
     */
    public static Tables preview(Table series, Optional<Table> prior, Options options) {
        OPTIONS.check(options);
        prior.ifPresent(Prior::check);
        Split split = PatternsTable.split(series, options.series);
        SeriesTable.patternColumns(split.shape(), options.series);
        return tables(split.preview(Ranked.NOTHING));
    }

    /**
     * @param prior it is needed, and refused here if a host has none
     */
    public static Result run(
            Table series, Optional<Table> prior, Optional<Table> more, Options options, Context context) {
        preview(series, prior, options);
        Prior known = Prior.read(
                prior.orElseThrow(() -> new BadInputException(
                        "Give the regulators' known targets with %s, such as those of"
                                + " DoRothEA, CollecTRI or RegulonDB.",
                        PRIOR)),
                context.part(0, 0.03, "Reading the prior"));
        Ranked.Settings settings = new Ranked.Settings(
                options.control,
                switch (options.scale) {
                    case AUTO -> Optional.empty();
                    case COUNTS -> Optional.of(Expression.Kind.COUNTS);
                    case AMOUNTS -> Optional.of(Expression.Kind.AMOUNTS);
                    case LOGS -> Optional.of(Expression.Kind.LOGS);
                },
                options.minTargets,
                options.maxQ,
                Provenance.step("regulators", OPTIONS, options) + (more.isPresent() ? " " + MORE_SAMPLES : ""));
        Results<Ranked> all = PatternsTable.split(series, options.series)
                .run(
                        context.part(0.03, 1),
                        (part, own) -> Ranked.of(
                                SeriesTable.read(part, options.series, own.part(0, 0.1, "Reading the series")),
                                known,
                                more,
                                settings,
                                own.part(0.1, 1)));
        return new Result(
                tables(all),
                ActivityPlot.draw(
                        all.map(context.quiet(), (found, own) -> found.activities())
                                .byScope(),
                        context));
    }

    private static Tables tables(Results<Ranked> all) {
        return new Tables(
                all.stack(found -> found.activities().regulators()),
                all.stack(found -> found.activities().overTime()),
                all.stack(found -> found.graph().toTable()),
                all.stack(Ranked::scores));
    }
}
