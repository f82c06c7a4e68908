package io.lifetest.numerics.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.UnboundedAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against integrals in closed form. */
class LogQuadratureTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void findsTheScaleOfATailThatUnderflows(double rate) {
        LogQuadrature rule = LogQuadrature.over(Double.POSITIVE_INFINITY, t -> -2000 - rate * t);
        double[] mean = new double[1];
        rule.forEachNode((t, weight) -> mean[0] += t * weight);
        assertThat(rule.logIntegral()).isCloseTo(-2000 - Math.log(rate), within(1e-11));
        assertThat(mean[0] * rate).isCloseTo(1, within(1e-11));
    }

    @Test
    void looksPastAValleyForAnotherMode() {
        assertThat(LogQuadrature.over(600, t -> LogSpace.logSumExp(-50 * t, -(t - 20) * (t - 20) / 2))
                        .logIntegral())
                .isCloseTo(Math.log(0.02 + Math.sqrt(2 * Math.PI)), within(1e-10));
    }

    @Test
    void ignoresANanOnlyWhereNothingIsLeft() {
        assertThat(LogQuadrature.over(600, t -> t > 45 ? Double.NaN : -t).logIntegral())
                .isCloseTo(0, within(1e-12));
        assertThat(LogQuadrature.over(600, t -> t > 5 ? Double.NaN : -t).logIntegral())
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({"-Infinity, Infinity", "-Infinity, 2", "2, Infinity", "-1, 3"})
    void anAxisInvertsAndKnowsItsSlope(double lower, double upper) {
        UnboundedAxis axis = new UnboundedAxis(lower, upper);
        for (double position : new double[] {-3, 0.5}) {
            double value = axis.value(position);
            assertThat(axis.position(value)).isCloseTo(position, within(1e-12));
            assertThat(Math.exp(axis.logSlope(value)))
                    .isCloseTo((axis.value(position + 1e-5) - axis.value(position - 1e-5)) / 2e-5, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e300, -2.5, 0, 7})
    void bisectionReachesEveryDouble(double root) {
        assertThat(Bisection.first(x -> x >= root, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .isEqualTo(root);
    }
}
