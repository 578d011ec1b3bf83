package org.kineticising.steps.read.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Pair;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Edges as a table: a row for each, from its source to its target. */
public final class EdgesTable {
    static final String SOURCE_HINT =
            " If it is a matrix with a unit called \"source\", head that column \"source (unit)\".";

    public static final String DOUBT = "doubt";

    private final Table table;
    private final int wellColumn;
    private final int doubtColumn;
    private final int timeColumn;
    private final int sourceColumn;
    private final int targetColumn;
    private final Map<Statistic, Integer> columns = new EnumMap<>(Statistic.class);
    private final String otherColumns;

    public EdgesTable(Table table, NetworkOptions options) {
        this.table = table;
        Header header = new Header(table);
        timeColumn = header.find("time", options.timeColumn, NetworkOptions.TIME_COLUMN);
        sourceColumn = header.require("source", options.sourceColumn, NetworkOptions.SOURCE_COLUMN);
        targetColumn = header.require("target", options.targetColumn, NetworkOptions.TARGET_COLUMN);
        wellColumn = header.find(Wells.COLUMN);
        doubtColumn = header.find(DOUBT);
        for (Statistic statistic : Statistic.values()) {
            int column = statistic == Statistic.COUPLING
                    ? header.find(statistic.column(), options.couplingColumn, NetworkOptions.COUPLING_COLUMN)
                    : header.find(statistic.column());
            column = column < 0 && statistic == Statistic.COUPLING ? header.find("weight") : column;
            if (column >= 0) {
                columns.put(statistic, column);
            }
        }
        otherColumns =
                Words.list(Arrays.stream(header.free()).mapToObj(header::name).toList());
    }

    /** Whether a table lists edges. A table of couplings may have a unit called "source", but has fields too. */
    public static boolean matches(Table table, NetworkOptions options) {
        Header header = new Header(table);
        return !options.sourceColumn.isBlank() || header.has("source") && !header.has("field");
    }

    public static List<Column> columns(boolean timed, List<Statistic> statistics) {
        return columns(new Edges.Form(false, timed, statistics, false));
    }

    public static List<Column> columns(Edges.Form form) {
        List<Column> columns = Times.columns(form.timed(), Column.text("source"), Column.text("target"));
        form.statistics().forEach(statistic -> columns.add(Column.number(statistic.column())));
        if (form.wells()) {
            columns.add(0, Column.text(Wells.COLUMN));
        }
        if (form.doubts()) {
            columns.add(Column.text(DOUBT));
        }
        return columns;
    }

    public static Table of(Edges edges) {
        List<Statistic> statistics = edges.statistics();
        return new ComputedTable(columns(edges.form()), edges.count(), (edge, cells) -> {
            Pair pair = edges.pair(edge);
            edges.times()
                    .write(pair.slice(), edges.form().wells() ? cells.text(edges.well(edge)) : cells)
                    .text(edges.label(pair.source()))
                    .text(edges.label(pair.target()))
                    .numbers(statistics.size(), index -> edges.value(statistics.get(index), edge));
            if (edges.form().doubts()) {
                cells.text(edges.doubt(edge));
            }
        });
    }

    public Edges.Form form() {
        return new Edges.Form(wellColumn >= 0, timeColumn >= 0, statistics(), doubtColumn >= 0);
    }

    public List<Statistic> statistics() {
        return List.copyOf(columns.keySet());
    }

    public void requireCouplings() {
        if (!columns.containsKey(Statistic.COUPLING)) {
            throw new BadInputException(
                    "%s has no column \"coupling\" or \"weight\". Its columns are %s. Name the right one with"
                            + " %s.%s",
                    table.name(), new Header(table).names(), NetworkOptions.COUPLING_COLUMN, SOURCE_HINT);
        }
    }

    /** Reads the edges. If the table has no couplings, every edge has a coupling of 1. */
    public Edges read(Context context) {
        if (!columns.containsKey(Statistic.COUPLING) && !otherColumns.isEmpty()) {
            context.warn(
                    "%s has no \"coupling\" or \"weight\" column, so each row is an edge of unknown size and"
                            + " sign. If one of %s holds the couplings, name it with %s.",
                    table.name(), otherColumns, NetworkOptions.COUPLING_COLUMN);
        }
        EdgeEnds units = new EdgeEnds();
        Map<String, Integer> doubts = new LinkedHashMap<>();
        List<Doubles> places = Stream.generate(Doubles::new).limit(4).toList();
        Map<Statistic, Doubles> values = new EnumMap<>(Statistic.class);
        columns.keySet().forEach(statistic -> values.put(statistic, new Doubles()));
        Set<Double> moments = new HashSet<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(82 + 12 * values.size());
                double time = timeColumn < 0 ? 0 : reading.number(timeColumn) + 0.0;
                moments.add(time);
                places.get(0).add(time);
                String well = wellColumn < 0 ? "" : reading.name(wellColumn);
                places.get(1).add(units.indexOf(well, reading.name(sourceColumn)));
                places.get(2).add(units.indexOf(well, reading.name(targetColumn)));
                String doubt = doubtColumn < 0 || reading.rows().isMissing(doubtColumn)
                        ? ""
                        : reading.rows().text(doubtColumn).strip();
                places.get(3).add(doubts.computeIfAbsent(doubt, added -> doubts.size()));
                Limits.units(
                        units.size(), "Check %s and %s.", NetworkOptions.SOURCE_COLUMN, NetworkOptions.TARGET_COLUMN);
                values.forEach((statistic, list) -> list.add(value(reading, statistic)));
            }
        }
        Times times = timeColumn < 0 ? Times.NONE : Times.of(moments);
        Edges.positionCount(units.size(), times);
        int[] positions = new int[places.get(0).size()];
        Arrays.setAll(
                positions,
                edge -> new Pair(
                                times.sliceAt(places.get(0).get(edge)),
                                (int) places.get(1).get(edge),
                                (int) places.get(2).get(edge))
                        .position(units.size()));
        Wells wells = units.wells();
        List<String> reasons = List.copyOf(doubts.keySet());
        Doubles reasonOfEdge = places.get(3);
        Edges edges = new Edges(
                wells.distinctNames(),
                wellColumn < 0 ? Wells.NONE : wells,
                times,
                form(),
                positions,
                new Edges.Values() {
                    @Override
                    public double of(Statistic statistic, int edge) {
                        return values.containsKey(statistic)
                                ? values.get(statistic).get(edge)
                                : 1;
                    }

                    @Override
                    public String doubt(int edge) {
                        return reasons.get((int) reasonOfEdge.get(edge));
                    }
                });
        return withoutRepeats(edges, context);
    }

    private double value(Reading reading, Statistic statistic) {
        int column = columns.get(statistic);
        if (statistic == Statistic.COUPLING) {
            reading.number(column);
            return CouplingsReader.value(reading, column);
        }
        double value = reading.optionalNumber(column);
        if ((statistic == Statistic.P || statistic == Statistic.Q) && (value < 0 || value > 1)) {
            throw reading.fault(column, "It must lie between 0 and 1.");
        }
        return value;
    }

    private Edges withoutRepeats(Edges edges, Context context) {
        int[] order = Ranking.sorted(edges.all(), edge -> edges.positions()[edge]);
        BitSet dropped = new BitSet();
        for (int rank = 0; rank < order.length; rank++) {
            Pair pair = edges.pair(order[rank]);
            boolean repeated = rank > 0 && pair.equals(edges.pair(order[rank - 1]));
            if (repeated
                    && edges.value(Statistic.COUPLING, order[rank])
                            != edges.value(Statistic.COUPLING, order[rank - 1])) {
                throw new BadInputException(
                        "%s lists the edge from %s to %s twice%s, with different couplings. Keep one of them.",
                        table.name(),
                        Words.quote(edges.units().get(pair.source())),
                        Words.quote(edges.units().get(pair.target())),
                        edges.times().phrase(pair.slice()));
            }
            dropped.set(order[rank], repeated || pair.source() == pair.target());
        }
        if (dropped.isEmpty()) {
            return edges;
        }
        context.warn(
                "Left out %s of %s: repeated edges, or edges from a unit to itself.",
                Words.count(dropped.cardinality(), "row"), table.name());
        return edges.filter(edge -> !dropped.get(edge));
    }
}
