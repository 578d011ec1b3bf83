package org.kineticising.benchmarks.regulators;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.benchmarks.regulators.RegulatedGenes.Design;
import org.kineticising.steps.Regulators;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.table.Table;

/** Prints the figures of docs/reference/regulators.md. */
public final class RegulatorsAccuracy {
    private static final int RUNS = 20;
    private static final long FIRST_SEED = 200;

    private RegulatorsAccuracy() {}

    /** Counts over some simulated courses. Pairs are those that the prior lacks. */
    static final class Tally {
        int acting;
        int found;
        int onTime;
        int wrong;
        int wrongUndoubted;
        int pairs;
        int rightPairs;
        double claimed;
        int calledPairs;
        int wrongCalledPairs;

        void add(RegulatedGenes course) {
            Regulators.Tables tables = rank(course.counts(), course.prior(), Optional.empty());
            Sheet regulators = sheet(tables.regulators());
            for (int row = 0; row < regulators.size(); row++) {
                Double peak = course.peaks().get(regulators.text("regulator", row));
                acting += peak == null ? 0 : 1;
                if (is(regulators, "called", row)) {
                    found += peak == null ? 0 : 1;
                    onTime += peak != null && peak == regulators.columns().number("peak_time", row) ? 1 : 0;
                    wrong += peak == null ? 1 : 0;
                    wrongUndoubted +=
                            peak == null && regulators.text("doubt", row).isEmpty() ? 1 : 0;
                }
            }
            Sheet edges = sheet(tables.edges());
            edges.rows()
                    .filter(row ->
                            !is(edges, "known", row) && edges.text("doubt", row).isEmpty())
                    .forEach(row -> {
                        boolean right = course.edges().contains(pair(edges, row));
                        double probability = edges.columns().number("probability", row);
                        if (probability > 0.5) {
                            pairs++;
                            claimed += probability;
                            rightPairs += right ? 1 : 0;
                        }
                        calledPairs += is(edges, "called", row) ? 1 : 0;
                        wrongCalledPairs += is(edges, "called", row) && !right ? 1 : 0;
                    });
        }
    }

    static Tally simulated(Design design, long firstSeed, int runs) {
        Tally tally = new Tally();
        LongStream.range(firstSeed, firstSeed + runs).forEach(seed -> tally.add(RegulatedGenes.simulate(design, seed)));
        return tally;
    }

    static Regulators.Tables rank(Table series, Table prior, Optional<Table> more) {
        return Regulators.run(series, Optional.of(prior), more, new Regulators.Options(), Runs.CONTEXT)
                .tables();
    }

    static Sheet sheet(Table table) {
        return Sheet.read(table, Runs.CONTEXT);
    }

    static boolean is(Sheet sheet, String flag, int row) {
        return sheet.columns().number(flag, row) == 1;
    }

    static List<String> pair(Sheet edges, int row) {
        return List.of(edges.text("source", row), edges.text("target", row));
    }

    public static void print(List<String> parts) {
        if (parts.isEmpty() || parts.contains("simulated")) {
            printSimulated();
        }
        if (parts.isEmpty() || parts.contains("real")) {
            RealCourses.print();
        }
    }

    private static void printSimulated() {
        Markdown.table(
                RUNS + " simulated courses of 3,600 genes and 60 regulators, in sums",
                "Replicates",
                "Regulators in the prior",
                "Acting",
                "Found",
                "With the right peak",
                "False",
                "False without a doubt",
                "New pairs above 0.5",
                "Claimed",
                "True",
                "New pairs called",
                "False");
        for (Design design : List.of(
                new Design(60, 3, 0, 1),
                new Design(60, 2, 0.2, 1),
                new Design(60, 3, 0.2, 1),
                new Design(60, 3, 0.2, 0.5))) {
            Tally sum = simulated(design, FIRST_SEED, RUNS);
            Markdown.row(
                    "%d | %.0f%% | %d | %d | %d | %d | %d | %d | %.2f | %.2f | %d | %d",
                    design.replicates(),
                    100 * design.listed(),
                    sum.acting,
                    sum.found,
                    sum.onTime,
                    sum.wrong,
                    sum.wrongUndoubted,
                    sum.pairs,
                    sum.claimed / sum.pairs,
                    (double) sum.rightPairs / sum.pairs,
                    sum.calledPairs,
                    sum.wrongCalledPairs);
        }
    }
}
