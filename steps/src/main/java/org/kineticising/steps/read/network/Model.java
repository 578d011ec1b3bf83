package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/**
 * Couplings that are ready to run: without the units that were left out, and with every field known.
 *
 * @param name the table that sets the times
 * @param networks one for each of the times
 */
public record Model(String name, List<String> units, Times times, List<Network> networks) {
    public static final Key FIELDS =
            new Key("fields", "A table of fields for each time, which replaces the field column.");

    /**
     * @param fields replaces the fields of the couplings
     */
    public static Model of(CouplingsTable couplings, String name, Optional<Table> fields, Context context) {
        couplings.warnOfLeftOut(context);
        couplings.warnOfDoubts(context);
        List<String> units = new ArrayList<>(couplings.units());
        units.removeAll(Set.copyOf(couplings.leftOut()));
        if (units.isEmpty()) {
            throw new BadInputException("%s has no unit with couplings: every cell is missing.", name);
        }
        int[] kept = Names.positions(units, couplings.units(), name);
        List<Network> networks = couplings.networks().stream()
                .map(network -> kept.length == network.units() ? network : select(network, kept))
                .toList();
        Model model = new Model(name, units, couplings.times(), networks);
        return fields.map(table -> model.withFields(table, context)).orElseGet(model::requireFields);
    }

    private static Network select(Network network, int[] kept) {
        Function<double[], double[]> pick =
                row -> Arrays.stream(kept).mapToDouble(unit -> row[unit]).toArray();
        return new Network(
                Arrays.stream(kept)
                        .mapToObj(unit -> pick.apply(network.couplings()[unit]))
                        .toArray(double[][]::new),
                pick.apply(network.fields()));
    }

    private Model requireFields() {
        for (int slice = 0; slice < networks.size(); slice++) {
            for (int unit = 0; unit < units.size(); unit++) {
                if (Double.isNaN(networks.get(slice).fields()[unit])) {
                    throw new BadInputException(
                            "In %s the field of %s is missing%s, and the model cannot run without it. Couplings"
                                    + " thresholded from edges have no fields: threshold the table of couplings"
                                    + " instead, or give %s.",
                            name, Words.quote(units.get(unit)), times.phrase(slice), FIELDS);
                }
            }
        }
        return this;
    }

    private Model withFields(Table table, Context context) {
        UnitSeries fields = UnitSeries.read(table, units, context);
        Times joint = times.isTimed() ? times : fields.times();
        List<Network> joined = new ArrayList<>();
        for (int slice = 0; slice < joint.count(); slice++) {
            int row = fields.times().sliceAt(joint.at(slice));
            if (row < 0) {
                throw new BadInputException(
                        "%s has no fields%s, where %s has couplings. Give both the same times.",
                        table.name(), joint.phrase(slice), name);
            }
            joined.add(new Network(networks.get(times.isTimed() ? slice : 0).couplings(), fields.values()[row]));
        }
        return new Model(times.isTimed() ? name : table.name(), units, joint, joined);
    }

    /** The dynamics for this many steps from the first time. */
    public Dynamics dynamics(int steps, double updateProbability, Context context) {
        if (!times.isTimed()) {
            return Dynamics.of(networks.get(0)).withUpdateProbability(updateProbability);
        }
        times.requireSuccessive(name);
        if (times.count() < steps) {
            throw new BadInputException(
                    "%s ends at time %s after %s, and %s needs %,d. Extend it, or lower %s.",
                    name,
                    Numbers.format(times.at(times.count() - 1)),
                    Words.count(times.count(), "step"),
                    Keys.STEPS,
                    steps,
                    Keys.STEPS);
        }
        if (times.at(0) != 0 || times.at(times.count() - 1) != times.count() - 1) {
            context.warn(
                    "The times in %s were taken as steps 0, 1, 2 and so on, starting at %s.",
                    name, Numbers.format(times.at(0)));
        }
        return Dynamics.changing(networks).withUpdateProbability(updateProbability);
    }

    /** The network that acts at a time of some data. */
    public Network at(double time, String data) {
        int slice = times.sliceAt(time);
        if (slice < 0) {
            throw new BadInputException(
                    "%s has no rows for time %s, which %s have. Give both the same times.",
                    name, Numbers.format(time), data);
        }
        return networks.get(slice);
    }
}
