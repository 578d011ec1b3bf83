package org.kineticising.steps.view;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.svg.SVGGraphics2D;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** The units' names as pictures show them: short, and never the same for two units of a well. */
public final class Captions {
    private static final int LONGEST = 24;
    private static final String CUT = "\u2026";

    private final List<String> labels;
    private final BitSet undrawable = new BitSet();

    private Captions(List<String> labels) {
        this.labels = labels;
        Font font = Ink.font(12);
        IntStream.range(0, labels.size())
                .filter(unit -> font.canDisplayUpTo(labels.get(unit)) >= 0)
                .forEach(undrawable::set);
    }

    /** Warns of names that the font cannot draw. */
    public static Captions of(List<String> names, Context context) {
        Captions labels = new Captions(shortened(names));
        if (!labels.undrawable.isEmpty()) {
            context.warn(
                    "This computer's font cannot draw the names of %s, so the PNG pictures show numbers: %s. The SVG"
                            + " pictures have the names.",
                    Words.count(labels.undrawable.cardinality(), "unit"),
                    Words.list(labels.undrawable.stream()
                            .mapToObj(unit -> number(unit) + " is " + names.get(unit))
                            .toList()));
        }
        return labels;
    }

    /** Long names lose their middles, unless that is where they differ. */
    static List<String> shortened(List<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        Map<String, String> labels = new HashMap<>();
        Set<String> taken = distinct.stream().filter(Captions::fits).collect(Collectors.toCollection(HashSet::new));
        distinct.stream()
                .filter(name -> !fits(name))
                .collect(Collectors.groupingBy(name -> cut(points(name)), LinkedHashMap::new, Collectors.toList()))
                .forEach((common, alike) -> {
                    for (String name : alike) {
                        String label = alike.size() == 1 ? common : around(points(name), firstDifference(alike));
                        String unique = label;
                        for (int copy = 2; !taken.add(unique); copy++) {
                            unique = label + " (" + copy + ")";
                        }
                        labels.put(name, unique);
                    }
                });
        return names.stream().map(name -> labels.getOrDefault(name, name)).toList();
    }

    private static boolean fits(String name) {
        return cut(points(name)).equals(name);
    }

    private static int[] points(String name) {
        return Words.printable(name).codePoints().toArray();
    }

    private static String cut(int[] name) {
        return name.length <= LONGEST + 1
                ? new String(name, 0, name.length)
                : new String(name, 0, LONGEST / 2) + CUT + new String(name, name.length - LONGEST / 2, LONGEST / 2);
    }

    private static int firstDifference(List<String> names) {
        int[] first = points(names.get(0));
        return names.stream()
                .mapToInt(name -> Arrays.mismatch(first, points(name)))
                .filter(at -> at >= 0)
                .min()
                .orElse(0);
    }

    private static String around(int[] name, int at) {
        int head = Math.min(name.length, LONGEST / 3);
        int from = Math.max(head, Math.min(name.length, at) - LONGEST / 4);
        int to = Math.min(name.length, from + LONGEST - head);
        return new String(name, 0, head)
                + (from > head ? CUT : "")
                + new String(name, from, to - from)
                + (to < name.length ? CUT : "");
    }

    private static String number(int unit) {
        return "#" + (unit + 1);
    }

    /** An SVG file is drawn by its viewer, which has fonts of its own. */
    String of(int unit, Graphics2D graphics) {
        return undrawable.get(unit) && !(graphics instanceof SVGGraphics2D) ? number(unit) : labels.get(unit);
    }

    int widest(int[] units, double size) {
        return (int) Arrays.stream(units)
                .mapToDouble(unit -> undrawable.get(unit)
                        ? size * Math.max(3, labels.get(unit).length())
                        : Ink.width(labels.get(unit), size))
                .max()
                .orElse(0);
    }
}
