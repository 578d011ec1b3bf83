package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** The connections within and between groups of units, such as areas or cell types, beside rewired networks'. */
public final class UnitGroups {
    /** A column with more values than these names units, and not groups of them. */
    private static final int MOST_GROUPS = 50;

    private static final Pattern NO_GROUP =
            Pattern.compile("(?i)recording|well|epoch|unit|used|[xyz]|spikes|inputs|outputs|flags|doubt");

    private UnitGroups() {}

    /** The columns of text or of whole numbers that put several units together. */
    public static List<String> columns(Sheet units) {
        return units.columns().list().stream()
                .filter(column -> !NO_GROUP.matcher(column.name()).matches())
                .filter(column -> column.isText()
                        || units.rows()
                                .mapToDouble(column.numbers())
                                .allMatch(value -> Double.isNaN(value) || Numbers.isWhole(value)))
                .map(Attribute::name)
                .filter(name -> {
                    List<String> cells = units.rows()
                            .mapToObj(row -> units.text(name, row))
                            .filter(text -> !text.isEmpty())
                            .toList();
                    int values = Set.copyOf(cells).size();
                    return values > 1 && values <= MOST_GROUPS && values < cells.size();
                })
                .toList();
    }

    /** One column's groups. A pair of them is a cell, by the source's group and then the target's. */
    private record Grouping(String column, List<String> groups, int[] ofUnit) {
        static Grouping of(Units units, String column) {
            List<String> cells = IntStream.range(0, units.size())
                    .mapToObj(unit -> units.attributes().text(column.toLowerCase(Locale.ROOT), unit))
                    .toList();
            List<String> groups = cells.stream()
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .sorted(NaturalOrder.NAMES)
                    .toList();
            return new Grouping(
                    column, groups, cells.stream().mapToInt(groups::indexOf).toArray());
        }

        /** A link without a direction counts from the group that comes first. */
        int[] count(Graph network) {
            int[] counts = new int[groups.size() * groups.size()];
            network.edges().forEach(edge -> {
                int source = ofUnit[network.source(edge)];
                int target = ofUnit[network.target(edge)];
                if (source >= 0 && target >= 0) {
                    counts[
                            network.isDirected(edge) || source < target
                                    ? source * groups.size() + target
                                    : target * groups.size() + source]++;
                }
            });
            return counts;
        }

        double size(int group) {
            return Arrays.stream(ofUnit).filter(own -> own == group).count();
        }
    }

    private record Row(String column, String source, String target, double pairs, int edges, double[] rewired) {}

    public static Table of(Graph network, List<String> columns, int rewirings, long seed, Work work) {
        List<Grouping> groupings = columns.stream()
                .map(column -> Grouping.of(network.units(), column))
                .toList();
        List<List<int[]>> rewired = Rewiring.each(
                network,
                rewirings,
                seed,
                work,
                other -> groupings.stream()
                        .map(grouping -> grouping.count(other))
                        .toList());
        boolean directed = network.edges().allMatch(network::isDirected);
        List<Row> rows = new ArrayList<>();
        for (Grouping grouping : groupings) {
            int[] counts = grouping.count(network);
            int size = grouping.groups.size();
            IntStream.range(0, counts.length)
                    .filter(cell -> directed || cell / size <= cell % size)
                    .forEach(cell -> {
                        boolean within = cell / size == cell % size;
                        double pairs = grouping.size(cell / size)
                                * (grouping.size(cell % size) - (within ? 1 : 0))
                                / (within && !directed ? 2 : 1);
                        rows.add(new Row(
                                grouping.column,
                                grouping.groups.get(cell / size),
                                grouping.groups.get(cell % size),
                                pairs,
                                counts[cell],
                                rewired.stream()
                                        .mapToDouble(other -> other.get(groupings.indexOf(grouping))[cell])
                                        .toArray()));
                    });
        }
        return Attributes.of(
                        Attribute.text("attribute", row -> rows.get(row).column),
                        Attribute.text("source_group", row -> rows.get(row).source),
                        Attribute.text("target_group", row -> rows.get(row).target),
                        Attribute.integer("pairs", row -> rows.get(row).pairs),
                        Attribute.number("density", row -> rows.get(row).edges / rows.get(row).pairs))
                .with(Rewiring.beside("edges", row -> rows.get(row).edges, row -> rows.get(row).rewired))
                .table(rows.size());
    }
}
