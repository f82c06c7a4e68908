package io.lifetest.api.predict;

/**
 * An unseen failure time Y, described by its extra cumulative hazard H(Y) − H(after). For order statistics and
 * records the law of that extra hazard is the same under every family.
 */
public interface Target {
    /** Returns the time that Y is known to exceed; 0 for a new unit. */
    double after();

    /** Returns the probability that the extra hazard is at most {@code extra}. */
    double probability(double extra);

    /** Inverts {@link #probability}. */
    double extraHazard(double probability);
}
