package io.lifetest.all;

import static io.lifetest.all.RegressionCases.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Simulation-based calibration of nuts on a censored Weibull regression (Talts et al., 2018): a truth drawn from the prior has a
 * uniform rank among the draws. The system property {@code lifetest.effort} multiplies the tests.
 */
class RegressionCalibrationTest {
    private static final int TESTS = 200 * Integer.getInteger("lifetest.effort", 1);
    private static final int PARAMETERS = 6;

    /** The 0.1% point of the Kolmogorov–Smirnov distance. */
    private static final double CRITICAL = 1.95;

    @Test
    void ranksAreUniform() {
        assertThat(scaledDistance(TESTS, 0.5)).isLessThan(CRITICAL);
    }

    @Test
    void theCheckDetectsPriorsThatAreTooNarrow() {
        assertThat(scaledDistance(200, 0.15)).isGreaterThan(CRITICAL);
    }

    /** The last rank is the likelihood's, which also shows faults in how the parameters vary together. */
    private static double scaledDistance(int tests, double assumedSpread) {
        List<double[]> ranks = Replicates.run(tests, 1, random -> ranks(assumedSpread, random));
        double distance = 0;
        for (int i : IntStream.rangeClosed(0, PARAMETERS).toArray()) {
            double[] sorted = ranks.stream().mapToDouble(all -> all[i]).sorted().toArray();
            for (int n = 0; n < tests; n++) {
                distance = Math.max(distance, Math.abs(sorted[n] - (n + 0.5) / tests) + 0.5 / tests);
            }
        }
        return distance * Math.sqrt(tests);
    }

    private static double[] ranks(double assumedSpread, RandomGenerator random) {
        double[] truth = new double[PARAMETERS];
        truth[0] = Math.exp(0.3 + 0.3 * random.nextGaussian());
        truth[1] = Math.exp(2 + 0.5 * random.nextGaussian());
        IntStream.range(2, PARAMETERS).forEach(i -> truth[i] = 0.5 * random.nextGaussian());
        RegressionCases cases = new RegressionCases(List.of("a", "b", "c"));
        for (int unit = 0; unit < 24; unit++) {
            double a = unit % 2;
            double b = unit % 3 + a;
            double c = unit % 4 < 2 ? -1 : 1;
            double scale = truth[1] * Math.exp(truth[2] * a + truth[3] * b + truth[4] * c);
            cases.add(scale * Math.pow(random.nextExponential(), Math.exp(-truth[5] * c) / truth[0]), 15, a, b, c);
        }
        String effect = "=normal(0, " + assumedSpread + ")";
        FitRequest request = cases.request("weibull", "life ~ a + b + c & shape ~ c", "")
                .withPriors("shape=lognormal(0.3, 0.3), scale=lognormal(2, 0.5), "
                        + String.join(effect + ", ", "life.a", "life.b", "life.c", "shape.c") + effect)
                .withSeed(random.nextLong());
        // A request that names its precision is spared the search of long tails.
        Draws draws = CATALOG.method("nuts(draws=600, chains=2, burn-in=160)")
                .fit(request.withPrecision(0.1))
                .draws()
                .orElseThrow();
        LogLikelihood likelihood = LogLikelihood.of(request.model(), request.sample());
        double atTruth = likelihood.value(truth);
        return IntStream.rangeClosed(0, PARAMETERS)
                .mapToDouble(i -> IntStream.range(0, draws.size())
                        .filter(n -> i < PARAMETERS
                                ? draws.value(n, i) < truth[i]
                                : likelihood.value(draws.law(n).values()) < atTruth)
                        .mapToDouble(draws::weight)
                        .sum())
                .toArray();
    }
}
