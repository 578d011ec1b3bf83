package org.kineticising.steps.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** One well's measures at one time, and the tables that list them. */
public record Summary(Subnetwork network, NetworkMeasures whole, List<UnitMeasures> units) {
    private record Member(Subnetwork network, UnitMeasures measures) {}

    public static Summary of(Subnetwork network, int rewirings, long seed, Work work) {
        List<Set<Integer>> modules = network.modules();
        return new Summary(
                network,
                NetworkMeasures.of(network, modules, rewirings, seed, work),
                UnitMeasures.of(network, modules, work));
    }

    private static List<Column> leading(Edges.Form form) {
        List<Column> columns = Times.columns(form.timed());
        if (form.wells()) {
            columns.add(0, Column.text(Wells.COLUMN));
        }
        return columns;
    }

    private static ComputedTable.Cells lead(Subnetwork network, ComputedTable.Cells cells) {
        return network.edges()
                .times()
                .write(network.slice(), network.edges().form().wells() ? cells.text(network.well()) : cells);
    }

    public static Table unitTable(Edges.Form form, List<Summary> summaries) {
        List<Column> columns = leading(form);
        columns.addAll(List.of(
                Column.text("unit"),
                Column.integer("in_degree"),
                Column.integer("out_degree"),
                Column.number("in_strength"),
                Column.number("out_strength"),
                Column.text("effect"),
                Column.number("betweenness"),
                Column.number("clustering"),
                Column.integer("module")));
        List<Member> members = summaries.stream()
                .flatMap(summary -> summary.units.stream().map(unit -> new Member(summary.network, unit)))
                .toList();
        return new ComputedTable(columns, members.size(), (row, cells) -> {
            Member member = members.get(row);
            UnitMeasures unit = member.measures;
            lead(member.network, cells)
                    .text(member.network.edges().label(unit.unit()))
                    .number(unit.inDegree())
                    .number(unit.outDegree())
                    .number(unit.inStrength())
                    .number(unit.outStrength())
                    .text(unit.effect())
                    .number(unit.betweenness())
                    .number(unit.clustering())
                    .number(unit.module() > 0 ? unit.module() : Double.NaN);
        });
    }

    public static Table networkTable(Edges.Form form, List<Summary> summaries) {
        List<Column> columns = leading(form);
        columns.addAll(List.of(
                Column.integer("units"),
                Column.integer("edges"),
                Column.number("density"),
                Column.number("inhibitory_share")));
        for (String measure : List.of("reciprocity", "clustering")) {
            Stream.of("", "_rewired", "_rewired_sd", "_p")
                    .forEach(ending -> columns.add(Column.number(measure + ending)));
        }
        columns.addAll(List.of(Column.integer("modules"), Column.number("modularity")));
        return new ComputedTable(columns, summaries.size(), (row, cells) -> {
            NetworkMeasures whole = summaries.get(row).whole;
            lead(summaries.get(row).network, cells)
                    .number(whole.units())
                    .number(whole.edges())
                    .number(whole.density())
                    .number(whole.inhibitoryShare());
            for (NetworkMeasures.Compared measure : List.of(whole.reciprocity(), whole.clustering())) {
                cells.number(measure.value())
                        .number(measure.rewired())
                        .number(measure.deviation())
                        .number(measure.p());
            }
            cells.number(whole.modules()).number(whole.modularity());
        });
    }
}
