package org.kineticising.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.knime.ports.InputTable;
import org.kineticising.steps.read.spikes.UsualColumn;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;

/** A list of columns whose first choice leaves it to the step, and says which column the step finds. */
abstract class ColumnPicker extends ColumnChoices {
    private final UsualColumn usual;

    ColumnPicker(UsualColumn usual) {
        this.usual = usual;
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        String found = Arrays.stream(input.getInTableSpecs())
                .filter(Objects::nonNull)
                .flatMap(spec -> usual.in(InputTable.of(spec, "the table")).stream())
                .distinct()
                .collect(Collectors.joining(" or "));
        var automatic = new StringChoice(USUAL, found.isEmpty() ? "Automatic (none found)" : "Automatic: " + found);
        return Stream.concat(Stream.of(automatic), super.computeState(input).stream())
                .toList();
    }

    static final class SpikeUnit extends ColumnPicker {
        SpikeUnit() {
            super(UsualColumn.SPIKE_UNIT);
        }
    }

    static final class SpikeTime extends ColumnPicker {
        SpikeTime() {
            super(UsualColumn.SPIKE_TIME);
        }
    }

    static final class SpikeTrial extends ColumnPicker {
        SpikeTrial() {
            super(UsualColumn.SPIKE_TRIAL);
        }
    }

    static final class SpikeWell extends ColumnPicker {
        SpikeWell() {
            super(UsualColumn.SPIKE_WELL);
        }
    }

    static final class SeriesTrial extends ColumnPicker {
        SeriesTrial() {
            super(UsualColumn.SERIES_TRIAL);
        }
    }

    static final class SeriesTime extends ColumnPicker {
        SeriesTime() {
            super(UsualColumn.SERIES_TIME);
        }
    }

    static final class Source extends ColumnPicker {
        Source() {
            super(UsualColumn.SOURCE);
        }
    }

    static final class Target extends ColumnPicker {
        Target() {
            super(UsualColumn.TARGET);
        }
    }

    static final class Coupling extends ColumnPicker {
        Coupling() {
            super(UsualColumn.COUPLING);
        }
    }

    static final class Field extends ColumnPicker {
        Field() {
            super(UsualColumn.FIELD);
        }
    }

    static final class NetworkTime extends ColumnPicker {
        NetworkTime() {
            super(UsualColumn.NETWORK_TIME);
        }
    }
}
