package org.kineticising.steps.read.spikes;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.series.Axes;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.table.Table;

/** The column that a step takes when no option names one, for a dialog to show. */
public enum UsualColumn {
    SPIKE_UNIT(header -> ofSpikes(header, shape -> shape.unit()[0])),
    SPIKE_TIME(header -> ofSpikes(header, SpikeShape::time)),
    SPIKE_TRIAL(header -> ofSpikes(header, SpikeShape::trial)),
    SPIKE_WELL(header -> ofSpikes(header, SpikeShape::well)),
    SERIES_TRIAL(header ->
            ofSeries(header, axes -> axes.trial().length == 0 ? -1 : axes.trial()[axes.trial().length - 1])),
    SERIES_TIME(header -> ofSeries(header, Axes::time)),
    SOURCE(header -> header.find("source")),
    TARGET(header -> header.find("target")),
    COUPLING(header -> header.find(header.has("coupling") ? "coupling" : "weight")),
    FIELD(header -> header.find("field")),
    NETWORK_TIME(header -> header.has("target") ? header.find("time") : -1);

    private final ToIntFunction<Header> finder;

    UsualColumn(ToIntFunction<Header> finder) {
        this.finder = finder;
    }

    /** Its name, or empty if the names of the table's columns show none, or more than one. */
    public Optional<String> in(Table table) {
        try {
            var header = new Header(table);
            int column = finder.applyAsInt(header);
            return column < 0 ? Optional.empty() : Optional.of(header.name(column));
        } catch (BadInputException unclear) {
            return Optional.empty();
        }
    }

    private static int ofSpikes(Header header, ToIntFunction<SpikeShape> part) {
        return SpikeShape.named(header, new SpikeOptions())
                .map(part::applyAsInt)
                .orElse(-1);
    }

    private static int ofSeries(Header header, ToIntFunction<Axes> part) {
        return header.has("target") ? -1 : part.applyAsInt(Axes.claim(header, new PatternOptions()));
    }
}
