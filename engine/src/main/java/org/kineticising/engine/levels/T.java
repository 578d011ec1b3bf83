package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class T {
    static double d(String k, double v) {
        return Double.parseDouble(System.getProperty(k, "" + v));
    }

    static double[] a(String k, String v) {
        return Arrays.stream(System.getProperty(k, v).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static double[] rises() {
        return a("rises", "0,2");
    }

    static List<Candidates.Variant> variants() {
        double[] a = a("variants", ".7,0,0,.7,2,-.7,.7,2,.7,.7,3,0,0,0,0");
        List<Candidates.Variant> l = new ArrayList<>();
        for (int i = 0; i < a.length; i += 3) {
            l.add(new Candidates.Variant(a[i], a[i + 1], a[i + 2]));
        }
        return l;
    }
}
