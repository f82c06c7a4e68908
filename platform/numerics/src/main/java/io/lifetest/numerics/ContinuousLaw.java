package io.lifetest.numerics;

import org.apiguardian.api.API;

/** A distribution on the real line, as a quadrature sees it. Its functions accept any time. */
@API(status = API.Status.EXPERIMENTAL)
public interface ContinuousLaw {
    double logSurvival(double x);

    double logCdf(double x);

    double logHazard(double x);

    /** Returns the time at which −log S reaches {@code h}. At 0 and infinity those are the ends of the support. */
    double timeAtCumulativeHazard(double h);

    /** Returns the times at which the hazard may jump, in ascending order. */
    double[] stepTimes();

    default double lower() {
        return timeAtCumulativeHazard(0);
    }

    default double upper() {
        return timeAtCumulativeHazard(Double.POSITIVE_INFINITY);
    }
}
