package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.kineticising.engine.evaluation.Agreement;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.Scores;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Scatter;

/** Compare Networks: an inferred network against the true one, pair by pair. */
public final class Compare {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, RankBy> RANK_BY = OPTIONS.add(
            "rank-by",
            Syntax.choice(RankBy.class),
            "What orders the pairs for auroc and average_precision.",
            options -> options.rankBy,
            (options, value) -> options.rankBy = value);

    private Compare() {}

    /** What orders the inferred pairs for {@code auroc} and {@code average_precision}. */
    public enum RankBy {
        /** The absolute size of the coupling. */
        COUPLING,
        P,
        PROBABILITY
    }

    public static final class Options {
        public RankBy rankBy = RankBy.COUPLING;
        public NetworkOptions inferred = new NetworkOptions();
        public NetworkOptions truth = new NetworkOptions();
    }

    /**
     * @param scoresPerTime has rows only if a network changes in time
     */
    public record Result(Table scores, Table scoresPerTime, Picture scatter) {}

    public record Preview(Table scores, Table scoresPerTime) {}

    /** Checks the columns, and gives those of the outputs. */
    public static Preview preview(Table inferred, Table truth, Options options) {
        NetworkTable.check(inferred, options.inferred);
        NetworkTable.check(truth, options.truth);
        Statistic rank = Statistic.valueOf(options.rankBy.name());
        boolean listed = EdgesTable.matches(inferred, options.inferred)
                && new EdgesTable(inferred, options.inferred).statistics().contains(rank);
        if (rank != Statistic.COUPLING && !listed) {
            throw new BadInputException(
                    "%s has no column \"%s\" to rank by. Use the edges from %s, or change %s.",
                    inferred.name(),
                    rank.column(),
                    rank == Statistic.P ? "Infer Couplings" : "Infer Couplings from Levels or the scan",
                    RANK_BY);
        }
        return new Preview(Table.empty(Scores.columns(false)), Table.empty(Scores.columns(true)));
    }

    public static Result run(Table inferredTable, Table truthTable, Options options, Context context) {
        preview(inferredTable, truthTable, options);
        NetworkTable inferred = NetworkTable.read(
                inferredTable, options.inferred, context.part(0, 0.4, "Reading the inferred network"));
        NetworkTable truth =
                NetworkTable.read(truthTable, options.truth, context.part(0.4, 0.8, "Reading the true network"));
        Pairing pairing = new Pairing(inferred, truth, options.rankBy, context);
        boolean sized =
                inferred.edges().has(Statistic.COUPLING) && truth.edges().has(Statistic.COUPLING);
        Scores perTime = new Scores(true);
        List<Pairing.Pairs> slices = new ArrayList<>();
        for (int slice = 0; slice < pairing.times().count(); slice++) {
            context.work().checkCancelled();
            slices.add(pairing.at(slice));
            if (pairing.times().isTimed()) {
                score(slices.get(slice), sized, pairing.times().at(slice), perTime);
            }
        }
        Pairing.Pairs all = Pairing.Pairs.joined(slices);
        Scores scores = new Scores(false);
        Agreement agreement = score(all, sized, 0, scores);
        if (agreement.falsePositives() > 0 && Arrays.stream(all.inferred()).allMatch(coupling -> coupling != 0)) {
            context.warn("No inferred coupling is zero, so every pair counts as called. For meaningful counts and mcc,"
                    + " threshold the network first.");
        }
        if (sized && agreement.truePositives() > 0 && Arrays.equals(all.inferred(), all.truth())) {
            context.warn(
                    "The two networks are identical to the last digit, so one is a copy of the other. Check that the"
                            + " true network was not replaced by the inferred one.");
        }
        Picture scatter = new Scatter("Inferred against true couplings", "True coupling", "Inferred coupling")
                .add("Pairs of units", all.truth(), all.inferred())
                .picture();
        return new Result(scores.toTable(), perTime.toTable(), scatter);
    }

    private static Agreement score(Pairing.Pairs pairs, boolean sized, double time, Scores scores) {
        Agreement agreement = Agreement.of(pairs.inferred(), pairs.truth(), pairs.evidence());
        scores.add(time, "mse", sized ? agreement.meanSquaredError() : OptionalDouble.empty());
        scores.add(time, "correlation", sized ? agreement.correlation() : OptionalDouble.empty());
        scores.add(time, "auroc", agreement.auroc());
        scores.add(time, "average_precision", agreement.averagePrecision());
        scores.add(time, "true_positives", agreement.truePositives());
        scores.add(time, "false_positives", agreement.falsePositives());
        scores.add(time, "false_negatives", agreement.falseNegatives());
        scores.add(time, "mcc", agreement.matthewsCorrelation());
        scores.add(time, "sign_agreement", sized ? agreement.signAgreement() : OptionalDouble.empty());
        scores.add(time, "pairs", pairs.truth().length);
        return agreement;
    }
}
