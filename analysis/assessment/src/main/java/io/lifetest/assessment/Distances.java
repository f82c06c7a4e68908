package io.lifetest.assessment;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.Quadrature;

/**
 * The distances between a law and the nonparametric estimate, over the times that the test observed. For a complete
 * sample they are the textbook statistics. Between two inspections the estimate is taken to follow the law's shape.
 */
final class Distances {
    private final Law law;
    private final double logSurvivalAtStart;
    private final double units;
    private final double trace;
    private double largest;
    private double squares;
    private double weightedSquares;

    /** The law's cumulative hazard since the curve's start, and the estimate's cdf, where the integrals have got to. */
    private double hazard;

    private double estimate;

    /** A law that only nears a limit leaves a trace of probability below the limit's threshold, which is not counted. */
    Distances(Law law, Sample sample, SurvivalCurve curve, boolean nearsLimit) {
        this.trace = nearsLimit ? 1e-6 / sample.units() : 0;
        this.law = law;
        this.logSurvivalAtStart = law.logSurvival(curve.observedFrom());
        this.units = sample.units();
        for (SurvivalCurve.Step step : curve.steps()) {
            levelUntil(hazardAt(step.lower()));
            riseTo(hazardAt(step.upper()), 1 - step.survival());
        }
        levelUntil(estimate == 1 ? Double.POSITIVE_INFINITY : hazardAt(sample.lastTime()));
    }

    double kolmogorovSmirnov() {
        return largest;
    }

    double cramerVonMises() {
        return units * squares;
    }

    double andersonDarling() {
        return units * weightedSquares;
    }

    private void levelUntil(double end) {
        if (!(end > hazard)) {
            return;
        }
        double from = cdf(hazard);
        double to = cdf(end);
        squares += (Math.pow(to - estimate, 3) - Math.pow(from - estimate, 3)) / 3;
        // A failure right at the start of the support, as at a fitted threshold, would make this piece infinite.
        if (from > trace || estimate == 0) {
            weightedSquares += (estimate > 0 ? estimate * estimate * Math.log(to / from) : 0)
                    + (estimate < 1 ? (1 - estimate) * (1 - estimate) * (end - hazard) : 0)
                    - (to - from);
        }
        moveTo(end, estimate);
    }

    private void riseTo(double end, double reached) {
        double from = cdf(hazard);
        double to = cdf(end);
        if (to > from) {
            Quadrature.forEachNode(0, 1, (share, weight) -> {
                double u = from + share * (to - from);
                double gap = estimate + share * (reached - estimate) - u;
                double survival = (1 - share) * Math.exp(-hazard) + share * Math.exp(-end);
                squares += weight * (to - from) * gap * gap;
                weightedSquares += weight * (to - from) * gap * gap / (u * survival);
            });
        }
        moveTo(end, reached);
    }

    private void moveTo(double end, double reached) {
        hazard = end;
        estimate = reached;
        largest = Math.max(largest, Math.abs(estimate - cdf(hazard)));
    }

    private double hazardAt(double time) {
        return logSurvivalAtStart - law.logSurvival(time);
    }

    private static double cdf(double cumulativeHazard) {
        return -Math.expm1(-cumulativeHazard);
    }
}
