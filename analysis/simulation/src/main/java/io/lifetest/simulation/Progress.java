package io.lifetest.simulation;

import org.apiguardian.api.API;

/** Hears how far a study has come. */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface Progress {
    /** Is called before any work, with the replications that a checkpoint held, and then after each batch. */
    void reached(long done, long total);
}
