package org.kineticising.steps.method.levels;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** The units that are fitted, and those among them that may be sources. */
public final class Selection {
    private static final int MOST_SOURCES = 2_000;
    private static final double MOST_PAIRS = 4e6;
    private static final double ROUNDING = 1e-12;
    private static final String NAMES_HEADER = "(?i)(source|unit|gene|regulator|tf|name|symbol)s?";

    /** Why a unit is fitted or not. */
    enum Status {
        OK,
        CONSTANT,
        DUPLICATE,
        TOO_FEW_VALUES,
        LESS_VARIABLE
    }

    final List<String> names;
    final Status[] statuses;
    /** The fitted units' places among all. */
    final int[] fitted;
    /** The sources' places among the fitted units. */
    private final int[] sources;

    /**
     * @param mostVariable how many units to keep beside the listed sources, or 0 for all
     */
    public Selection(List<String> names, Courses courses, Optional<Table> list, int mostVariable, Context context) {
        this.names = names;
        Set<DoubleBuffer> seen = new HashSet<>();
        statuses = Arrays.stream(courses.levels())
                .map(levels -> status(levels, seen))
                .toArray(Status[]::new);
        warn(Status.CONSTANT, "without any change", context);
        warn(Status.DUPLICATE, "equal to an earlier one, whose edges may belong to either", context);
        warn(Status.TOO_FEW_VALUES, "with too few known levels", context);
        Optional<Set<Integer>> listed = list.map(table -> listed(table, context));
        if (mostVariable > 0) {
            Arrays.stream(Ranking.sorted(with(Status.OK), unit -> -StatUtils.variance(known(courses.levels()[unit]))))
                    .skip(mostVariable)
                    .filter(unit -> !listed.orElse(Set.of()).contains(unit))
                    .forEach(unit -> statuses[unit] = Status.LESS_VARIABLE);
        }
        fitted = with(Status.OK);
        sources = IntStream.range(0, fitted.length)
                .filter(unit -> listed.isEmpty() || listed.get().contains(fitted[unit]))
                .toArray();
        if (fitted.length < 2 || sources.length == 0) {
            throw new BadInputException(
                    "A network needs two units that change, and a source among them. That leaves %s and %s.",
                    Words.count(fitted.length, "unit"), Words.count(sources.length, "source"));
        }
        requireRoom(courses);
    }

    public int[] sources() {
        return sources;
    }

    public Courses of(Courses all) {
        return all.with(
                Arrays.stream(fitted).mapToObj(unit -> all.levels()[unit]).toArray(double[][]::new));
    }

    private void requireRoom(Courses courses) {
        double pairs = (double) fitted.length * sources.length;
        if (sources.length > MOST_SOURCES || pairs > MOST_PAIRS || fitted.length > Limits.UNITS) {
            throw new BadInputException(
                    "%s with %s make %,.0f pairs, and the limit is %,d sources, %,d units and %,.0f pairs. %s"
                            + " could not tell so many apart anyway. Narrow them down: keep those that change most with"
                            + " %s, or list the possible regulators, such as transcription factors, with %s, or filter"
                            + " the table to the genes that respond.",
                    Words.count(fitted.length, "unit"),
                    Words.count(sources.length, "possible source"),
                    pairs,
                    MOST_SOURCES,
                    Limits.UNITS,
                    MOST_PAIRS,
                    Words.count(courses.rows(), "time point"),
                    Keys.MOST_VARIABLE.is("500"),
                    Keys.SOURCES);
        }
        Limits.memory(
                LevelNetwork.bytes(of(courses), sources.length) + 60 * pairs,
                "Fitting " + Words.count(fitted.length, "unit") + " over " + Words.count(courses.rows(), "row"),
                "Narrow the units down with %s or %s",
                Keys.MOST_VARIABLE,
                Keys.SOURCES);
    }

    private static double[] known(double[] levels) {
        return Arrays.stream(levels).filter(level -> !Double.isNaN(level)).toArray();
    }

    private static Status status(double[] levels, Set<DoubleBuffer> seen) {
        double[] known = known(levels);
        if (known.length <= Math.max(LevelNetwork.FEWEST_STEPS, levels.length / 4)) {
            return Status.TOO_FEW_VALUES;
        }
        if (StatUtils.max(known) - StatUtils.min(known) <= ROUNDING * Math.abs(known[0])) {
            return Status.CONSTANT;
        }
        return seen.add(DoubleBuffer.wrap(levels)) ? Status.OK : Status.DUPLICATE;
    }

    private int[] with(Status status) {
        return IntStream.range(0, statuses.length)
                .filter(unit -> statuses[unit] == status)
                .toArray();
    }

    private void warn(Status status, String reason, Context context) {
        List<String> left = Arrays.stream(with(status)).mapToObj(names::get).toList();
        if (!left.isEmpty()) {
            context.warn("Left out %s %s: %s.", Words.count(left.size(), "unit"), reason, Words.list(left));
        }
    }

    /** A name that matches no unit exactly may match one in another letter case, as mouse and human genes differ. */
    private Set<Integer> listed(Table table, Context context) {
        Map<String, Integer> exact = Names.index(names);
        Map<String, Integer> anyCase = new HashMap<>();
        exact.forEach((name, unit) -> anyCase.merge(name.toLowerCase(Locale.ROOT), unit, (first, second) -> -1));
        int column = IntStream.range(0, table.columns().size())
                .filter(index -> table.columns().get(index).name().strip().matches(NAMES_HEADER))
                .findFirst()
                .orElse(Pseudotime.nameColumn(table));
        Set<String> wanted = new LinkedHashSet<>();
        // A bare list has no header, so what was taken for one may be its first name.
        String header = table.columns().get(column).name().strip();
        if (table.hasHeader()
                && !header.matches(NAMES_HEADER)
                && anyCase.containsKey(header.toLowerCase(Locale.ROOT))) {
            wanted.add(header);
        }
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                if (!rows.isMissing(column)) {
                    wanted.add(rows.text(column).strip());
                }
            }
        }
        Set<Integer> found = new HashSet<>();
        List<String> absent = new ArrayList<>();
        for (String name : wanted) {
            int unit = exact.getOrDefault(name, anyCase.getOrDefault(name.toLowerCase(Locale.ROOT), -1));
            if (unit < 0) {
                absent.add(name);
            } else {
                found.add(unit);
            }
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    "%s names no unit of the series. It lists %s, and the units are %s. Make the names agree.",
                    table.name(), absent.isEmpty() ? "nothing" : Words.list(absent), Words.list(names));
        }
        if (!absent.isEmpty()) {
            context.warn(
                    "Ignored %s of %s that the series lacks: %s.",
                    Words.count(absent.size(), "source"), table.name(), Words.list(absent));
        }
        return found;
    }
}
