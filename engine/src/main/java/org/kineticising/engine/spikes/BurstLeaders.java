package org.kineticising.engine.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.kineticising.engine.work.Work;

/**
 * Which units fire first in network bursts, beyond what their spike counts predict. A unit with n spikes in a burst
 * comes before one with m by chance n/(n + m) of the time, so the bare order mostly measures rate.
 *
 * @param lead for each unit, the share of the others that it precedes, less the share that its counts predict, on
 *     average over its bursts. NaN if it took part in none.
 * @param p one-sided, from a t test over the bursts. A unit that is busy between bursts often fires just before
 * one by chance, and the test allows for that. NaN for a unit in too few.
 * @since 0.3.0
 */
public record BurstLeaders(double[] lead, double[] p) {
    /** The lead in one burst is skewed, and in fewer bursts than these the t test's tail is too light. */
    private static final int FEWEST_BURSTS = 10;

    private record Member(int unit, long first, int count) {}

    public static BurstLeaders of(SpikeTrains spikes, List<NetworkBursts.Burst> bursts, double recorded, Work work) {
        double between = Math.max(
                1,
                recorded
                        - bursts.stream()
                                .mapToDouble(burst -> burst.end() - burst.start())
                                .sum());
        double[] rates = IntStream.range(0, spikes.units())
                .mapToDouble(unit -> spikes.spikes(unit) / between)
                .toArray();
        bursts.forEach(burst -> members(spikes, burst).forEach(member -> rates[member.unit] -= member.count / between));
        List<SummaryStatistics> tested =
                Stream.generate(SummaryStatistics::new).limit(spikes.units()).toList();
        List<SummaryStatistics> leads =
                Stream.generate(SummaryStatistics::new).limit(spikes.units()).toList();
        for (NetworkBursts.Burst burst : bursts) {
            work.checkCancelled();
            List<Member> members = members(spikes, burst);
            long[] firsts = members.stream().mapToLong(Member::first).sorted().toArray();
            Map<Integer, Long> counts =
                    members.stream().collect(Collectors.groupingBy(Member::count, TreeMap::new, Collectors.counting()));
            double wait = Arrays.stream(firsts)
                    .mapToDouble(first -> first - burst.start())
                    .average()
                    .orElse(0);
            for (Member member : members.size() > 1 ? members : List.<Member>of()) {
                // Ties count half, and so does the unit itself, on both sides.
                double later = firsts.length
                        - (SpikeTrains.before(firsts, member.first) + SpikeTrains.before(firsts, member.first + 1))
                                / 2.0;
                double expected = 0;
                for (Map.Entry<Integer, Long> others : counts.entrySet()) {
                    expected += others.getValue() * (double) member.count / (member.count + others.getKey());
                }
                double early = -Math.expm1(-rates[member.unit] * wait) * (firsts.length - 0.5 - expected);
                leads.get(member.unit).addValue((later - expected) / (firsts.length - 1));
                tested.get(member.unit).addValue((later - expected - early) / (firsts.length - 1));
            }
        }
        return new BurstLeaders(
                leads.stream().mapToDouble(SummaryStatistics::getMean).toArray(),
                tested.stream().mapToDouble(BurstLeaders::p).toArray());
    }

    private static double p(SummaryStatistics lead) {
        if (lead.getN() < FEWEST_BURSTS) {
            return Double.NaN;
        }
        double t = lead.getMean() / Math.max(1e-9, lead.getStandardDeviation()) * Math.sqrt(lead.getN());
        return new TDistribution(null, lead.getN() - 1).cumulativeProbability(-t);
    }

    private static List<Member> members(SpikeTrains spikes, NetworkBursts.Burst burst) {
        List<Member> members = new ArrayList<>();
        for (int unit = 0; unit < spikes.units(); unit++) {
            long[] train = spikes.times(burst.trial(), unit);
            int from = SpikeTrains.before(train, burst.start());
            int count = SpikeTrains.before(train, burst.end()) - from;
            if (count > 0) {
                members.add(new Member(unit, train[from], count));
            }
        }
        return members;
    }
}
