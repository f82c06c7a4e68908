package io.lifetest.support.estimation;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * What an interval is computed from.
 *
 * @param covariance on the search axes; absent at a boundary or when the information is singular
 * @param refit estimates the same model in the same way from another sample
 * @param fit receives warnings and diagnostics
 */
record Inference(
        FitRequest request,
        Solution solution,
        List<Estimand> estimands,
        Optional<double[][]> covariance,
        Function<Sample, Solution> refit,
        Fit.Builder fit) {
    /** Returns the standard error on the estimand's unconstrained scale, or NaN if it has none. */
    double unconstrainedError(Estimand estimand) {
        return covariance
                .map(matrix -> estimand.unconstrainedError(solution, matrix))
                .orElse(Double.NaN);
    }

    /** What follows such a threshold alone, as a mode can, has no slope at the peak and yet is not known. */
    boolean followsPinnedThreshold(Estimand estimand) {
        for (int axis : solution.space().thresholdAxes()) {
            if (solution.optimum().isPinned(axis)) {
                return unconstrainedError(estimand) < 1e-12;
            }
        }
        return false;
    }

    double standardError(Estimand estimand) {
        return unconstrainedError(estimand) * estimand.domain().jacobian(estimand.estimate(solution));
    }

    /**
     * Returns the correlations of the request's free parameters themselves; a threshold falls as its axis rises. Those of a factor
     * that the search set aside have no axis, and get NaN.
     */
    Optional<double[][]> correlation() {
        return covariance.map(matrix -> {
            double[] scales = new double[matrix.length];
            Arrays.setAll(
                    scales,
                    i -> Math.signum(solution.space().slope(i, solution.summit().point()[i]))
                            / Math.sqrt(matrix[i][i]));
            int[] free = request.model().freeIndices();
            int[] places = new int[matrix.length];
            Arrays.setAll(
                    places, axis -> Arrays.binarySearch(free, solution.space().index(axis)));
            double[][] correlation = Vectors.square(free.length);
            Arrays.stream(correlation).forEach(row -> Arrays.fill(row, Double.NaN));
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix.length; j++) {
                    correlation[places[i]][places[j]] = matrix[i][j] * scales[i] * scales[j];
                }
            }
            return correlation;
        });
    }

    /** Returns the normal quantile for a two-sided interval at the request's level. */
    double criticalValue() {
        return Math.sqrt(2) * InverseErf.value(request.level());
    }
}
