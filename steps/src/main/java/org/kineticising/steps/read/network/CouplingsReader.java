package org.kineticising.steps.read.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Reads a table of couplings, and holds it to being square, complete and finite. */
final class CouplingsReader {
    private static final double LARGEST = 1e15;

    private final Table table;
    private final Context context;
    private final int timeColumn;
    private final int fieldColumn;
    private final int targetColumn;
    private final int doubtColumn;
    private final boolean hasText;
    private final Header.Units sources;
    private final TreeMap<Double, Network> slices = new TreeMap<>();
    private final Map<Double, BitSet> filled = new HashMap<>();
    private final TreeMap<Double, String[]> doubts = new TreeMap<>();
    private List<String> units;
    private boolean warnedOfCase;

    CouplingsReader(Table table, NetworkOptions options, Context context) {
        this.table = table;
        this.context = context;
        if (EdgesTable.matches(table, options)) {
            throw new BadInputException(
                    "%s is a list of edges, and this step needs a table of couplings: a row per target, a column per"
                            + " source and the fields. Use the couplings from Infer Couplings."
                            + EdgesTable.SOURCE_HINT,
                    table.name());
        }
        Header header = new Header(table);
        timeColumn = header.find("time", options.timeColumn, NetworkOptions.TIME_COLUMN);
        fieldColumn = header.find("field", options.fieldColumn, NetworkOptions.FIELD_COLUMN);
        int named = header.find("target", options.targetColumn, NetworkOptions.TARGET_COLUMN);
        int[] free = header.free();
        if (named >= 0) {
            targetColumn = named;
        } else if (!table.hasHeader()) {
            targetColumn = free.length > 0 && header.type(free[0]) == Column.Type.TEXT ? header.claim(free[0]) : -1;
        } else {
            boolean firstIsText = free.length > 0 && header.type(free[0]) == Column.Type.TEXT;
            targetColumn = firstIsText || timeColumn >= 0 && header.rowNames() < 0
                    ? header.require("target", "", NetworkOptions.TARGET_COLUMN)
                    : header.rowNames();
        }
        if (named < 0) {
            context.warn(
                    "%s has no \"target\" column. Each row was read as a target and each column as a source; if it is"
                            + " the other way round, every edge is reversed.",
                    table.name());
        }
        boolean unitOfThatName = header.has(Graph.DOUBT)
                && !header.has(Graph.DOUBT + " (unit)")
                && (targetColumn < 0 || targets(table, targetColumn).stream().anyMatch(Graph.DOUBT::equalsIgnoreCase));
        doubtColumn = unitOfThatName ? -1 : header.find(Graph.DOUBT);
        hasText = Arrays.stream(header.free()).anyMatch(column -> header.type(column) == Column.Type.TEXT);
        sources = header.units(
                CouplingsTable.WITH_DOUBT,
                hasText && targetColumn >= 0 ? targets(table, targetColumn) : Set.of(),
                context);
        units = sources.names();
    }

    /** The names in the first rows, which are all of one matrix. */
    static Set<String> targets(Table table, int targetColumn) {
        Set<String> targets = new HashSet<>();
        try (Rows rows = table.rows()) {
            for (int row = 0; row < table.columns().size() && rows.next(); row++) {
                targets.add(rows.text(targetColumn).strip());
            }
        }
        return targets;
    }

    Optional<List<String>> namedUnits() {
        return table.hasHeader() && !hasText ? Optional.of(units) : Optional.empty();
    }

    boolean isTimed() {
        return timeColumn >= 0;
    }

    /** Without edges, and without units unless the columns tell them. */
    Graph shape() {
        Attributes columns = Attributes.of(Attribute.number(Graph.COUPLING, edge -> 0));
        return new Graph(
                new Units(namedUnits().orElse(List.of())),
                new int[0],
                doubtColumn < 0 ? columns : columns.with(Attribute.text(Graph.DOUBT, edge -> "")));
    }

    CouplingsTable read() {
        if (!table.hasHeader() || targetColumn < 0) {
            List<String> names = namesOfRows();
            units = table.hasHeader() ? units : names;
        }
        Map<String, Integer> index = Names.index(units);
        try (Reading reading = new Reading(table, context)) {
            for (int row = 0; reading.next(); row++) {
                int target = targetColumn < 0 ? row : find(index, reading.name(targetColumn));
                if (target < 0) {
                    throw reading.fault(
                            targetColumn,
                            "No column of numbers has that name. Couplings must be square, with the same units as rows"
                                    + " and as columns. The columns are " + Words.list(units) + ".");
                }
                add(reading, target);
            }
            reading.requireRows();
        }
        Times times = timeColumn < 0 ? Times.NONE : Times.of(slices.keySet());
        CouplingsTable couplings =
                new CouplingsTable(units, times, List.copyOf(slices.values()), List.copyOf(doubts.values()));
        for (int slice = 0; slice < times.count(); slice++) {
            int absent = filled.get(times.at(slice)).nextClearBit(0);
            if (absent < units.size()) {
                throw new BadInputException(
                        "%s has a column for %s but no row%s. Couplings must be square, with a row for each unit.",
                        table.name(), Words.quote(units.get(absent)), times.phrase(slice));
            }
            checkMissingCells(couplings, slice);
        }
        return couplings;
    }

    /** A header may have been put in capitals. Two rows that then meet in one column are still refused. */
    private int find(Map<String, Integer> index, String name) {
        int exact = Names.find(index, name);
        if (exact >= 0) {
            return exact;
        }
        List<String> alike = units.stream().filter(name::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            return -1;
        }
        if (!warnedOfCase) {
            warnedOfCase = true;
            context.warn(
                    "The rows and columns of %s differ in letter case. The columns' spelling is kept: %s for %s.",
                    table.name(), Words.quote(alike.get(0)), Words.quote(name));
        }
        return index.get(alike.get(0));
    }

    private List<String> namesOfRows() {
        Set<String> names = new LinkedHashSet<>();
        int count = 0;
        try (Reading reading = new Reading(table, context)) {
            while (count <= units.size() && reading.next()) {
                count++;
                names.add(targetColumn < 0 ? Integer.toString(count) : reading.name(targetColumn));
            }
        }
        if (count != units.size() || names.size() != count) {
            throw new BadInputException(
                    "%s is not square: it has %s of numbers, and not as many different rows. Give it a header"
                            + " with \"target\", \"field\" if there is one, and the units' names, or use %s.",
                    table.name(), Words.count(units.size(), "column"), NetworkOptions.TARGET_COLUMN);
        }
        return List.copyOf(names);
    }

    private void add(Reading reading, int target) {
        double time = timeColumn < 0 ? 0 : reading.number(timeColumn) + 0.0;
        if (!slices.containsKey(time)) {
            Limits.matrices(units.size(), slices.size() + 1L, 40);
            slices.put(time, new Network(new double[units.size()][units.size()], new double[units.size()]));
            filled.put(time, new BitSet());
        }
        if (filled.get(time).get(target)) {
            throw reading.fault(
                    targetColumn,
                    "That target has a row already. For couplings that change, add a \"time\" column, and for"
                            + " several networks a column \"recording\".");
        }
        filled.get(time).set(target);
        if (doubtColumn >= 0) {
            doubts.computeIfAbsent(time, added -> new String[units.size()])[target] = reading.rows()
                            .isMissing(doubtColumn)
                    ? ""
                    : reading.rows().text(doubtColumn).strip();
        }
        Network network = slices.get(time);
        network.fields()[target] = fieldColumn < 0 ? 0 : value(reading, fieldColumn);
        Arrays.setAll(network.couplings()[target], source -> value(reading, sources.columns()[source]));
    }

    /** A coupling or a field, or NaN. */
    static double value(Reading reading, int column) {
        double value = reading.optionalNumber(column);
        if (Math.abs(value) > LARGEST) {
            throw reading.fault(column, "That is too large: couplings and fields are of the order of 1.");
        }
        return value;
    }

    private void checkMissingCells(CouplingsTable couplings, int slice) {
        double[][] matrix = couplings.networks().get(slice).couplings();
        boolean[] leftOut = new boolean[matrix.length];
        for (int unit = 0; unit < matrix.length; unit++) {
            int source = unit;
            leftOut[unit] = Arrays.stream(matrix[unit]).allMatch(Double::isNaN)
                    && Arrays.stream(matrix).allMatch(row -> Double.isNaN(row[source]));
        }
        for (int target = 0; target < matrix.length; target++) {
            for (int source = 0; source < matrix.length; source++) {
                if (Double.isNaN(matrix[target][source]) && !leftOut[target] && !leftOut[source]) {
                    throw new BadInputException(
                            "In %s, the coupling in row %s, column %s%s is missing. It must be a finite number: write 0"
                                    + " for no coupling. Only a unit's whole row and column may be missing.",
                            table.name(),
                            Words.quote(units.get(target)),
                            Words.quote(units.get(source)),
                            couplings.times().phrase(slice));
                }
            }
        }
    }
}
