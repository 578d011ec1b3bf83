package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.table.Table;

/** Joins series of the same units, each from a file of its own, as the replicates of one course. */
public final class Replicates {
    /** @param condition empty text if there is none */
    public record Part(String file, String condition, String replicate, SeriesTable series) {}

    private record Place(Part part, int[] units, int row) {
        String replicate() {
            SeriesTable series = part.series;
            return part.replicate
                    + (series.trialNames().isEmpty()
                            ? ""
                            : "_" + series.trialNames().get(series.trial(row)));
        }
    }

    private Replicates() {}

    /** @param apart the option that keeps the files apart */
    public static Table join(String name, List<Part> parts, Phrase apart) {
        Part first = parts.get(0);
        List<String> units = first.series.units();
        List<Place> places = new ArrayList<>();
        Set<List<String>> labels = new HashSet<>();
        for (Part part : parts) {
            SeriesTable series = part.series;
            String fault = !Set.copyOf(series.units()).equals(Set.copyOf(units))
                    ? "does not list the same units as " + first.file
                    : !series.scale().equals(first.series.scale()) || series.isTimed() != first.series.isTimed()
                            ? "does not give its times in the same unit as " + first.file
                            : labels.add(List.of(part.condition, part.replicate))
                                    ? ""
                                    : "is named like an earlier file";
            if (!fault.isEmpty()) {
                throw new BadInputException(
                        "%s %s, so it cannot be a replicate. Make the files agree, or read each by itself with %s.",
                        part.file, fault, apart);
            }
            int[] positions = Names.positions(units, series.units(), part.file);
            IntStream.range(0, series.rows()).forEach(row -> places.add(new Place(part, positions, row)));
        }
        SampleSheet.Design design = new SampleSheet.Design(
                IntStream.range(0, places.size()).toArray(),
                places.stream().map(place -> place.part.condition).toList(),
                places.stream().map(Place::replicate).toList(),
                places.stream()
                        .mapToDouble(place -> place.part.series.time(place.row))
                        .toArray(),
                first.series.scale());
        return SheetSeries.table(name, design, units, (unit, sample) -> {
            Place place = places.get(sample);
            return place.part.series.values(place.units[unit])[place.row];
        });
    }
}
