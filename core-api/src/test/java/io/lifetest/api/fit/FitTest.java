package io.lifetest.api.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FitTest {
    private record ThreeParameters() implements LifetimeDistribution {
        @Override
        public String id() {
            return "three";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return Stream.of("a", "b", "c").map(Parameter::positive).toList();
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return -x;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -x;
        }
    }

    private static Fit.Builder fit(double errorOfC) {
        return Fit.builder(
                        FitRequest.of(Model.of(new ThreeParameters()).fix("b", 7), Sample.ofFailures(1)),
                        Fit.Status.CONVERGED)
                .parameter(0, Estimate.of("a", 1).withStandardError(2))
                .parameter(2, Estimate.of("c", 5).withStandardError(errorOfC));
    }

    @Test
    void theCovarianceIsThatOfTheFreeParameters() {
        Covariance covariance = fit(3).correlation(new double[][] {{1, -0.5}, {-0.5, 1}})
                .build()
                .covariance()
                .orElseThrow();
        assertThat(covariance.names()).containsExactly("a", "c");
        assertThat(covariance.matrix()).isDeepEqualTo(new double[][] {{4, -3}, {-3, 9}});
        assertThatThrownBy(() -> covariance.get("a", "b")).hasMessageContaining("Unknown free parameter");
    }

    @Test
    void whatAMethodDidNotGiveIsAbsent() {
        assertThat(fit(3).build().covariance()).isEmpty();
        Covariance partial = fit(Double.NaN)
                .correlation(new double[2][2])
                .build()
                .covariance()
                .orElseThrow();
        assertThat(partial.get("a", "a")).hasValue(4);
        assertThat(partial.get("a", "c")).isEmpty();
    }

    /** The points (1, 1), (2, 3) and (3, 1) with weights 1, 1 and 2 have variances 11/16 and 3/4, and covariance -1/8. */
    @Test
    void weightedDrawsGiveTheCorrelation() {
        Draws draws =
                Draws.weighted(new ThreeParameters(), new double[] {1, 7, 1, 2, 7, 3, 3, 7, 1}, new double[] {1, 1, 2});
        assertThat(fit(3).draws(draws)
                        .build()
                        .covariance()
                        .orElseThrow()
                        .get("c", "a")
                        .orElseThrow())
                .isCloseTo(2 * 3 * -0.125 / Math.sqrt(11.0 / 16 * 3 / 4), within(1e-12));
    }

    @Test
    void printsItsEstimatesAndWarnings() {
        Fit fit = fit(Double.NaN).warn("odd", "Something is odd.").build();
        assertThat(fit).hasToString("three(b=7), converged: a = 1 (standard error 2); b = 7; c = 5; warning odd");
        assertThat(fit.request()).hasToString("three(b=7) for 1 unit: 1 failure, 0 censored");
    }
}
