package org.kineticising.steps.read.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.Labels;

/** Numbers the units that a list of edges names. The same name in two wells is two units. */
final class EdgeEnds {
    private record Unit(String well, int label) {}

    private final Labels labels = new Labels();
    private final Map<Unit, Integer> units = new LinkedHashMap<>();

    int indexOf(String well, String name) {
        return units.computeIfAbsent(new Unit(well, labels.indexOf(name)), added -> units.size());
    }

    int size() {
        return units.size();
    }

    Wells wells() {
        List<String> names = labels.names();
        return new Wells(
                units.keySet().stream().map(Unit::well).toList(),
                units.keySet().stream().map(unit -> names.get(unit.label())).toList());
    }
}
