package io.lifetest.api.model;

import org.apiguardian.api.API;

/**
 * A {@link Structure} whose groups differ in their conditions. Its parameters are a baseline family's, which describe a unit
 * at use conditions, and then {@link Parameter#coefficient coefficients}.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Regression extends UnderConditions {
    /**
     * How a law differs from the baseline: its cumulative hazard is exp(logHazard)·H(t·exp(−logLife)), where H is the baseline's
     * with other values.
     *
     * @param values the baseline's parameters, after the effects on them
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Shift(double logLife, double logHazard, double[] values) {}

    LifetimeDistribution baseline();

    /** Returns the shift at the mean of the tested conditions' terms, about which the data say most. */
    Shift atCentre(double[] p);

    /**
     * Returns the correlation of two coefficients' terms over the tested conditions, or 0 if they have different targets. It
     * takes their places among the parameters.
     */
    double termCorrelation(int one, int other);
}
