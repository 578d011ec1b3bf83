package org.kineticising.knime.dialog;

import java.util.Optional;
import java.util.OptionalDouble;

/** KNIME shows a tick box for an {@link Optional}, and the steps take an {@link OptionalDouble}. */
public final class Optionals {
    private Optionals() {}

    public static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
