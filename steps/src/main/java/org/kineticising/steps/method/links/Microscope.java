package org.kineticising.steps.method.links;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Keys;

/**
 * What is known of how the light was gathered.
 *
 * @param axis each cell's place along the slow axis of the scan, if a frame is scanned
 * @param timed whether the user has said how a frame is taken
 */
public record Microscope(Field field, double minDistance, Optional<double[]> axis, boolean timed) {

    /** When each cell is scanned, in frames. The cells are taken to span the field, and the planes the frame. */
    double[] phases() {
        int cells = field.x().length;
        if (axis.isEmpty()) {
            return new double[cells];
        }
        double[] places = axis.get();
        if (!field.isKnown()) {
            throw new BadInputException(
                    "%s needs the cells' positions. Give them with %s.", Keys.SCAN_ORDER, UnitTable.POSITIONS);
        }
        DoubleSummaryStatistics range =
                Arrays.stream(places).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics planes =
                Arrays.stream(field.planes()).filter(Double::isFinite).summaryStatistics();
        return IntStream.range(0, cells)
                .mapToDouble(cell -> {
                    double within = (places[cell] - range.getMin()) / (range.getMax() - range.getMin());
                    double phase = Double.isNaN(within) ? 0.5 : within;
                    return Double.isNaN(field.planes()[cell])
                            ? phase
                            : (field.planes()[cell] - planes.getMin() + phase)
                                    / (planes.getMax() - planes.getMin() + 1);
                })
                .toArray();
    }

    boolean areNeighbours(int first, int second) {
        return field.distance(first, second) < minDistance;
    }

    /** Whether nothing rules out that two cells share light. */
    boolean mayBeNeighbours(int first, int second) {
        return minDistance > 0 && Double.isNaN(field.distance(first, second));
    }

    /** Whether it is known when in a frame a cell is seen. */
    boolean isTimed(int cell) {
        return timed && (axis.isEmpty() || field.has(cell));
    }
}
