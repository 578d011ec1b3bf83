package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;

/** Turns the tests of all pairs into probabilities, by what the recording's true and false responses are like. */
final class SecondStage {
    private SecondStage() {}

    /** The data are in the order of the results' sets of spikes. */
    static Calls calls(List<ScanData> data, PairResults results, boolean dale, Work work) {
        Predicate<DirectedPair> marked =
                pair -> results.artefact(pair) == Artefact.AXON || results.artefact(pair) == Artefact.SPLIT_CELL;
        List<Candidate> lookalikes = IntStream.range(0, data.size())
                .mapToObj(set -> candidates(results, set, marked))
                .flatMap(List::stream)
                .toList();
        Calls others = calls(data, results, marked.negate(), dale, work);
        // Marks of sorting would make connections seem common, and leave room in q for false ones.
        return lookalikes.isEmpty()
                ? others
                : others.with(
                        calls(data, results, pair -> true, dale, work.quiet()),
                        lookalikes.stream().map(Candidate::pair).toList());
    }

    private static Calls calls(
            List<ScanData> data, PairResults results, Predicate<DirectedPair> weighed, boolean dale, Work work) {
        int units = results.units();
        Mixture mixture = new Mixture(data.get(0), dale, data.size() > 1);
        List<Candidate> candidates = new ArrayList<>();
        for (int set = 0; set < data.size(); set++) {
            List<Candidate> first = candidates(results, set, weighed);
            Work part = work.part((double) set / data.size(), (set + 1.0) / data.size());
            for (Candidate candidate :
                    TemplateMatching.revise(data.get(set), first, mixture.probabilities(first, work), part)) {
                Candidate paid = candidate.with(results.paidZ(candidate.z()), candidate.delay());
                if (results.set(candidate.pair()) == set && paid.z() > Candidate.LEAST_Z) {
                    candidates.add(paid);
                }
            }
        }
        double[] chances = mixture.probabilities(candidates, work);
        double[] probabilities = new double[units * Math.max(0, units - 1)];
        for (int index = 0; index < chances.length; index++) {
            DirectedPair pair = candidates.get(index).pair();
            probabilities[Calls.index(units, pair.source(), pair.target())] = chances[index];
        }
        return new Calls(units, probabilities);
    }

    private static List<Candidate> candidates(PairResults results, int set, Predicate<DirectedPair> weighed) {
        List<Candidate> candidates = new ArrayList<>();
        for (int source = 0; source < results.units(); source++) {
            for (int target = 0; target < results.units(); target++) {
                PairResult result = results.bySet().get(set)[source][target];
                if (result != null
                        && result.finding().p() < Candidate.LARGEST_P
                        && weighed.test(new DirectedPair(source, target))) {
                    Finding finding = result.finding();
                    candidates.add(new Candidate(
                            new DirectedPair(source, target),
                            finding.height() < 0,
                            Candidate.deviate(finding.p()),
                            finding.response().delay(),
                            finding.dispersion(),
                            result.settled()));
                }
            }
        }
        return candidates;
    }
}
