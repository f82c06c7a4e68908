package io.lifetest.expressions.columns;

import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Totals the log density at the failures, and the log survival only where units left or entered. That spares most rows a survival
 * function that is costly.
 */
public record FailuresApart(Total ofDensity, Total ofSurvival) {
    /** A function of the time, totalled with some weights. */
    public interface Total {
        LikelihoodTerms over(double[] times, double[] weights);

        static Total of(Algebra algebra, List<Parameter> parameters, Node function) {
            CompiledTotal total = new CompiledTotal(algebra, parameters, function, algebra.constant(0));
            return (times, weights) -> total.over(times, weights, weights);
        }
    }

    public LikelihoodTerms over(double[] times, double[] failures, double[] exits) {
        LikelihoodTerms failed = whereWeighted(ofDensity, times, failures);
        LikelihoodTerms left = whereWeighted(ofSurvival, times, Vectors.plus(exits, -1, failures));
        return (p, order, gradient, hessian) -> {
            double sum = failed.sum(p, order, gradient, hessian);
            return Double.isFinite(sum) ? sum + left.sum(p, order, gradient, hessian) : sum;
        };
    }

    private static LikelihoodTerms whereWeighted(Total total, double[] times, double[] weights) {
        double[] ownTimes = new double[times.length];
        double[] ownWeights = new double[times.length];
        int count = 0;
        for (int row = 0; row < times.length; row++) {
            if (weights[row] != 0) {
                ownTimes[count] = times[row];
                ownWeights[count++] = weights[row];
            }
        }
        return count == 0
                ? (p, order, gradient, hessian) -> 0
                : total.over(Arrays.copyOf(ownTimes, count), Arrays.copyOf(ownWeights, count));
    }
}
