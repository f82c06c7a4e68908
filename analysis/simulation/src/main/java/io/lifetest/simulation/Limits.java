package io.lifetest.simulation;

import org.apiguardian.api.API;

/**
 * What a test may take. Its cost is {@code perUnit}·n + {@code perFailure}·m + {@code perTime}·(expected duration).
 *
 * @param duration the longest expected duration, perhaps infinite
 * @param cost the greatest cost, perhaps infinite
 */
@API(status = API.Status.EXPERIMENTAL)
public record Limits(double duration, double cost, double perUnit, double perFailure, double perTime) {
    public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0, 0);

    public double costOf(double units, double failures, double expectedDuration) {
        return perUnit * units + perFailure * failures + (perTime == 0 ? 0 : perTime * expectedDuration);
    }

    /** Returns by what share a test passes the limits; 0 if it keeps to them. */
    public double excess(int units, int failures, double expectedDuration) {
        return Math.max(over(expectedDuration, duration), over(costOf(units, failures, expectedDuration), cost));
    }

    private static double over(double value, double limit) {
        return value <= limit ? 0 : value / limit - 1;
    }
}
