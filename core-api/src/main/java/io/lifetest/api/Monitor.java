package io.lifetest.api;

import java.util.concurrent.atomic.AtomicLong;
import org.apiguardian.api.API;

/** Hears how far an analysis has come. It may be called from any thread, but from one at a time. */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface Monitor {
    Monitor NONE = (steps, done, total) -> {};

    /** Takes what is counted, such as "models" or "replications". */
    void reached(String steps, long done, long total);

    /** Says that none of some steps is done, and returns what to run as each ends. */
    default Runnable counting(String steps, long total) {
        AtomicLong done = new AtomicLong();
        reached(steps, 0, total);
        return () -> {
            synchronized (done) {
                reached(steps, done.incrementAndGet(), total);
            }
        };
    }
}
