package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.NetworkBursts;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * Finds directed, signed connections and their delays straight from spike times. Each pair's correlogram is a baseline,
 * which holds slow co-modulation and shared input, times a delayed response. A second stage learns from all pairs what
 * the recording's true and false responses are like. See docs/reference/scan.md.
 */
public final class DelayScan {
    public static final double DEFAULT_MAX_DELAY = 0.025;
    public static final double SHORTEST_MAX_DELAY = 0.001;
    public static final double LONGEST_MAX_DELAY = 0.1;

    /**
     * The spikes between bursts are scanned as well if at least this many bursts make this share of chance
     * coincidences.
     */
    private static final int FEWEST_BURSTS = 5;

    private static final double LEAST_BURST_SHARE = 0.9;
    /** In nanoseconds. Activity dies down after a burst, but leaving out 100 ms lost more calls than it won. */
    private static final long AFTER_BURST = 30_000_000;

    private final CanonicalOrder order;
    private final ScanData data;
    /** Of all spikes, and perhaps of those between bursts. */
    private final List<NetworkScan> scans = new ArrayList<>();

    private final int networkBursts;

    private DelayScan(SpikeTrains spikes, ScanOptions options, Work work) {
        order = new CanonicalOrder(spikes);
        data = ScanData.of(order.spikes(), options.lags(), work.part(0, 0.85));
        scans.add(NetworkScan.of(data, work.part(0.85, 0.88)));
        NetworkBursts bursts = NetworkBursts.of(data.spikes());
        boolean between = options.betweenBursts()
                && bursts.bursts().size() >= FEWEST_BURSTS
                && coincidencesIn(bursts) >= LEAST_BURST_SHARE;
        networkBursts = between ? bursts.bursts().size() : 0;
        if (between) {
            ScanData quiet = data.of(bursts.between(0, AFTER_BURST), work.part(0.88, 0.98));
            scans.add(NetworkScan.of(quiet, work.part(0.98, 1)));
        }
    }

    /** Chance coincidences go with the number of spikes times their rate. */
    private static double coincidencesIn(NetworkBursts bursts) {
        double share = bursts.shareInBursts();
        return 1 - (1 - share) / (1 - share + share * bursts.rateRatio());
    }

    /** Every ordered pair of different units, by source and then target. */
    public static List<DelayedCoupling> scan(SpikeTrains spikes, double maxDelaySeconds, Work work) {
        return scan(spikes, ScanOptions.withDefaults().withMaxDelay(maxDelaySeconds), work)
                .couplings();
    }

    public static ScanResult scan(SpikeTrains spikes, ScanOptions options, Work work) {
        DelayScan scan = new DelayScan(spikes, options, work.part(0, 0.65));
        PairResults results = scan.testAll(work.part(0.65, 0.92, "Testing pairs"));
        Calls calls = SecondStage.calls(
                scan.scans.stream().map(NetworkScan::data).toList(),
                results,
                options.dale(),
                work.part(0.92, 0.98, "Weighing pairs"));
        List<DelayedCoupling> couplings = scan.couplings(results, calls);
        List<DirectedPair> called = couplings.stream()
                .filter(DelayedCoupling::called)
                .map(pair -> new DirectedPair(pair.source(), pair.target()))
                .toList();
        List<Correlogram> correlograms = scan.correlograms(called, work.part(0.98, 1, "Fitting correlograms"));
        work.progress(1);
        return new ScanResult(
                couplings,
                correlograms,
                scan.copies(),
                scan.bursting(),
                scan.sharedEvents(),
                scan.data.tick() / SpikeTrains.NANOSECONDS_PER_SECOND,
                scan.networkBursts);
    }

    /**
     * The correlograms of any pairs, called or not, just as {@link #scan} fits them. A baseline draws on all units, so
     * this takes about two thirds as long as a scan.
     */
    public static List<Correlogram> correlograms(
            SpikeTrains spikes, ScanOptions options, List<DirectedPair> pairs, Work work) {
        pairs.forEach(pair -> Objects.checkIndex(Math.max(pair.source(), pair.target()), spikes.units()));
        return pairs.isEmpty()
                ? List.of()
                : new DelayScan(spikes, options, work.part(0, 0.9))
                        .correlograms(pairs, work.part(0.9, 1, "Fitting correlograms"));
    }

    private PairResults testAll(Work work) {
        double sets = scans.size();
        return new PairResults(IntStream.range(0, scans.size())
                .mapToObj(set -> scans.get(set).testAll(work.part(set / sets, (set + 1) / sets)))
                .toList());
    }

    private List<Correlogram> correlograms(List<DirectedPair> pairs, Work work) {
        return work.map(pairs.size(), index -> {
            DirectedPair given = pairs.get(index);
            DirectedPair pair = placeOf(given.source(), given.target());
            List<PairFit> fits =
                    scans.stream().map(scan -> scan.test(pair.units())).toList();
            int set = PairResults.best(
                    fits.stream().map(fit -> fit.toward(pair.side()).finding()).toList());
            return fits.get(set).correlogram(given, pair.side());
        });
    }

    private DirectedPair placeOf(int source, int target) {
        return new DirectedPair(order.placeOf(source), order.placeOf(target));
    }

    private List<DelayedCoupling> couplings(PairResults results, Calls calls) {
        Sensitivity sensitivity = new Sensitivity(calls.level(), data.forward());
        List<DelayedCoupling> couplings = new ArrayList<>();
        for (int source = 0; source < results.units(); source++) {
            for (int target = 0; target < results.units(); target++) {
                if (source != target) {
                    DirectedPair pair = placeOf(source, target);
                    PairResult result = results.of(pair);
                    couplings.add(new DelayedCoupling(
                            source,
                            target,
                            result.height() / Response.LOG_ODDS_PER_COUPLING,
                            result.standardError() / Response.LOG_ODDS_PER_COUPLING,
                            results.paid(result.finding().p()),
                            Timing.seconds(result.timing().onset()),
                            calls.called(pair),
                            calls.probability(pair),
                            calls.q(pair),
                            result.effect(sensitivity),
                            results.artefact(pair),
                            Timing.seconds(result.timing().peak()),
                            results.set(pair) > 0));
                }
            }
        }
        return couplings;
    }

    private List<ScanResult.Copy> copies() {
        Sorting sorting = data.sorting();
        return IntStream.range(0, order.spikes().units())
                .mapToObj(unit -> new ScanResult.Copy(unit, order.givenUnit(sorting.original(order.placeOf(unit)))))
                .filter(copy -> copy.unit() != copy.original())
                .toList();
    }

    private Set<Integer> bursting() {

        return IntStream.range(0, order.spikes().units())
                .filter(place ->
                        data.events().spikes(place) < data.sorting().cleaned().spikes(place))
                .mapToObj(order::givenUnit)
                .collect(Collectors.toUnmodifiableSet());
    }

    private List<ScanResult.SharedEvent> sharedEvents() {
        long[][] onsets = data.sharedEvents();
        return IntStream.range(0, onsets.length)
                .boxed()
                .sorted(Comparator.comparingInt(order::givenTrial))
                .flatMap(trial -> Arrays.stream(onsets[trial])
                        .mapToObj(onset -> new ScanResult.SharedEvent(
                                order.givenTrial(trial), (double) onset / SpikeTrains.NANOSECONDS_PER_SECOND)))
                .toList();
    }
}
