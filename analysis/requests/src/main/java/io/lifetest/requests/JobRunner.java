package io.lifetest.requests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Runs work on threads of its own, which its parallel parts keep to, so that all of it can be cancelled.
 * The threads are kept from one job to the next, and do not hold the program open.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class JobRunner {
    private final List<Future<?>> jobs = new ArrayList<>();
    private ForkJoinPool threads = new ForkJoinPool();

    public JobRunner() {}

    public synchronized <R> CompletableFuture<R> start(Supplier<R> work) {
        CompletableFuture<R> job = new CompletableFuture<>();
        jobs.removeIf(Future::isDone);
        jobs.add(job);
        threads.execute(() -> {
            try {
                job.complete(work.get());
            } catch (RuntimeException | Error failure) {
                job.completeExceptionally(failure);
            }
        });
        return job;
    }

    /**
     * Cancels every job, and returns once their work has stopped. It stops at the next evaluation of a likelihood or the like,
     * so a plugin that never returns cannot be stopped. The runner then takes new jobs.
     */
    public void cancel() throws InterruptedException {
        ForkJoinPool stopping;
        synchronized (this) {
            stopping = threads;
            threads = new ForkJoinPool();
            jobs.forEach(job -> job.cancel(false));
        }
        stopping.shutdownNow();
        stopping.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
    }
}
