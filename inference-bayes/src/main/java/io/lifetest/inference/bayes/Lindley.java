package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Covariance;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import io.lifetest.support.estimation.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Lindley's expansion of a posterior mean about the maximum likelihood estimate, on the parameters' own scale. */
public final class Lindley extends ApproximateBayes {
    private static final Estimator LIKELIHOOD =
            new CriterionEstimator("lindley", "", FitCriterion.LIKELIHOOD) {}.withIntervals(List.of());

    public Lindley() {
        super("lindley", "Bayes by Lindley's approximation", "maximum likelihood estimate");
    }

    @Override
    Optional<PosteriorApproximation> expand(Likelihood likelihood, ToDoubleFunction<double[]> logPrior) {
        Fit fit = LIKELIHOOD
                .configure(Options.bind(Spec.parse(id()), LIKELIHOOD.options()))
                .fit(FitRequest.of(likelihood.model(), likelihood.sample()));
        return fit.covariance()
                .map(Covariance::matrix)
                .filter(matrix -> fit.status() == Fit.Status.CONVERGED
                        && Double.isFinite(
                                Arrays.stream(matrix).mapToDouble(Vectors::sum).sum()))
                .map(matrix -> new LocalExpansion(
                        likelihood::value,
                        fit.law().orElseThrow().values(),
                        likelihood.model().freeIndices(),
                        matrix))
                .map(local -> new Series(
                        local,
                        local.slopes(values ->
                                logPrior.applyAsDouble(values) + local.laplacian(likelihood::value, values) / 2)))
                .filter(series -> Double.isFinite(Vectors.sum(series.shift())))
                .map(PosteriorApproximation.class::cast);
    }

    /** Takes the posterior mean of the expansion's coordinates: the prior's slopes plus half the likelihood's summed third derivatives. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Series(LocalExpansion expansion, double[] shift) implements PosteriorApproximation {
        @Override
        public double mean(ToDoubleFunction<double[]> function, boolean isPositive) {
            double[] peak = expansion.peak();
            return function.applyAsDouble(peak)
                    + expansion.laplacian(function, peak) / 2
                    + Vectors.dot(expansion.slopes(function), shift);
        }

        @Override
        public double logMeanExp(ToDoubleFunction<double[]> exponent) {
            return Math.log(mean(values -> Math.exp(exponent.applyAsDouble(values)), true));
        }
    }
}
