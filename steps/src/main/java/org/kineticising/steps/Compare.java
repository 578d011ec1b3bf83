package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Agreement;
import org.kineticising.steps.analysis.Pairing;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Scores;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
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

    /** One recording's scores, and the pairs behind them. */
    private record Scored(Scores scores, Scores perTime, Pairing.Pairs pairs) {}

    /** Checks the columns, and gives those of the outputs. */
    public static Preview preview(Table inferred, Table truth, Options options) {
        NetworkTable shape = NetworkTable.shape(inferred, options.inferred);
        NetworkTable.shape(truth, options.truth);
        if (options.rankBy != RankBy.COUPLING && !shape.has(Spelling.of(options.rankBy))) {
            throw new BadInputException(
                    "%s has no column \"%s\" to rank by. Use the edges from %s, or change %s.",
                    inferred.name(),
                    Spelling.of(options.rankBy),
                    options.rankBy == RankBy.P ? "Infer Couplings" : "Infer Couplings from Levels or the scan",
                    RANK_BY);
        }
        return new Preview(
                Results.single(keys(shape), Scores.columns(false)).stack(Table::empty),
                Results.single(keys(shape), Scores.columns(true)).stack(Table::empty));
    }

    /** The wells of a plate are scored together. */
    private static List<Scope.Key> keys(NetworkTable inferred) {
        return Stream.of(Scope.Key.RECORDING, Scope.Key.EPOCH)
                .filter(inferred.keys()::contains)
                .toList();
    }

    public static Result run(Table inferredTable, Table truthTable, Options options, Context context) {
        preview(inferredTable, truthTable, options);
        NetworkTable inferred = NetworkTable.read(
                inferredTable, options.inferred, context.part(0, 0.4, "Reading the inferred network"));
        NetworkTable truth =
                NetworkTable.read(truthTable, options.truth, context.part(0.4, 0.8, "Reading the true network"));
        inferred.map(graph -> graph.called(false)).warnOfDoubts(context);
        Results<Scored> all = Results.of(keys(inferred), inferred.plates(), context.part(0.8, 1), (plate, own) -> {
            List<Scope> matches = truth.plates().stream().filter(plate::agrees).toList();
            if (matches.size() != 1) {
                throw new BadInputException(
                        "%s has %s for it, and one is needed. Give both tables the same \"recording\" and \"epoch\".",
                        truth.name(), Words.count(matches.size(), "true network"));
            }
            return score(inferred.plate(plate), truth.plate(matches.get(0)), options.rankBy, own);
        });
        Pairing.Pairs pairs =
                Pairing.Pairs.joined(all.values().stream().map(Scored::pairs).toList());
        Picture scatter = new Scatter("Inferred against true couplings", "True coupling", "Inferred coupling")
                .add("Pairs of units", pairs.truth(), pairs.inferred())
                .picture();
        return new Result(
                all.stack(found -> found.scores.toTable()), all.stack(found -> found.perTime.toTable()), scatter);
    }

    private static Scored score(NetworkTable inferred, NetworkTable truth, RankBy rankBy, Context context) {
        Pairing pairing = new Pairing(inferred, truth, context);
        boolean sized = inferred.has(Graph.COUPLING) && truth.has(Graph.COUPLING);
        Scores perTime = new Scores(true);
        List<Pairing.Pairs> slices = new ArrayList<>();
        for (int slice = 0; slice < pairing.times().count(); slice++) {
            context.work().checkCancelled();
            slices.add(pairing.at(slice, (graph, edge) -> evidence(graph, edge, rankBy)));
            if (pairing.times().isTimed()) {
                score(slices.get(slice), sized, pairing.times().at(slice), perTime);
            }
        }
        Pairing.Pairs all = Pairing.Pairs.joined(slices);
        Scores scores = new Scores(false);
        Agreement agreement = score(all, sized, 0, scores);
        if (agreement.falsePositives() > 0 && Arrays.stream(all.called()).allMatch(coupling -> coupling != 0)) {
            context.warn("No inferred coupling is zero, so every pair counts as called. For meaningful counts and mcc,"
                    + " threshold the network first.");
        }
        if (sized && agreement.truePositives() > 0 && Arrays.equals(all.inferred(), all.truth())) {
            context.warn(
                    "The two networks are identical to the last digit, so one is a copy of the other. Check that the"
                            + " true network was not replaced by the inferred one.");
        }
        return new Scored(scores, perTime, all);
    }

    private static double evidence(Graph graph, int edge, RankBy rankBy) {
        double value = edge < 0
                ? Double.NaN
                : switch (rankBy) {
                    case COUPLING -> graph.strength(edge);
                    case P -> -graph.number(Graph.P, edge);
                    case PROBABILITY -> graph.number(Graph.PROBABILITY, edge);
                };
        return !Double.isNaN(value) ? value : rankBy == RankBy.COUPLING ? 0 : -2;
    }

    /** Sizes and ranks are of all pairs, and counts of those that were called. */
    private static Agreement score(Pairing.Pairs pairs, boolean sized, double time, Scores scores) {
        Agreement all = Agreement.of(pairs.inferred(), pairs.truth(), pairs.evidence());
        Agreement called = Arrays.equals(pairs.inferred(), pairs.called())
                ? all
                : Agreement.of(pairs.called(), pairs.truth(), pairs.evidence());
        scores.add(time, "mse", sized ? all.meanSquaredError() : OptionalDouble.empty());
        scores.add(time, "correlation", sized ? all.correlation() : OptionalDouble.empty());
        scores.add(time, "auroc", all.auroc());
        scores.add(time, "average_precision", all.averagePrecision());
        scores.add(time, "true_positives", called.truePositives());
        scores.add(time, "false_positives", called.falsePositives());
        scores.add(time, "false_negatives", called.falseNegatives());
        scores.add(time, "mcc", called.matthewsCorrelation());
        scores.add(time, "sign_agreement", sized ? called.signAgreement() : OptionalDouble.empty());
        scores.add(time, "pairs", pairs.truth().length);
        return called;
    }
}
