package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.prior.PriorKind;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.estimation.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosteriorTest {
    /** The expected derivatives are differences of the density's own values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mop | alpha=gamma(2, 1), beta=uniform(0, 1), theta=uniform(0.1, 3)
            mop | alpha=beta(2, 3), beta=beta(2, 3), theta=normal(1, 2)
            log-rate | mu=uniform(-2, 3)
            log-rate | mu=gamma(2, 1)
            log-rate | mu=flat
            """)
    void exactDerivativesHoldOnEveryKindOfRange(String model, String priors) {
        Posterior posterior = posterior(model, priors);
        double[] point = Arrays.copyOf(new double[] {0.4, -0.7, 0.2}, posterior.size());
        Objective byValues = at -> posterior.value(at);
        Expansion expected = byValues.expand(point);
        Expansion exact = posterior.exactly(point).orElseThrow();
        assertThat(exact.gradient()).containsExactly(expected.gradient(), within(1e-6));
        assertThat(posterior.exactGradient(point).orElseThrow().gradient())
                .containsExactly(expected.gradient(), within(1e-6));
        for (int axis = 0; axis < point.length; axis++) {
            assertThat(exact.hessian()[axis]).containsExactly(expected.hessian()[axis], within(1e-5));
        }
    }

    /** On the logit, beta(2, 3) is x²(1 − x)³ and the uniform x(1 − x); the ratio is 1/8 at x = 1/2 and 3/64 at x = 3/4. */
    @Test
    void aBetaPriorHasItsTextbookShape() {
        Posterior beta = posterior("exponential", "rate=beta(2, 3)");
        Posterior uniform = posterior("exponential", "rate=uniform(0, 1)");
        DoubleUnaryOperator logRatio = z -> beta.value(new double[] {z}) - uniform.value(new double[] {z});
        assertThat(logRatio.applyAsDouble(Math.log(3)) - logRatio.applyAsDouble(0))
                .isCloseTo(Math.log(3.0 / 8), within(1e-12));
    }

    private static Posterior posterior(String model, String priors) {
        FitRequest request = (model.equals("log-rate")
                        ? FitRequest.of(Model.of(new LogRate()), PUMPS)
                        : request(model, PUMPS))
                .withPriors(priors);
        Likelihood likelihood = Likelihood.of(request);
        return new Posterior(likelihood.objective(), PriorEstimator.priorsOf(request, likelihood, PriorKind.ALL));
    }

    /** An exponential law, for a real parameter with exact derivatives. */
    private static final class LogRate implements LifetimeDistribution {
        @Override
        public String id() {
            return "log-rate";
        }

        @Override
        public String summary() {
            return "Exponential with rate exp(mu)";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("mu", Domain.REAL));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return p[0] + logSurvival(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -x * Math.exp(p[0]);
        }

        @Override
        public Optional<String> cumulativeHazardFormula() {
            return Optional.of("x*exp(mu)");
        }
    }
}
