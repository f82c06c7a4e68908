package io.lifetest.api.plan;

import org.apiguardian.api.API;

/** An optional ability of a {@link TestPlan} that withdraws fixed numbers of units at failures, and at no other time. */
@API(status = API.Status.STABLE)
public interface FixedRiskSets {
    /** Returns the number of units on test just before each failure. */
    double[] atRisk();
}
