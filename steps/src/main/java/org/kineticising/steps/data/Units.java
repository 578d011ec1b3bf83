package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.List;
import org.kineticising.steps.table.Table;

/** The units of one network: their names, and whatever else is known of each. */
public record Units(List<String> names, Attributes attributes) {
    public static final String FIELD = "field";

    /** The diagonal of a matrix. It is missing for a unit that a fit left out. */
    public static final String SELF_COUPLING = "self_coupling";

    public Units(List<String> names) {
        this(names, Attributes.NONE);
    }

    public int size() {
        return names.size();
    }

    public String name(int unit) {
        return names.get(unit);
    }

    public boolean isLeftOut(int unit) {
        return attributes.has(SELF_COUPLING) && Double.isNaN(attributes.number(SELF_COUPLING, unit));
    }

    public Units with(Attribute... more) {
        return new Units(names, attributes.with(more));
    }

    public Units select(int[] units) {
        return new Units(Arrays.stream(units).mapToObj(names::get).toList(), attributes.select(units));
    }

    public Table toTable() {
        return Attributes.of(Attribute.text("unit", names::get))
                .with(attributes)
                .table(size());
    }
}
