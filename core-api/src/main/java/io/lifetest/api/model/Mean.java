package io.lifetest.api.model;

import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;

/** The mean as the integral of the survival function over log time, with a power-law tail past the largest double. */
final class Mean {
    static final double FARTHEST = 1e300;

    private Mean() {}

    static double of(Law law) {
        double tail = tail(law);
        if (Double.isInfinite(tail)) {
            return tail;
        }
        double from = Math.max(law.timeAtCumulativeHazard(1e-17), 1 / FARTHEST);
        double total = from;
        // Panels end at quantiles, so that none can step over the place where the survival function drops.
        for (double h = 1e-15; h < 3000 && from < FARTHEST; h *= h < 0.01 ? 100 : 2) {
            double to = Math.min(law.timeAtCumulativeHazard(h), FARTHEST);
            if (to > from) {
                double start = from;
                total += Quadrature.integrate(
                        t -> LogSpace.timesExp(start, t + law.logSurvival(LogSpace.timesExp(start, t))),
                        0,
                        LogSpace.logRatio(to, from),
                        1e-15 * total);
                from = to;
            }
        }
        return total + tail;
    }

    /** The tail's own slope decides whether a mean exists; a quadrature would only stop somewhere. */
    private static double tail(Law law) {
        double index = law.tailIndex();
        if (Double.isInfinite(index)) {
            return 0;
        }
        return index <= 1 + 1e-12
                ? Double.POSITIVE_INFINITY
                : LogSpace.timesExp(FARTHEST, law.logSurvival(FARTHEST)) / (index - 1);
    }
}
