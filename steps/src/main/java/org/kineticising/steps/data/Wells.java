package org.kineticising.steps.data;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The well that each unit of a network lies in. Wells are separate networks, and may use the same names.
 *
 * @param ofUnit empty if the table has no wells
 * @param labels each unit's name within its well
 */
public record Wells(List<String> ofUnit, List<String> labels) {
    public static final String COLUMN = "well";
    public static final Wells NONE = new Wells(List.of(), List.of());

    /** The well of a unit, or empty text. */
    public String of(int unit) {
        return ofUnit.isEmpty() ? "" : ofUnit.get(unit);
    }

    /** The wells in the order in which they first appear. */
    public List<String> names() {
        return ofUnit.stream().distinct().toList();
    }

    /** Each unit's name with its well in front. */
    public List<String> fullNames() {
        return IntStream.range(0, labels.size())
                .mapToObj(unit -> ofUnit.get(unit) + " " + labels.get(unit))
                .toList();
    }

    /** The shortest names that tell all units apart. */
    public List<String> distinctNames() {
        return Set.copyOf(labels).size() == labels.size() ? labels : fullNames();
    }
}
