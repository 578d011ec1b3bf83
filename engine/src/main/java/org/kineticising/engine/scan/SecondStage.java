package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.work.Work;

/** Turns the tests of all pairs into probabilities, by what the recording's true and false responses are like. */
final class SecondStage {
    private SecondStage() {}

    static Calls calls(ScanData data, PairResult[][] results, boolean dale, Work work) {
        int units = results.length;
        Mixture mixture = new Mixture(data, dale);
        List<Candidate> first = candidates(results);
        List<Candidate> candidates =
                TemplateMatching.revise(data, first, mixture.probabilities(first, work), work).stream()
                        .filter(candidate -> candidate.z() > Candidate.LEAST_Z)
                        .toList();
        double[] chances = mixture.probabilities(candidates, work);
        double[] probabilities = new double[units * Math.max(0, units - 1)];
        for (int index = 0; index < chances.length; index++) {
            DirectedPair pair = candidates.get(index).pair();
            probabilities[Calls.index(units, pair.source(), pair.target())] = chances[index];
        }
        return new Calls(units, probabilities);
    }

    private static List<Candidate> candidates(PairResult[][] results) {
        List<Candidate> candidates = new ArrayList<>();
        for (int source = 0; source < results.length; source++) {
            for (int target = 0; target < results.length; target++) {
                Finding finding = source == target ? null : results[source][target].finding();
                if (finding != null && finding.p() < Candidate.LARGEST_P) {
                    candidates.add(new Candidate(
                            new DirectedPair(source, target),
                            finding.height() < 0,
                            Candidate.deviate(finding.p()),
                            finding.response().delay(),
                            finding.dispersion()));
                }
            }
        }
        return candidates;
    }
}
