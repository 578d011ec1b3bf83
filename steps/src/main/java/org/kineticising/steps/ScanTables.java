package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.scan.Correlogram;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.Effect;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.read.network.ResponseColumns;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The scan's tables of pairs. */
final class ScanTables {

    /** Measures beside the test keep this many digits, which keeps a table of a million pairs quick to write. */
    private static final int DIGITS = 4;

    /** A correlogram, with the well that names its units. */
    record Named(ScanWell well, Correlogram correlogram) {}

    private record Row(ScannedWell scanned, DelayedCoupling pair) {}

    private record Measure(String column, ToDoubleFunction<DelayedCoupling> value) {
        static Measure ofEffect(String column, ToDoubleFunction<Effect> value) {
            return new Measure(column, pair -> rounded(value.applyAsDouble(pair.effect())));
        }
    }

    private static final List<Measure> MEASURES = List.of(
            new Measure(Statistic.COUPLING.column(), DelayedCoupling::coupling),
            new Measure(Statistic.STD_ERROR.column(), DelayedCoupling::standardError),
            new Measure(Statistic.P.column(), DelayedCoupling::p),
            new Measure(Statistic.Q.column(), DelayedCoupling::q),
            new Measure(Statistic.DELAY.column(), DelayedCoupling::delay),
            new Measure(Statistic.PROBABILITY.column(), DelayedCoupling::probability),
            Measure.ofEffect(Statistic.TRANSMISSION.column(), Effect::transmission),
            Measure.ofEffect(Statistic.DETECTABLE.column(), Effect::detectable),
            Measure.ofEffect(ResponseColumns.SIZE, Effect::size),
            Measure.ofEffect(ResponseColumns.SIZE_ERROR, Effect::sizeError),
            Measure.ofEffect(ResponseColumns.BASELINE_RATE, Effect::baselineRate),
            Measure.ofEffect(ResponseColumns.CHANCE_COUNT, Effect::chanceCount));

    private ScanTables() {}

    /** Well by well, the surest first. */
    static Table edges(boolean hasWells, List<ScannedWell> wells, Predicate<DelayedCoupling> listed) {
        List<Row> rows = new ArrayList<>();
        for (ScannedWell well : wells) {
            List<DelayedCoupling> pairs =
                    well.result().couplings().stream().filter(listed).toList();
            int[] order = IntStream.range(0, pairs.size()).toArray();
            order = Ranking.sorted(order, index -> -Math.abs(pairs.get(index).coupling()));
            order = Ranking.sorted(order, index -> pairs.get(index).p());
            order = Ranking.sorted(order, index -> pairs.get(index).q());
            Arrays.stream(order).forEach(index -> rows.add(new Row(well, pairs.get(index))));
        }
        List<Column> columns = columns(hasWells, Column.text("source"), Column.text("target"));
        MEASURES.forEach(measure -> columns.add(Column.number(measure.column)));
        columns.addAll(List.of(Column.text(ResponseColumns.ARTEFACT), Column.text(EdgesTable.DOUBT)));
        return new ComputedTable(columns, rows.size(), (index, cells) -> {
            DelayedCoupling pair = rows.get(index).pair;
            names(rows.get(index).scanned.well(), pair.source(), pair.target(), cells)
                    .numbers(
                            MEASURES.size(),
                            measure -> MEASURES.get(measure).value.applyAsDouble(pair))
                    .text(ScannedWell.word(pair.artefact()))
                    .text(ScanDoubts.of(pair, rows.get(index).scanned.result()));
        });
    }

    /** All must have the same lags. */
    static Table correlograms(boolean hasWells, List<Named> all) {
        int bins = all.isEmpty() ? 1 : all.get(0).correlogram.bins();
        List<Column> columns = columns(
                hasWells,
                Column.text("source"),
                Column.text("target"),
                Column.number("lag"),
                Column.integer("count"),
                Column.number("baseline"),
                Column.number("fitted"));
        return new ComputedTable(columns, Math.multiplyExact(bins, all.size()), (row, cells) -> {
            Correlogram correlogram = all.get(row / bins).correlogram;
            int bin = row % bins;
            names(
                            all.get(row / bins).well,
                            correlogram.pair().source(),
                            correlogram.pair().target(),
                            cells)
                    .number(correlogram.lag(bin))
                    .number(correlogram.count(bin))
                    .number(correlogram.baseline(bin))
                    .number(correlogram.fitted(bin));
        });
    }

    static List<Column> columns(boolean hasWells, Column... others) {
        List<Column> columns = new ArrayList<>(List.of(others));
        if (hasWells) {
            columns.add(0, Column.text(Wells.COLUMN));
        }
        return columns;
    }

    /** Starts a row with the well, if there is one, and a unit. */
    static ComputedTable.Cells name(ScanWell well, int unit, ComputedTable.Cells cells) {
        return (well.name().isEmpty() ? cells : cells.text(well.name()))
                .text(well.units().get(unit));
    }

    private static ComputedTable.Cells names(ScanWell well, int source, int target, ComputedTable.Cells cells) {
        return name(well, source, cells).text(well.units().get(target));
    }

    private static double rounded(double value) {
        double scale = 1;
        double least = Math.pow(10, DIGITS - 1);
        // Powers of ten are exact up to 1e22, and dividing by one gives the shortest decimal.
        while (Math.abs(value) * scale < least && scale < 1e20) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale + 0.0;
    }
}
