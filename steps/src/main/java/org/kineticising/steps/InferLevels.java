package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.kineticising.engine.levels.CourseDesign;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.engine.levels.Scaling;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.levels.Frames;
import org.kineticising.steps.method.levels.LevelTables;
import org.kineticising.steps.method.levels.LevelWarnings;
import org.kineticising.steps.method.levels.Pseudotime;
import org.kineticising.steps.method.levels.Selection;
import org.kineticising.steps.method.levels.Strays;
import org.kineticising.steps.method.levels.TimePoints;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Infer Couplings from Levels: a sparse network straight from time courses, such as those of gene expression. */
public final class InferLevels {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Integer> MOST_VARIABLE = OPTIONS.add(
            "most-variable",
            Syntax.count("K", Range.ANY),
            "Fit only the K units that vary most, and the listed sources. 0 fits all.",
            options -> options.mostVariable,
            (options, value) -> options.mostVariable = value);
    public static final Option<Options, Scale> SCALE = OPTIONS.add(
            "scale",
            Syntax.choice(Scale.class),
            "Even out library sizes and take square roots (counts), take roots alone, or do neither.",
            options -> options.scale,
            (options, value) -> options.scale = value);
    public static final Option<Options, Boolean> CELLS = OPTIONS.add(
            "cells",
            Syntax.SWITCH,
            "The rows are single cells: time is pseudotime, and trial is the branch.",
            options -> options.cells,
            (options, value) -> options.cells = value);
    public static final Option<Options, Long> SEED =
            SharedOptions.seed(OPTIONS, options -> options.seed, (options, value) -> options.seed = value);
    public static final Key SOURCES = OPTIONS.input(
            "sources", "The names of the units that may drive others, such as transcription factors. Default: all.");
    public static final Key PSEUDOTIME = OPTIONS.input(
            "pseudotime", "For single cells: a row per cell, with its name and its pseudotime in each branch.");

    /** With fewer genes, their own changes would pass for the size of the library. */
    private static final int FEWEST_FOR_LIBRARY_SIZES = 20;

    private InferLevels() {}

    /** What is done to the levels before each unit is standardized. */
    public enum Scale {
        /** Counts for whole numbers of 20 or more units, roots for other levels that are never negative. */
        AUTO,
        /** Even out the library sizes, and take square roots. */
        COUNTS,
        /** Take square roots, which suits noise that grows with the level. */
        ROOT,
        /** Nothing, which suits logarithms and ratios. */
        AS_IS
    }

    public static final class Options {
        public long seed = 1;
        public Scale scale = Scale.AUTO;
        public int mostVariable;
        public boolean cells;

        public PatternOptions series = new PatternOptions();
    }

    /**
     * @param checks the counts behind the warnings on surrogates, chains and shared drive
     */
    public record Result(Table edges, Table couplings, Table units, Table checks) {}

    /**
     * @param couplings empty if the columns alone do not tell the units
     */
    public record Preview(Table edges, Optional<Table> couplings, Table units, Table checks) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Preview preview(Table series, Optional<Table> sources, Optional<Table> pseudotime, Options options) {
        MOST_VARIABLE.require(
                options.mostVariable == 0 || options.mostVariable >= 2,
                options.mostVariable,
                "at least 2, or 0 for all units");
        if (sources.filter(table -> table.columns().isEmpty()).isPresent()) {
            throw new BadInputException(
                    "%s has no column. List the sources' names in one.",
                    sources.get().name());
        }
        Split split = split(series, pseudotime, options);
        Optional<List<String>> units = pseudotime.isPresent()
                ? Optional.empty()
                : SeriesTable.patternColumns(split.shape(), options.series)
                        .filter(columns -> options.mostVariable == 0)
                        .flatMap(columns -> PatternsTable.units(Table.empty(columns), Pseudotime.layout()));
        Result all = result(split.preview(LevelTables.preview(units.orElse(List.of()))));
        return new Preview(all.edges, units.map(names -> Table.empty(all.couplings.columns())), all.units, all.checks);
    }

    /** Beside a table of pseudotime, the rows of the series are genes and not samples. */
    private static Split split(Table series, Optional<Table> pseudotime, Options options) {
        PatternOptions layout = options.series.copy();
        layout.noSplit |= pseudotime.isPresent();
        return PatternsTable.split(series, layout);
    }

    private static Result result(Results<LevelTables> all) {
        return new Result(
                all.stack(found -> found.graph().toTable()),
                all.stack(found -> CouplingsTable.of(found.graph())),
                all.stack(found -> found.units().toTable()),
                all.stack(LevelTables::checks));
    }

    /**
     * @param sources the names of the units that may drive others, or empty for all
     * @param pseudotime a row per cell and a column per branch, if the series holds single cells without their times
     */
    public static Result run(
            Table input, Optional<Table> sources, Optional<Table> pseudotime, Options options, Context context) {
        preview(input, sources, pseudotime, options);
        return result(split(input, pseudotime, options)
                .run(context, (part, own) -> infer(part, sources, pseudotime, options, own)));
    }

    private static LevelTables infer(
            Table input, Optional<Table> sources, Optional<Table> pseudotime, Options options, Context context) {
        Context reading = context.part(0, 0.05, "Reading the series");
        SeriesTable series = pseudotime.isPresent()
                ? SeriesTable.read(
                        Pseudotime.join(input, pseudotime.get(), options.series.ignoreColumns, reading),
                        Pseudotime.layout(),
                        reading)
                : SeriesTable.read(input, options.series, reading);
        // That the design supports no network matters more than anything else, so the other warnings wait for it.
        List<String> held = new ArrayList<>();
        Context later = context.heardBy(held::add);
        TimePoints samples;
        Selection selection;
        CourseDesign design;
        try {
            samples = new TimePoints(series, options.cells || pseudotime.isPresent(), later);
            Strays.warn(series, "Fitted", later);
            if (!samples.areCells() && Frames.lookLikeCalcium(series)) {
                later.warn("These levels jump and decay like calcium traces. For those, use Link"
                        + " Co-active Cells (links).");
            }
            Courses all = scaled(series, samples, options.scale, later);
            selection = new Selection(series.units(), all, sources, options.mostVariable, later);
            Courses courses = selection.of(all);
            design = new CourseDesign(courses, context.work().quiet());
            LevelWarnings.warnOfDesign(design, selection.sources().length, context);
            Limits.announce(courses.units(), 1, later);
        } finally {
            held.forEach(context.warnings());
        }
        LevelNetwork network = LevelNetwork.infer(
                design, selection.sources(), options.seed, context.work().part(0.05, 1, "Sampling networks"));
        LevelTables tables = LevelTables.of(
                selection,
                network,
                design,
                LevelWarnings.warn(samples, design, selection.sources().length, network.checks(), context),
                Provenance.of("levels", series, Provenance.step("infer-levels", OPTIONS, options)));
        LevelWarnings.warnOfEdges(tables.graph(), LevelTables.stillUnits(selection, network), context);
        return tables;
    }

    private static Courses scaled(SeriesTable series, TimePoints samples, Scale asked, Context context) {
        double[][] levels = IntStream.range(0, series.units().size())
                .mapToObj(series::values)
                .toArray(double[][]::new);
        List<String> negative = having(series, level -> level < 0);
        Scale scale = asked;
        if (asked == Scale.AUTO) {
            boolean counts = levels.length >= FEWEST_FOR_LIBRARY_SIZES
                    && having(series, level -> level > 0 && !Numbers.isWhole(level))
                            .isEmpty()
                    && !having(series, level -> level > 1).isEmpty();
            scale = !negative.isEmpty() ? Scale.AS_IS : counts ? Scale.COUNTS : Scale.ROOT;
            if (scale == Scale.COUNTS) {
                context.warn(
                        "Took the whole numbers for raw counts, and evened out the samples' library sizes. If they"
                                + " are not counts, or most genes change the same way, use %s.",
                        SCALE.is("root"));
            }
        } else if (asked != Scale.AS_IS && !negative.isEmpty()) {
            throw new BadInputException(
                    "%s cannot take the negative levels of %s. Use %s.",
                    SCALE.is(Spelling.of(asked)), Words.list(negative), SCALE.is("as-is"));
        }
        Courses courses = samples.courses(scale == Scale.COUNTS ? Scaling.evened(levels) : levels);
        return scale == Scale.AS_IS ? courses : courses.with(Scaling.roots(courses.levels()));
    }

    private static List<String> having(SeriesTable series, DoublePredicate test) {
        return IntStream.range(0, series.units().size())
                .filter(unit -> Arrays.stream(series.values(unit)).anyMatch(test))
                .mapToObj(series.units()::get)
                .toList();
    }
}
