package io.lifetest.numerics;

import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;

/** Ends a computation whose thread has been interrupted. Every loop that can run long calls it. */
@API(status = API.Status.EXPERIMENTAL)
public final class Interruption {
    private Interruption() {}

    /** Leaves the thread interrupted, so that a caller which swallows the exception soon meets another. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The analysis was cancelled.");
        }
    }
}
