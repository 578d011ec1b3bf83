package org.kineticising.steps.read.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.Bin;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Pauses and restarts, in simulated trains without connections. */
class SilencesTest {
    private final List<String> warnings = new ArrayList<>();
    private final Context context = new Context(Work.onThreads(1), warnings::add);
    private final Random random = new Random(1);

    /** Spikes of five units in order of time, whose summed rate is at most 400 Hz. */
    private double[] times(double seconds, DoubleUnaryOperator rate) {
        return DoubleStream.iterate(0, time -> time < seconds, time -> time + random.nextExponential() / 400)
                .filter(time -> random.nextDouble() * 400 < rate.applyAsDouble(time))
                .toArray();
    }

    private static Table table(double[] times) {
        return new ComputedTable(
                List.of(Column.integer("unit"), Column.number("time")),
                times.length,
                (row, cells) ->
                        cells.number(new SplittableRandom(row).nextInt(5)).number(times[row]));
    }

    private List<Silences.Span> spans(double[] times) {
        return Silences.of(new SpikesTable(table(times), new SpikeOptions(), context), 0, OptionalDouble.empty())
                .spans();
    }

    @Test
    void aLateStartAndPausesOfAnyLengthAreFound() {
        List<Silences.Span> spans =
                spans(times(400, time -> time < 50 || time > 100 && time < 103 || time > 200 && time < 290 ? 0 : 40));
        assertThat(spans.stream()
                        .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
                        .toArray())
                .containsExactly(new double[] {0, 50, 100, 103, 200, 290}, within(0.2));
    }

    @Test
    void shortRegularSweepsAreNoBursts() {
        assertThat(spans(times(200, time -> time % 10 < 2 ? 200 : 0))).hasSize(19);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 2})
    void theQuietBetweenBurstsIsRecorded(double background) {
        boolean[] bursting = new boolean[1500];
        for (int step = 0; step < bursting.length - 5; step += 20 + random.nextInt(100)) {
            Arrays.fill(bursting, step, step + 1 + random.nextInt(4), true);
        }
        assertThat(spans(times(300, time -> bursting[(int) (5 * time)] ? 400 : background)))
                .isEmpty();
    }

    @Test
    void sparseAndDriftingTrainsHaveNone() {
        assertThat(spans(times(600, time -> 0.5))).isEmpty();
        assertThat(spans(times(600, time -> 50 * Math.exp(-time / 150)))).isEmpty();
    }

    @Test
    void binLeavesOutTheSilentBinsAndNoSpike() {
        double[] times = times(60, time -> time < 10 || time > 30 && time < 40 ? 0 : 40);
        Bin.Options options = new Bin.Options();
        options.width = 1;
        options.stop = OptionalDouble.of(70);
        List<Integer> starts = new ArrayList<>();
        try (Rows rows = Bin.run(table(times), options, context).rows()) {
            while (rows.next()) {
                starts.add((int) rows.number(0));
            }
        }
        assertThat(starts)
                .isEqualTo(Arrays.stream(times)
                        .mapToObj(time -> (int) time)
                        .distinct()
                        .toList());
        assertThat(String.join(" ", warnings))
                .contains("3 spans", "--keep-silence")
                .doesNotContain("outside the bins");
    }

    @Test
    void aClockThatRestartsIsNamedAndCanMakeTrials() {
        double[] times = times(40, time -> 40);
        Table restarting = table(Arrays.stream(times).map(time -> time % 10).toArray());
        SpikeOptions options = new SpikeOptions();
        assertThat(new SpikesTable(restarting, options, context).restarts()).isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("jump back 3 times", "--split-at-restarts");
        Table shuffled = table(random.doubles(2000).toArray());
        assertThat(new SpikesTable(shuffled, options, context).restarts()).isZero();
        options.splitAtRestarts = true;
        assertThat(new SpikesTable(restarting, options, context).trialNames()).containsExactly("1", "2", "3", "4");
        assertThatThrownBy(() -> new SpikesTable(shuffled, options, context)).hasMessageContaining("sorted");
    }
}
