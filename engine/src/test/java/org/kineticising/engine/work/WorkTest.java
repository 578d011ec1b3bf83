package org.kineticising.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;

class WorkTest {
    @Test
    void keepsResultsInOrderAndReportsTheEnd() {
        AtomicBoolean ended = new AtomicBoolean();
        Work work = Work.onThreads(3).withMonitor((fraction, stage) -> ended.compareAndSet(false, fraction == 1));
        assertThat(work.map(100, index -> index))
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
        assertThat(ended).isTrue();
    }

    @Test
    void throwsTheFirstFailureOnAnyNumberOfThreads() {
        assertThatThrownBy(() -> Work.onThreads(4).forEach(50, index -> {
                    if (index >= 7) {
                        throw new IllegalStateException("task " + index);
                    }
                }))
                .hasMessage("task 7");
    }

    @Test
    void cancellingStopsALongSimulation() {
        AtomicBoolean started = new AtomicBoolean();
        Work work = Work.onThreads(2).withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String stage) {
                started.set(true);
            }

            @Override
            public boolean cancelled() {
                return started.get();
            }
        });
        Simulation endless = new Simulation(Dynamics.of(RandomNetworks.dense(5, 1, 1)), 2_000_000_000, 0, 1);
        assertThatThrownBy(() -> endless.patterns(1, work)).isInstanceOf(CancellationException.class);
    }
}
