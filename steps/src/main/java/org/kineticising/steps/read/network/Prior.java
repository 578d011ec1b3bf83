package org.kineticising.steps.read.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Regulators and their known targets, as DoRothEA, CollecTRI or RegulonDB list them.
 *
 * @param signs by regulator and target: 1, −1, or 0 where the sign is unknown or both
 */
public record Prior(String name, Map<String, Map<String, Integer>> signs) {
    // Headings by their letters alone, the best first. OmniPath's "source" holds proteins' IDs.
    private static final List<String> SOURCES =
            List.of("sourcegenesymbol", "source", "tf", "regulator", "regulatorname", "sigmaname");
    private static final List<String> TARGETS = List.of(
            "targetgenesymbol", "target", "targetgene", "regulatedgenename", "regulatedname", "genename", "gene");
    private static final List<String> SIGNS =
            List.of("coupling", "weight", "mor", "sign", "function", "effect", "mode");
    private static final Pattern RAISES = Pattern.compile("(?i)\\+|activat\\w*|up|positive");
    private static final Pattern LOWERS = Pattern.compile("(?i)[-\u2212]|(repress|inhibit)\\w*|down|negative");
    private static final Pattern EITHER = Pattern.compile("(?i)|\\?|\\+-|-\\+|\\+/-|dual|unknown");

    private record Columns(int source, int target, int sign, int stimulation, int inhibition) {}

    /** Checks what the columns alone allow to check. */
    public static void check(Table table) {
        columns(table);
    }

    private static Columns columns(Table table) {
        Columns found = new Columns(
                find(table, SOURCES),
                find(table, TARGETS),
                find(table, SIGNS),
                find(table, List.of("isstimulation")),
                find(table, List.of("isinhibition")));
        if (found.source < 0 || found.target < 0) {
            throw new BadInputException(
                    "%s needs a row for each known target. Head its columns \"source\", \"target\" and, for the"
                            + " sign, \"weight\". They are %s.",
                    table.name(), new Header(table).names());
        }
        return found;
    }

    private static int find(Table table, List<String> headings) {
        List<String> letters = table.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        Optional<String> heading = headings.stream().filter(letters::contains).findFirst();
        if (heading.isPresent() && Collections.frequency(letters, heading.get()) > 1) {
            throw new BadInputException(
                    "%s has several columns headed like %s. Keep one.", table.name(), Words.quote(heading.get()));
        }
        return heading.map(letters::indexOf).orElse(-1);
    }

    /** A row with a weight of 0 is no edge. */
    public static Prior read(Table table, Context context) {
        Columns columns = columns(table);
        Map<String, Map<String, Integer>> signs = new TreeMap<>(NaturalOrder.NAMES);
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(120);
                if (columns.sign < 0 || reading.rows().number(columns.sign) != 0) {
                    signs.computeIfAbsent(reading.name(columns.source), added -> new LinkedHashMap<>())
                            .merge(
                                    reading.name(columns.target),
                                    sign(reading, columns),
                                    (one, other) -> one.equals(other) ? one : 0);
                }
            }
            reading.requireRows();
        }
        if (signs.isEmpty()) {
            throw new BadInputException("Every weight of %s is 0, so it lists no target.", table.name());
        }
        return new Prior(table.name(), signs);
    }

    private static int sign(Reading reading, Columns columns) {
        Rows row = reading.rows();
        if (columns.sign < 0) {
            return Math.min(columns.stimulation, columns.inhibition) < 0
                    ? 0
                    : (int) Math.signum(reading.number(columns.stimulation) - reading.number(columns.inhibition));
        }
        String text = row.text(columns.sign).strip();
        if (Double.isFinite(row.number(columns.sign))) {
            return (int) Math.signum(row.number(columns.sign));
        } else if (RAISES.matcher(text).matches()) {
            return 1;
        } else if (LOWERS.matcher(text).matches()) {
            return -1;
        } else if (EITHER.matcher(text).matches() || row.isMissing(columns.sign)) {
            return 0;
        }
        throw reading.fault(columns.sign, "It must be a number, +, -, activation, repression, or empty if not known.");
    }

    /** The distinct targets. */
    public List<String> targets() {
        return signs.values().stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .toList();
    }
}
