package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.CATALOG;
import static io.lifetest.inference.bayes.Posteriors.fit;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulation-based calibration (Talts et al., 2018): a truth drawn from the prior has a uniform posterior rank. */
class CalibrationTest {
    private static final int TESTS = 300;
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[2, 0, 1])");
    private static final Law PRIOR = CATALOG.model("gamma(shape=3, rate=2)").law();

    /** The 0.1% point of the Kolmogorov–Smirnov distance. */
    private static final double CRITICAL = 1.95 / Math.sqrt(TESTS);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "importance(draws=512)",
                "gibbs(draws=1000, burn-in=200)",
                "metropolis(draws=2000, burn-in=200)",
                "nuts(draws=400, chains=2, burn-in=100)"
            })
    void ranksAreUniform(String method) {
        assertThat(distanceFromUniform(method, 3)).isLessThan(CRITICAL);
    }

    /** Leaving out the Jacobian of the logarithm is the same as lowering each prior's shape by 1. */
    @Test
    void theCheckDetectsAMissingJacobian() {
        assertThat(distanceFromUniform("importance(draws=512)", 2)).isGreaterThan(CRITICAL);
    }

    private static double distanceFromUniform(String method, int priorShape) {
        List<double[]> ranks = Replicates.run(TESTS, 1, random -> {
            double[] truth = {PRIOR.sample(random), PRIOR.sample(random)};
            Sample sample = PLAN.simulate(Law.of(CATALOG.model("nh").family(), truth), random);
            Draws draws = fit(
                            method,
                            request("nh", sample)
                                    .withSeed(random.nextLong())
                                    .withPriors(
                                            "alpha=gamma(" + priorShape + ", 2), lambda=gamma(" + priorShape + ", 2)"))
                    .draws()
                    .orElseThrow();
            return IntStream.range(0, 2)
                    .mapToDouble(i -> IntStream.range(0, draws.size())
                            .filter(n -> draws.value(n, i) < truth[i])
                            .mapToDouble(draws::weight)
                            .sum())
                    .toArray();
        });
        double distance = 0;
        for (int parameter : new int[] {0, 1}) {
            double[] sorted =
                    ranks.stream().mapToDouble(pair -> pair[parameter]).sorted().toArray();
            for (int i = 0; i < TESTS; i++) {
                distance = Math.max(distance, Math.abs(sorted[i] - (i + 0.5) / TESTS) + 0.5 / TESTS);
            }
        }
        return distance;
    }
}
