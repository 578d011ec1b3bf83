package org.kineticising.formats.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A struct for each unit within cells, as in {@code spikes{tetrode}{cell}.time} and MEA-NAP's
 * {@code spikeTimes{channel}.method}.
 */
final class NestedStructs {
    private static final int DEEPEST = 5;

    /** @param place the indices of the cells around it, from 1 */
    private record Leaf(List<Integer> place, Value.Struct struct) {}

    private final List<Leaf> leaves = new ArrayList<>();

    NestedStructs(Value.Cells cells) {
        collect(cells, List.of());
    }

    private void collect(Value value, List<Integer> place) {
        if (value instanceof Value.Struct struct) {
            leaves.add(new Leaf(place, struct));
        } else if (value instanceof Value.Cells cells && place.size() < DEEPEST) {
            List<Value> elements = cells.elements();
            for (int index = 0; index < elements.size(); index++) {
                collect(
                        elements.get(index),
                        Stream.concat(place.stream(), Stream.of(index + 1)).toList());
            }
        }
    }

    /** Each field as a list of cells, one for each struct. */
    Map<String, Value> fields() {
        Map<String, Value> fields = new LinkedHashMap<>();
        leaves.stream()
                .flatMap(leaf -> leaf.struct.names().stream())
                .distinct()
                .forEach(name -> fields.put(name, new Value.Cells(new int[] {leaves.size(), 1}, index -> {
                    Value.Struct struct = leaves.get(index).struct;
                    return struct.names().contains(name) ? struct.field().apply(name) : Value.EMPTY;
                })));
        return fields;
    }

    /** For each struct, the indices of its cells, at the levels where the structs' differ or else the last. */
    List<List<Integer>> places() {
        List<Integer> first = leaves.get(0).place;
        int shared = (int) IntStream.range(0, first.size() - 1)
                .takeWhile(level -> leaves.stream()
                        .allMatch(leaf -> leaf.place.size() > level + 1
                                && leaf.place.get(level).equals(first.get(level))))
                .count();
        return leaves.stream()
                .map(leaf -> leaf.place.subList(shared, leaf.place.size()))
                .toList();
    }
}
