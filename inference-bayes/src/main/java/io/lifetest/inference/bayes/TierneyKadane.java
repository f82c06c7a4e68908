package io.lifetest.inference.bayes;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Tierney and Kadane's ratio of two Laplace integrals, on the parameters' own scale. */
public final class TierneyKadane extends ApproximateBayes {
    /** A function that is not positive goes through its moment generating function, this many of its inverse spreads from 0. */
    private static final double TILT = 0.02;

    private static final double STEP = 1e-5;

    public TierneyKadane() {
        super("tierney-kadane", "Bayes by Tierney and Kadane's approximation", "posterior mode");
    }

    @Override
    Optional<PosteriorApproximation> expand(Likelihood likelihood, ToDoubleFunction<double[]> logPrior) {
        SearchSpace space = likelihood.objective().space();
        int[] free = likelihood.model().freeIndices();
        ToDoubleFunction<double[]> logDensity = values -> likelihood.value(values) + logPrior.applyAsDouble(values);
        Objective surface = point -> logDensity.applyAsDouble(space.values(point));
        return likelihood.objective().startingPoints().stream()
                .map(start -> Newton.climb(surface, start))
                .filter(climb -> !climb.isLost())
                .max(Comparator.comparingDouble(
                        climb -> climb.value() + (climb.ending() == Climb.Ending.PEAK ? 1e-6 : 0)))
                .flatMap(climb -> Peak.of(surface, climb, space, free))
                .map(peak -> new Ratio(
                        new LocalExpansion(logDensity, space.values(peak.point()), free, peak.covariance()),
                        surface,
                        peak,
                        space,
                        free));
    }

    /** A smooth maximum, with the inverse of its curvature on the parameters' own scale. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Peak(double[] point, double[][] covariance, double logIntegral) {
        static Optional<Peak> of(Objective surface, Climb climb, SearchSpace space, int[] free) {
            double[] point = climb.point();
            double[] slopes = new double[free.length];
            Arrays.setAll(slopes, axis -> {
                double[] step = new double[free.length];
                step[axis] = STEP;
                return (space.values(Vectors.plus(point, 1, step))[free[axis]]
                                - space.values(Vectors.plus(point, -1, step))[free[axis]])
                        / (2 * STEP);
            });
            double[] values = space.values(point);
            // A threshold's coordinate folds where it meets a failure, which makes an edge look like a peak.
            boolean isOnFold = IntStream.range(0, free.length)
                    .anyMatch(axis ->
                            Math.abs(slopes[axis]) < 1e-4 * Math.abs(values[free[axis]]) && space.isThreshold(axis));
            if (climb.ending() != Climb.Ending.PEAK || isOnFold) {
                return Optional.empty();
            }
            return surface.expand(point).covariance().map(matrix -> {
                double logVolume =
                        Math.log(new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0).getDeterminant()) / 2;
                double[][] own = Vectors.square(free.length);
                for (int i = 0; i < free.length; i++) {
                    logVolume += Math.log(Math.abs(slopes[i]));
                    for (int j = 0; j < free.length; j++) {
                        own[i][j] = matrix[i][j] * slopes[i] * slopes[j];
                    }
                }
                return new Peak(point, own, climb.value() + logVolume);
            });
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ratio(LocalExpansion expansion, Objective surface, Peak mode, SearchSpace space, int[] free)
            implements PosteriorApproximation {
        @Override
        public double mean(ToDoubleFunction<double[]> function, boolean isPositive) {
            if (isPositive) {
                return Math.exp(logMeanExp(values -> Math.log(function.applyAsDouble(values))));
            }
            double origin = function.applyAsDouble(expansion.peak());
            double tilt = TILT / expansion.spread(function);
            DoubleUnaryOperator cumulant = by -> logMeanExp(values -> by * (function.applyAsDouble(values) - origin));
            return origin + (cumulant.applyAsDouble(tilt) - cumulant.applyAsDouble(-tilt)) / (2 * tilt);
        }

        @Override
        public double logMeanExp(ToDoubleFunction<double[]> exponent) {
            Objective tilted = point -> surface.value(point) + exponent.applyAsDouble(space.values(point));
            return Peak.of(tilted, Newton.climb(tilted, mode.point()), space, free)
                    .map(peak -> peak.logIntegral() - mode.logIntegral())
                    .orElse(Double.NaN);
        }
    }
}
