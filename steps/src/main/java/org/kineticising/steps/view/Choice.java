package org.kineticising.steps.view;

import java.util.List;
import java.util.OptionalDouble;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Which of a table's networks a picture or a page shows. */
public final class Choice {
    /** A plate of 96 wells. More panels than these cannot be read. */
    private static final int MOST_NETWORKS = 96;

    private Choice() {}

    /**
     * @param time empty for the first
     * @param names recordings, wells or epochs. A network is shown if, for each kind that is named, it has one of them.
     */
    public static NetworkTable named(NetworkTable table, OptionalDouble time, List<String> names, Context context) {
        List<Graph> graphs = at(table, time, context);
        for (String name : names) {
            if (graphs.stream()
                    .flatMap(graph -> Scope.Key.NAMED.stream().map(graph.scope()::get))
                    .noneMatch(name::equals)) {
                List<String> all = graphs.stream()
                        .map(graph -> graph.scope().label())
                        .filter(label -> !label.isEmpty())
                        .toList();
                throw new BadInputException(
                        "%s has no well, recording or epoch %s%s.",
                        table.name(), Words.quote(name), all.isEmpty() ? "" : ", only " + Words.list(all));
            }
        }
        for (Scope.Key key : Scope.Key.NAMED) {
            List<Graph> named = graphs.stream()
                    .filter(graph -> names.contains(graph.scope().get(key)))
                    .toList();
            graphs = named.isEmpty() ? graphs : named;
        }
        return table.with(graphs);
    }

    /** As {@link #named}, but no more than a picture has room for. */
    public static NetworkTable of(NetworkTable table, OptionalDouble time, List<String> names, Context context) {
        NetworkTable chosen = named(table, time, names, context);
        List<Graph> graphs = chosen.graphs();
        if (graphs.size() <= MOST_NETWORKS || chosen.plates().size() == 1) {
            return chosen;
        }
        context.warn(
                "%s has %,d networks, and only those of %s are shown. Choose others with %s.",
                table.name(), graphs.size(), chosen.plates().get(0).phrase(), Keys.ONLY);
        return chosen.plate(chosen.plates().get(0));
    }

    private static List<Graph> at(NetworkTable table, OptionalDouble time, Context context) {
        Times times = table.times();
        int slice = time.isPresent() ? times.sliceAt(time.getAsDouble()) : 0;
        if (slice < 0 || time.isPresent() && !times.isTimed()) {
            throw new BadInputException(
                    "%s has no rows for %s. Choose one of its times.",
                    table.name(), Keys.TIME.is(Numbers.format(time.getAsDouble())));
        }
        if (time.isEmpty() && times.count() > 1) {
            context.warn(
                    "The network changes in time, and was drawn%s. Choose another with %s.",
                    times.phrase(0), Keys.TIME);
        }
        return times.count() < 2
                ? table.graphs()
                : table.graphs().stream()
                        .filter(graph -> graph.scope().time().equals(times.of(slice)))
                        .toList();
    }
}
