package org.kineticising.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.analysis.GroupComparison;
import org.kineticising.steps.analysis.Study;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.Design;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.GroupPlot;

/** Compare Groups: each measure in each group against a control, with the replicates as what is counted. */
public final class Groups {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, String> BY = OPTIONS.add(
            "by",
            Option.Use.REQUIRED,
            Syntax.text("COLUMN"),
            "The column that names the groups, such as the treatment or the genotype.",
            options -> options.by,
            (options, value) -> options.by = value);
    public static final Option<Options, String> CONTROL = OPTIONS.add(
            "control",
            Syntax.NAME,
            "The group that the others are compared with. Default: one named like a control, or else the first.",
            options -> options.control,
            (options, value) -> options.control = value);
    public static final Option<Options, List<String>> REPLICATE = OPTIONS.add(
            "replicate",
            Syntax.NAMES,
            "The column of the unit of replication, such as the plate or the animal. Several make one name."
                    + " Default: each row.",
            options -> options.replicate,
            (options, value) -> options.replicate = value);
    public static final Option<Options, String> WITHIN = OPTIONS.add(
            "within",
            Syntax.text("COLUMN"),
            "Repeats the comparison for each value of this column, such as the day or the dose.",
            options -> options.within,
            (options, value) -> options.within = value);
    public static final Option<Options, List<String>> MEASURES = OPTIONS.add(
            "measures",
            Syntax.NAMES,
            "The columns to compare. Fewer give a smaller q. Default: all measures.",
            options -> options.measures,
            (options, value) -> options.measures = value);
    public static final Key DESIGN =
            OPTIONS.input("design", "Which recording, well or epoch belongs to which group, such as a plate map.");

    private Groups() {}

    public static final class Options {
        public String by = "";
        public String control = "";
        public List<String> replicate = List.of();
        public String within = "";
        public List<String> measures = List.of();
    }

    public record Result(Table comparisons, Picture figure) {}

    private record Row(Study.Panel panel, GroupComparison found) {}

    /** Checks the options and the columns, and gives those of the comparisons. */
    public static Table preview(List<Table> tables, Optional<Table> design, Options options) {
        if (options.by.isBlank()) {
            throw new BadInputException("Name the column of the groups with %s.", BY);
        }
        for (Table table : tables) {
            List<String> names = Stream.concat(design.stream(), Stream.of(table))
                    .flatMap(given -> given.columns().stream())
                    .map(column -> column.name().strip())
                    .filter(name -> !name.isEmpty())
                    .toList();
            study(options).columns().stream()
                    .filter(column -> names.stream().noneMatch(column::equalsIgnoreCase))
                    .findFirst()
                    .ifPresent(column -> {
                        throw new BadInputException(
                                "There is no column %s in %s%s, only %s.",
                                Words.quote(column),
                                table.name(),
                                design.map(given -> Phrase.of(" or in %s", given.name()))
                                        .orElse(Phrase.of(" (no %s was given)", DESIGN)),
                                Words.list(names));
                    });
        }
        return table(List.of(), new double[0], options);
    }

    private static Study study(Options options) {
        return new Study(
                options.by.strip(),
                options.replicate.stream().map(String::strip).toList(),
                options.within.strip());
    }

    public static Result run(List<Table> tables, Optional<Table> design, Options options, Context context) {
        preview(tables, design, options);
        Study study = study(options);
        Context reading = context.part(0, 0.3, "Reading the tables");
        Optional<Sheet> plan = design.map(table -> Sheet.read(table, reading));
        List<Sheet> own =
                tables.stream().map(table -> Sheet.read(table, reading)).toList();
        List<Sheet> joined = own.stream()
                .map(sheet -> plan.map(given -> Design.join(sheet, given, study.columns(), context))
                        .orElse(sheet))
                .toList();
        options.measures.stream()
                .filter(name -> own.stream().noneMatch(sheet -> sheet.has(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("%s names %s, which no table has.", MEASURES, Words.quote(name));
                });
        String control = study.control(joined, options.control, context);
        List<Study.Panel> panels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int index = 0; index < own.size(); index++) {
            Map<String, String> names = new LinkedHashMap<>();
            for (String column : options.measures.isEmpty()
                    ? study.measures(own.get(index))
                    : options.measures.stream().filter(own.get(index)::has).toList()) {
                names.put(column, taken.add(column) ? column : column + " (table " + (index + 1) + ")");
            }
            panels.addAll(study.panels(joined.get(index), names, control, context));
        }
        List<Row> rows = panels.stream()
                .flatMap(panel -> panel.comparisons().stream().map(found -> new Row(panel, found)))
                .toList();
        if (rows.isEmpty()) {
            throw new BadInputException(
                    "No measure varies and has values both in %s and in another group, so there is nothing to compare.",
                    Words.quote(control));
        }
        double[] q = FalseDiscovery.qValues(
                rows.stream().mapToDouble(row -> row.found.test().p()).toArray());
        long doubted =
                rows.stream().filter(row -> !row.found.doubts().isEmpty()).count();
        if (doubted > 0) {
            context.warn(
                    "The column \"doubt\" marks %,d of %s. %s",
                    doubted,
                    Words.count(rows.size(), "comparison"),
                    Doubt.explain(rows.stream().flatMap(row -> row.found.doubts().stream())));
        }
        Map<GroupComparison, Double> qOf = new IdentityHashMap<>();
        IntStream.range(0, q.length).forEach(row -> qOf.put(rows.get(row).found, q[row]));
        return new Result(table(rows, q, options), GroupPlot.draw(panels, qOf, study, context));
    }

    private static Table table(List<Row> rows, double[] q, Options options) {
        BiFunction<String, ToDoubleFunction<GroupComparison>, Attribute> figure =
                (name, value) -> Attribute.number(name, row -> value.applyAsDouble(rows.get(row).found));
        Attributes within = options.within.isBlank()
                ? Attributes.NONE
                : Attributes.of(
                        Attribute.text("within", row -> rows.get(row).panel.within()));
        return within.with(
                        Attribute.text("measure", row -> rows.get(row).panel.measure()),
                        Attribute.text("group", row -> rows.get(row).found.group()),
                        Attribute.text("control", row -> rows.get(row).panel.control()),
                        Attribute.integer("n", row -> rows.get(row).found.values().length),
                        Attribute.integer(
                                "n_control", row -> rows.get(row).found.control().length),
                        figure.apply("median", found -> GroupComparison.median(found.values())),
                        figure.apply("median_control", found -> GroupComparison.median(found.control())),
                        figure.apply("difference", GroupComparison::difference),
                        figure.apply("low", found -> found.test().low()),
                        figure.apply("high", found -> found.test().high()),
                        figure.apply(Graph.P, found -> found.test().p()),
                        Attribute.number(Graph.Q, row -> q[row]),
                        Attribute.text(
                                Graph.DOUBT,
                                row -> Doubt.join(rows.get(row).found.doubts())))
                .table(rows.size());
    }
}
