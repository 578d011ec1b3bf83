package org.kineticising.engine.work;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** One run of {@link Work#forEach}. The caller works too, and returns only when no task is running. */
final class ParallelLoop {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "kinetic-ising");
        thread.setDaemon(true);
        return thread;
    });

    private final Work work;
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile Throwable failure;
    private int failedIndex = Integer.MAX_VALUE;

    ParallelLoop(Work work, int count, IntConsumer task) {
        this.work = work;
        this.count = count;
        this.task = task;
    }

    void run() {
        int helpers = Math.min(work.threads(), count) - 1;
        Semaphore finished = new Semaphore(0);
        for (int helper = 0; helper < helpers; helper++) {
            HELPERS.execute(() -> {
                drain();
                finished.release();
            });
        }
        drain();
        finished.acquireUninterruptibly(helpers);
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void drain() {
        while (failure == null) {
            int index = next.getAndIncrement();
            if (index >= count) {
                return;
            }
            try {
                task.accept(index);
                work.progress((double) done.incrementAndGet() / count);
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            }
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < failedIndex) {
            failedIndex = index;
            failure = thrown;
        }
    }
}
