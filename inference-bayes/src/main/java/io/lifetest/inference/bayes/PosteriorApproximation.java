package io.lifetest.inference.bayes;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.LossFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Posterior means without draws. Functions take all the family's parameter values, and give NaN where they have none. */
interface PosteriorApproximation {
    LocalExpansion expansion();

    /** Takes whether the function is positive everywhere. */
    double mean(ToDoubleFunction<double[]> function, boolean isPositive);

    /** Returns the logarithm of the mean of a function's exponential. */
    double logMeanExp(ToDoubleFunction<double[]> exponent);

    /** One parameter or quantity under an approximation. */
    record Of(PosteriorApproximation posterior, Domain domain, ToDoubleFunction<double[]> function) {
        double atPeak() {
            return function.applyAsDouble(posterior.expansion().peak());
        }

        double spread() {
            return posterior.expansion().spread(function);
        }

        double mean() {
            return posterior.mean(function, domain.lower() >= 0);
        }

        double median() {
            return mean() - posterior.expansion().meanLessMedian(function);
        }

        /** Returns −log(E exp(−c·y))/c. */
        double tilted(DoubleUnaryOperator y, double c) {
            double origin = y.applyAsDouble(atPeak());
            return origin
                    - posterior.logMeanExp(values -> -c * (y.applyAsDouble(function.applyAsDouble(values)) - origin))
                            / c;
        }

        /** Returns the value of least mean cost within four standard deviations, or NaN. The cost must be smooth. */
        double minimising(LossFunction.Cost cost) {
            double centre = atPeak();
            double spread = spread();
            double step = 1e-3 * spread;
            DoubleUnaryOperator slope = at -> posterior.mean(
                    values -> {
                        double truth = function.applyAsDouble(values);
                        return (cost.of(at + step, truth) - cost.of(at - step, truth)) / (2 * step);
                    },
                    false);
            double low = Math.max(centre - 4 * spread, domain.lower() + 2 * step);
            double high = Math.min(centre + 4 * spread, domain.upper() - 2 * step);
            return low < high && slope.applyAsDouble(low) < 0 && slope.applyAsDouble(high) > 0
                    ? new BrentSolver(1e-9 * spread).solve(200, slope::applyAsDouble, low, high)
                    : Double.NaN;
        }
    }
}
