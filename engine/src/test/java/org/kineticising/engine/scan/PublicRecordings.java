package org.kineticising.engine.scan;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.kineticising.engine.spikes.SpikeTrains;

/** Reads other people's recordings, and makes controls of them in which no connection is left. */
final class PublicRecordings {
    private PublicRecordings() {}

    /** Reads unit, time and perhaps trial from spikes.csv.gz, and truth.csv if there is one. */
    static Recording read(Path folder) throws IOException {
        Map<String, Integer> units = new LinkedHashMap<>();
        Map<String, Map<Integer, LongStream.Builder>> trials = new LinkedHashMap<>();
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(folder.resolve("spikes.csv.gz")));
                BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
            reader.lines().skip(1).map(line -> line.split(",")).forEach(cells -> {
                int unit = units.computeIfAbsent(cells[0], name -> units.size());
                trials.computeIfAbsent(cells.length > 2 ? cells[2] : "", name -> new LinkedHashMap<>())
                        .computeIfAbsent(unit, index -> LongStream.builder())
                        .add(Math.round(Double.parseDouble(cells[1]) * SpikeTrains.NANOSECONDS_PER_SECOND));
            });
        }
        long[][][] times = new long[trials.size()][units.size()][0];
        int trial = 0;
        for (Map<Integer, LongStream.Builder> trains : trials.values()) {
            long[][] row = times[trial++];
            trains.forEach((unit, train) -> row[unit] = train.build().toArray());
        }
        double[][] weights = new double[units.size()][units.size()];
        if (Files.exists(folder.resolve("truth.csv"))) {
            List<String> lines = Files.readAllLines(folder.resolve("truth.csv"));
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",");
                weights[units.get(cells[0])][units.get(cells[1])] = Double.parseDouble(cells[2]);
            }
        }
        return new Recording(SpikeTrains.ofNanoseconds(times), weights);
    }

    /** Moves every spike by up to 10 ms either way. */
    static SpikeTrains jittered(SpikeTrains spikes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[][][] times = new long[spikes.trials()][spikes.units()][];
        for (int trial = 0; trial < times.length; trial++) {
            for (int unit = 0; unit < spikes.units(); unit++) {
                times[trial][unit] = Arrays.stream(spikes.times(trial, unit))
                        .map(time -> time + random.nextLong(-10_000_000, 10_000_001))
                        .toArray();
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }

    /** Gives each unit its trials in an order of its own. */
    static SpikeTrains withTrialsShuffled(SpikeTrains spikes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[][][] times = new long[spikes.trials()][spikes.units()][];
        for (int unit = 0; unit < spikes.units(); unit++) {
            for (int trial = 0; trial < times.length; trial++) {
                int place = random.nextInt(trial + 1);
                times[trial][unit] = times[place][unit];
                times[place][unit] = spikes.times(trial, unit);
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }
}
