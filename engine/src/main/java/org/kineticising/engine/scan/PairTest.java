package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.scan.PairFit.Account;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * Tests one pair: first its correlogram in milliseconds, and then, if it is among the more promising, its spikes
 * themselves, for sharp peaks, for echoes of a strong connection, and for marks of sorting that pass for one.
 */
final class PairTest {
    /** Counting a pair anew is slow, so a pair's p must be one that about this many would reach by chance. */
    private static final double EXAMINED = 2000;
    /** A sharp peak with a p up to this is the response, though an echo of it may have more evidence. */
    private static final double SURE_P = 1e-3;
    /** A connection echoes at other lags if it accounts for this share of its target's spikes. */
    private static final double ECHOING_SHARE = 0.05;

    /** No model follows a sharp peak's echo exactly, so the counts of the way back get this many times the variance. */
    private static final double SHARP_ECHO_DISPERSION = 2;
    /** In milliseconds, like the two that follow. Responses with onsets this near each other are the same. */
    private static final double SAME_ONSET = 2;

    private static final double COARSEST_TICK = 1.1;
    private static final double PEAK_SMOOTHING = 0.7;

    private final ScanData data;
    private final UnitPair units;
    private final Baselines baselines;

    PairTest(ScanData data, UnitPair units, Baselines baselines) {
        this.data = data;
        this.units = units;
        this.baselines = baselines;
    }

    PairFit run() {
        PairFit fit = new PairScan(data, units, baselines).scan();
        double pairs = data.events().units() * (data.events().units() - 1.0);
        if (fit.stronger().finding().p() > EXAMINED / pairs || data.tick() > COARSEST_TICK * Lags.BIN_NANOSECONDS) {
            return fit;
        }
        SpikeTrains spikes = units.of(data.spikes());
        FineCorrelogram fine = FineCorrelogram.of(spikes, data.lags(), data.tick());
        double[] noEcho = new double[data.lags().bins()];
        fit = withoutEcho(fit.with(refined(fit.forward(), spikes, fine, noEcho))
                .with(refined(fit.backward(), spikes, fine, noEcho)));
        if (fit.artefact() != Artefact.NONE && fit.artefact() != Artefact.SHADOW) {
            return fit;
        }
        for (int side : new int[] {1, -1}) {
            Account account = fit.toward(side);
            if (account.finding().p() < Candidate.LARGEST_P) {
                fit = marked(fit, account, spikes, fine.from(side));
            }
        }
        return fit;
    }

    /** The sharp peak where there is one, or else the same response with its peak's time. */
    private Account refined(Account coarse, SpikeTrains spikes, FineCorrelogram both, double[] echo) {
        FineCorrelogram fine = both.from(coarse.side());
        Optional<SharpPeak> found = sharpPeak(fine, coarse.side(), echo);
        Optional<Account> sharp = found.map(peak -> peak.account(
                        coarse.side(),
                        data.lags(),
                        Coincidences.count(spikes, data.lags()),
                        spikes.spikes(coarse.side() > 0 ? 0 : 1)))
                .map(peak -> peak.dispersed(new Trials(spikes, data.lags())
                        .dispersion(UnitPair.ONLY, peak.finding().response().term())))
                .filter(peak -> peak.finding().merit() > coarse.finding().merit()
                        || peak.finding().p() <= SURE_P && (found.get().fallsBack() || !same(peak, coarse)))
                .map(peak -> same(peak, coarse)
                        ? peak.withMerit(Math.max(
                                peak.finding().merit(), coarse.finding().merit()))
                        : peak);
        if (sharp.isPresent() || coarse.finding().p() >= Candidate.LARGEST_P) {
            return sharp.orElse(coarse);
        }
        int from = Math.max(1, fine.cells(coarse.timing().onset() - 0.5));
        int to = Math.max(from, fine.cells(coarse.timing().peak() + 1));
        int top = fine.extreme(from, to, fine.cells(PEAK_SMOOTHING), coarse.excites() ? 1 : -1);
        return coarse.with(coarse.timing().withPeak(fine.milliseconds(top)));
    }

    private Optional<SharpPeak> sharpPeak(FineCorrelogram fine, int side, double[] echo) {
        Artefact artefact = data.artefact(units);
        boolean confused = artefact == Artefact.COUNTED_TWICE || artefact == Artefact.OVERLAP;
        double earliest = confused ? data.deadTime(units) + 1 : SharpPeak.EARLIEST;
        // The predictions are slow to make, so they wait until there is something to explain.
        return SharpPeak.find(
                        fine, data.lags(), earliest, new double[data.lags().reach()])
                .flatMap(peak -> SharpPeak.find(fine, data.lags(), earliest, predictedPeaks(fine, side, echo)));
    }

    /**
     * By lag, how far an echo, third units or the stimulus would raise the fuller two of three bins above the bins
     * beside them.
     */
    private double[] predictedPeaks(FineCorrelogram fine, int side, double[] echo) {
        double[] peaks = new double[data.lags().longestDelay() + 1];
        addPeaks(peaks, echo, side);
        // The predictions count a burst once.
        double scale = Math.max(
                1,
                fine.mean()
                        / fine.milliseconds(1)
                        / Math.max(1, data.correlograms().mean(units)));
        addPeaks(peaks, Vectors.times(scale, data.thirdUnits().predict(units)), side);
        if (data.trials().repeated()) {
            addPeaks(peaks, Vectors.times(scale, data.trials().shiftPredictor(units)), side);
        }
        return peaks;
    }

    private void addPeaks(double[] peaks, double[] predicted, int side) {
        for (int lag = 1; lag < peaks.length; lag++) {
            int bin = data.lags().reach() + side * lag;
            double fuller = predicted[bin] + Math.max(predicted[bin - 1], predicted[bin + 1]);
            peaks[lag] = Math.max(peaks[lag], fuller - predicted[bin - 2] - predicted[bin + 2]);
        }
    }

    /**
     * The spikes that a source evokes carry its bursts and gaps to every lag, the other direction's too. So a response
     * back must also show without them. It must show with them as well, since taking them out leaves dips of its own.
     */
    private PairFit withoutEcho(PairFit fit) {
        Account strong = fit.stronger();
        Account back = fit.toward(-strong.side());
        long targetSpikes = data.events().spikes(strong.side() > 0 ? units.second() : units.first());
        if (back.finding().p() >= Candidate.LARGEST_P || strong.size().excess() < ECHOING_SHARE * targetSpikes) {
            return fit;
        }
        Evoked evoked = Evoked.by(strong);
        SpikeTrains spikes = units.of(data.spikes());
        int[] counts = Coincidences.count(evoked.removed(spikes, units.of(data.events())), data.lags());
        double[] echo = evoked.echo(spikes, data.lags());
        Account again = new PairScan(
                        data,
                        units,
                        baselines,
                        counts,
                        evoked.firstBin(),
                        evoked.lastBin(),
                        List.of(Evoked.term(echo, data.exposure())))
                .scan()
                .toward(back.side());
        if (back.settled()) {
            SpikeTrains rest = evoked.removed(spikes, spikes);
            // The echo may be as sharp as the peak.
            again = refined(again, rest, FineCorrelogram.of(rest, data.lags(), data.tick()), scaled(echo, rest));
        }
        double merit = same(again, back) ? again.finding().merit() : Double.NEGATIVE_INFINITY;
        if (strong.settled()) {
            return fit.with(
                    back.withMerit(Math.min(merit, back.finding().merit())).dispersed(SHARP_ECHO_DISPERSION));
        }
        // A connection loses some evidence too, with the spikes and the lags that are left out.
        return merit > back.finding().merit() / 2 ? fit : fit.with(back.withMerit(merit));
    }

    /** To as many coincidences as the pair has. */
    private double[] scaled(double[] counts, SpikeTrains pair) {
        double total = Arrays.stream(Coincidences.count(pair, data.lags())).sum();
        return Vectors.times(total / Math.max(1, Vectors.sum(counts)), counts);
    }

    private PairFit marked(PairFit fit, Account account, SpikeTrains spikes, FineCorrelogram fine) {
        int side = account.side();
        if (!account.excites()) {
            int gap = Lookalikes.shadow(fine, data.chanceCount(units));
            if (gap < account.timing().onset()) {
                return fit;
            }
            int[] counts = data.correlograms().between(units);
            Account beyond = new PairScan(data, units, baselines, counts, 0, side * gap, List.of())
                    .scan()
                    .toward(side);
            return fit.with(beyond.withMerit(beyond.finding().merit())).with(Artefact.SHADOW);
        }
        if (account.finding().p() > Lookalikes.LARGEST_P) {
            return fit;
        }
        Optional<SharpPeak> peak =
                account.settled() ? sharpPeak(fine, side, new double[data.lags().bins()]) : Optional.empty();
        if (peak.isPresent() && Lookalikes.axon(peak.get(), spikes, side)) {
            return fit.with(Artefact.AXON);
        }
        if (peak.isPresent() && peak.get().narrow()) {
            // A source that is refractory for longer than the synapse takes leaves the same gap.
            double[] echo = Evoked.by(account).echo(spikes, data.lags());
            if (echo[data.lags().reach() - side] < Vectors.sum(echo) / echo.length / 2) {
                return fit;
            }
        }
        return Lookalikes.splitCell(fine, data.chanceCount(units), account.timing())
                ? fit.with(Artefact.SPLIT_CELL)
                : fit;
    }

    private static boolean same(Account one, Account other) {
        return one.excites() == other.excites()
                && Math.abs(one.timing().onset() - other.timing().onset()) <= SAME_ONSET;
    }
}
