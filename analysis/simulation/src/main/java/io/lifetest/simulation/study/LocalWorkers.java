package io.lifetest.simulation.study;

import io.lifetest.numerics.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Threads of this machine. They take short slices of a batch in turn, and whichever completes the next one due hands
 * it on, so that no thread waits for the adding up and few replications live long enough to cost the collector.
 */
final class LocalWorkers implements Workers {
    private static final int SLICES_PER_THREAD = 200;

    private final Study study;

    /** Parallel streams inside a fit run in the pool that calls them, so they keep to these threads too. */
    private final ForkJoinPool pool;

    LocalWorkers(Study study, int threads) {
        this.study = study;
        this.pool = new ForkJoinPool(threads);
    }

    @Override
    public void run(int cell, long first, int count, Consumer<List<Replication>> sink) {
        Batch batch = new Batch(
                study.cells().get(cell),
                first,
                count,
                Math.min(count, SLICES_PER_THREAD * pool.getParallelism()),
                sink);
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (int i = 0; i < pool.getParallelism(); i++) {
            tasks.add(pool.submit(batch::work));
        }
        for (ForkJoinTask<?> task : tasks) {
            await(task);
        }
    }

    @Override
    public double idealSeconds() {
        return 0.5;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** A join alone would not notice an interruption. */
    private void await(ForkJoinTask<?> task) {
        try {
            task.get();
        } catch (ExecutionException failed) {
            task.join();
        } catch (InterruptedException cancelled) {
            stop();
            Thread.currentThread().interrupt();
            Interruption.check();
        }
    }

    /** Waits for the threads, so that none writes to the study's files afterwards. */
    private void stop() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Batch {
        private final Cell cell;
        private final long first;
        private final int count;
        private final int slices;
        private final Consumer<List<Replication>> sink;
        private final AtomicInteger taken = new AtomicInteger();
        private final Map<Integer, List<Replication>> early = new HashMap<>();
        private int due;

        Batch(Cell cell, long first, int count, int slices, Consumer<List<Replication>> sink) {
            this.cell = cell;
            this.first = first;
            this.count = count;
            this.slices = slices;
            this.sink = sink;
        }

        void work() {
            for (int slice = taken.getAndIncrement(); slice < slices; slice = taken.getAndIncrement()) {
                List<Replication> done = new ArrayList<>();
                for (long index = start(slice), end = start(slice + 1); index < end; index++) {
                    Interruption.check();
                    done.add(cell.replicate(index));
                }
                handOn(slice, done);
            }
        }

        private long start(int slice) {
            return first + (long) count * slice / slices;
        }

        private synchronized void handOn(int slice, List<Replication> done) {
            early.put(slice, done);
            for (List<Replication> next = early.remove(due); next != null; next = early.remove(++due)) {
                sink.accept(next);
            }
        }
    }
}
