package io.lifetest.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.PriorKind;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.inference.bayes.sampling.ChainSampler;
import io.lifetest.inference.bayes.sampling.ImportanceSampler;
import io.lifetest.inference.bayes.sampling.NutsSampler;
import io.lifetest.inference.bayes.sampling.Sampler;
import io.lifetest.inference.bayes.sampling.SamplerRun;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.Interest;
import io.lifetest.support.search.Optimum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The search and the samplers on data that are no sample of lifetimes: one machine's repairs up to time 1, with the intensity
 * total·shape·t^(shape − 1). The likelihood is totalⁿ·exp(−total)·shapeⁿ·exp(−(shape − 1)·s) with s = −Σ log t, so the
 * estimates are n and n/s, and gamma priors are conjugate.
 */
class PoissonProcessTest {
    private static final double[] REPAIRS = {0.004, 0.013, 0.05, 0.071, 0.16, 0.22, 0.35, 0.48, 0.66, 0.91};
    private static final int N = REPAIRS.length;
    private static final double S = -Arrays.stream(REPAIRS).map(Math::log).sum();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSearchGivesTheEstimatesWithTheirErrorsAndProfiles(boolean hasDerivatives) {
        Optimum optimum = Optimum.search(new PowerLawProcess(hasDerivatives));

        assertThat(optimum.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(optimum.values()).containsExactly(new double[] {N, N / S}, within(1e-6));
        double[][] ofLogs = optimum.covariance().orElseThrow();
        assertThat(ofLogs[0]).containsExactly(new double[] {1.0 / N, 0}, within(1e-6));
        assertThat(ofLogs[1]).containsExactly(new double[] {0, 1.0 / N}, within(1e-6));

        Interval shape = new ConfidenceRegion(optimum, 2, optimum.covariance())
                .range(Interest.ofAxis(optimum.space(), 1))
                .orElseThrow();
        DoubleUnaryOperator drop = end -> end * S - N - N * Math.log(end * S / N);
        assertThat(N / S).isStrictlyBetween(shape.low(), shape.high());
        assertThat(drop.applyAsDouble(shape.low())).isCloseTo(2, within(1e-4));
        assertThat(drop.applyAsDouble(shape.high())).isCloseTo(2, within(1e-4));
    }

    /** The tolerance is four Monte Carlo errors at 2,500 effective draws of the 40,000. */
    @ParameterizedTest
    @CsvSource({"nuts, true", "nuts, false", "importance, true", "metropolis, true"})
    void eachSamplerGivesTheConjugatePosterior(String method, boolean hasDerivatives) {
        SamplerRun run =
                sampler(method, modes(new PowerLawProcess(hasDerivatives))).draw(40_000);

        assertThat(run.isSound()).isTrue();
        List<GammaDistribution> exact =
                List.of(GammaDistribution.of(N + 2, 1 / 1.5), GammaDistribution.of(N + 3, 1 / (S + 4)));
        for (int index = 0; index < 2; index++) {
            double first = 0;
            double second = 0;
            for (int n = 0; n < run.draws().size(); n++) {
                double score =
                        (run.draws().values()[2 * n + index] - exact.get(index).getMean())
                                / Math.sqrt(exact.get(index).getVariance());
                first += run.draws().weight(n) * score;
                second += run.draws().weight(n) * score * score;
            }
            assertThat(first).isCloseTo(0, within(0.08));
            assertThat(Math.sqrt(second)).isCloseTo(1, within(0.06));
        }
    }

    @Test
    void nutsAsksForNoHessian() {
        PowerLawProcess process = new PowerLawProcess(true);
        PosteriorModes modes = modes(process);
        process.hessians.set(0);

        sampler("nuts", modes).draw(1000);

        assertThat(process.gradients).hasValueGreaterThan(1000);
        assertThat(process.hessians).hasValue(0);
    }

    private static PosteriorModes modes(ParametricObjective likelihood) {
        Map<Integer, Prior> priors = Map.of(
                0, PriorKind.read(Spec.parse("gamma(2, 0.5)"), PriorKind.ALL),
                1, PriorKind.read(Spec.parse("gamma(3, 4)"), PriorKind.ALL));
        return PosteriorModes.explore(
                        new Posterior(likelihood, new Priors(likelihood, priors)), warning -> fail(warning.message()))
                .orElseThrow();
    }

    private static Sampler sampler(String method, PosteriorModes modes) {
        return switch (method) {
            case "nuts" -> new NutsSampler(modes, new NutsSampler.Tuning(4, 300, 0.8, 10), 1);
            case "importance" -> new ImportanceSampler(modes, 1);
            default -> new ChainSampler(modes, false, 4, 2000, 1);
        };
    }

    private static final class PowerLawProcess extends ParametricObjective {
        final AtomicInteger gradients = new AtomicInteger();
        final AtomicInteger hessians = new AtomicInteger();
        private final boolean hasDerivatives;

        PowerLawProcess(boolean hasDerivatives) {
            super(new SearchSpace(
                    List.of(Parameter.positive("total"), Parameter.positive("shape")),
                    new double[] {Double.NaN, Double.NaN},
                    threshold -> Double.NaN));
            this.hasDerivatives = hasDerivatives;
        }

        @Override
        public double valueAt(double[] p) {
            return N * Math.log(p[0] * p[1]) - p[0] - (p[1] - 1) * S;
        }

        @Override
        public Optional<Expansion> exactlyAt(double[] p, Order order) {
            if (!hasDerivatives) {
                return Optional.empty();
            }
            (order == Order.HESSIAN ? hessians : gradients).incrementAndGet();
            double[] gradient = {N - p[0], N - p[1] * S};
            return Optional.of(
                    order == Order.HESSIAN
                            ? new Expansion(valueAt(p), gradient, new double[][] {{-p[0], 0}, {0, -p[1] * S}})
                            : new Expansion(valueAt(p), gradient));
        }

        @Override
        public Hints hints() {
            return () -> List.of(new double[] {1, 1});
        }
    }
}
