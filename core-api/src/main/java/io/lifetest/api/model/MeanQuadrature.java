package io.lifetest.api.model;

import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;

/** The mean as the integral of the survival function over log time, with a power-law tail past the largest double. */
final class MeanQuadrature {
    private static final double NEAREST = 1e-300;

    private MeanQuadrature() {}

    static double of(Law law) {
        return law.support().lower() < 0 ? aboutMedian(law) : ofPositive(law);
    }

    /** Each half, measured from the median, is a law of positive times. */
    private static double aboutMedian(Law law) {
        double median = law.quantile(0.5);
        double half = Math.log(0.5);
        Law later = Law.fromCumulativeHazard(
                0, wait -> half - law.logSurvival(median + wait), h -> law.timeAtCumulativeHazard(h - half) - median);
        Law earlier = Law.fromCumulativeHazard(
                0, wait -> half - law.logCdf(median - wait), h -> median - law.quantile(Math.exp(half - h)));
        double mean = median + (ofPositive(later) - ofPositive(earlier)) / 2;
        return Double.isFinite(mean) ? mean : Double.POSITIVE_INFINITY;
    }

    private static double ofPositive(Law law) {
        double farthest = law.farthest();
        double tail = tail(law, farthest);
        if (Double.isInfinite(tail)) {
            return tail;
        }
        double from = Math.max(law.timeAtCumulativeHazard(1e-17), NEAREST);
        double total = from;
        // Panels end at quantiles, so that none can step over the place where the survival function drops.
        for (double h = 1e-15; h < 3000 && from < farthest; h *= h < 0.01 ? 100 : 2) {
            double reached = law.timeAtCumulativeHazard(h);
            double to = Double.isNaN(reached) ? farthest : Math.min(reached, farthest);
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
    private static double tail(Law law, double farthest) {
        double index = law.tailIndex();
        if (Double.isInfinite(index)) {
            return 0;
        }
        return index <= 1 + 1e-12
                ? Double.POSITIVE_INFINITY
                : LogSpace.timesExp(farthest, law.logSurvival(farthest)) / (index - 1);
    }
}
