package io.lifetest.simulation;

/** Hears how far a study has come. */
@FunctionalInterface
public interface Progress {
    /** Is called before any work, with the replications that a checkpoint held, and then after each batch. */
    void reached(long done, long total);
}
