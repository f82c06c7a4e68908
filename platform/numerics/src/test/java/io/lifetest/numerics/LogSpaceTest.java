package io.lifetest.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** Expected values are the leading terms of each function's series, exact to rounding at these arguments. */
class LogSpaceTest {
    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-12));
    }

    @Test
    void complementsKeepBothTails() {
        assertClose(LogSpace.log1mExp(-1e-30), Math.log(1e-30));
        assertClose(LogSpace.log1mExp(-100), -Math.exp(-100));
        assertClose(LogSpace.log1mExpNegExp(-2000), -2000);
        assertClose(LogSpace.log1pExp(1000), 1000);
        assertClose(LogSpace.log1pExp(-100), Math.exp(-100));
    }

    @Test
    void sumsAndDifferencesDoNotOverflow() {
        assertClose(LogSpace.logSumExp(1000, 1000), 1000 + Math.log(2));
        assertClose(LogSpace.logDiffExp(1000 + Math.log(3), 1000), 1000 + Math.log(2));
        assertThat(LogSpace.logDiffExp(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void ratiosAndProductsSurviveExtremes() {
        assertClose(LogSpace.logRatio(3 + 0x1p-50, 3), 0x1p-50 / 3);
        assertClose(LogSpace.logRatio(1e300, 1e-300), 600 * Math.log(10));
        assertClose(LogSpace.log1pProduct(1e300, 1e300), 600 * Math.log(10));
        assertClose(LogSpace.logExprel(1e-20), 5e-21);
        assertClose(LogSpace.logExprel(-1000), -Math.log(1000));
    }

    @Test
    void bisectionEndsOnTheLastBit() {
        assertThat(Bisection.first(x -> x >= 1e-200, 0, Double.POSITIVE_INFINITY))
                .isEqualTo(1e-200);
        assertThat(Bisection.first(x -> false, 0, Double.POSITIVE_INFINITY)).isInfinite();
    }

    @Test
    void quadratureResolvesANarrowBump() {
        assertThat(Quadrature.integrate(x -> 1 / (1e-4 + x * x), -1, 1, 0))
                .isCloseTo(200 * Math.atan(100), within(1e-9));
    }
}
