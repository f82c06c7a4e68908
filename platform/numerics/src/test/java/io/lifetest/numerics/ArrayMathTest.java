package io.lifetest.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected values are StrictMath's, which is fdlibm and is itself within one unit in the last place. */
class ArrayMathTest {
    private static final double[] ARGUMENTS = arguments();

    private interface Routine {
        void apply(double[] x, double[] out, int length);
    }

    @Test
    void exponentialsAreWithinThreeUnitsInTheLastPlace() {
        assertAgrees(ArrayMath::exp, StrictMath::exp);
        assertAgrees(ArrayMath::expm1, StrictMath::expm1);
        assertAgrees((x, out, length) -> ArrayMath.expAndExpm1(x, out, new double[length], length), StrictMath::exp);
        assertAgrees((x, out, length) -> ArrayMath.expAndExpm1(x, new double[length], out, length), StrictMath::expm1);
    }

    @Test
    void logarithmsAreWithinThreeUnitsInTheLastPlace() {
        assertAgrees(ArrayMath::log, StrictMath::log);
        assertAgrees(ArrayMath::log1p, StrictMath::log1p);
    }

    @Test
    void logRatiosKeepTheirDigitsNearAndFar() {
        double[] logs = ArrayMath.logRatios(new double[] {0x1p-900 * (1 + 0x1p-50), 0x1p-901, 0x1p900}, 0x1p-900);
        assertThat(logs[0]).isCloseTo(0x1p-50, withinPercentage(1e-12));
        assertThat(logs[1]).isCloseTo(-Math.log(2), withinPercentage(1e-12));
        assertThat(logs[2]).isCloseTo(1800 * Math.log(2), withinPercentage(1e-12));
    }

    private static void assertAgrees(Routine routine, DoubleUnaryOperator reference) {
        double[] out = new double[ARGUMENTS.length];
        routine.apply(ARGUMENTS, out, out.length);
        assertThat(IntStream.range(0, out.length)
                        .filter(i -> {
                            double expected = reference.applyAsDouble(ARGUMENTS[i]);
                            return Double.isFinite(expected)
                                    ? !(Math.abs(out[i] - expected) <= 2 * Math.ulp(expected))
                                    : Double.compare(out[i], expected) != 0;
                        })
                        .mapToDouble(i -> ARGUMENTS[i]))
                .isEmpty();
    }

    private static double[] arguments() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.of(
                        random.doubles(100_000, -2, 3),
                        random.doubles(50_000, -750, 715),
                        random.doubles(20_000, -745, 709).map(Math::exp),
                        random.doubles(20_000, -745, 0).map(x -> -Math.exp(x)),
                        random.doubles(10_000, -36, 0).map(Math::expm1),
                        DoubleStream.of(
                                0,
                                1,
                                -1,
                                Double.MIN_VALUE,
                                Double.MAX_VALUE,
                                709.78,
                                709.79,
                                Double.POSITIVE_INFINITY,
                                Double.NEGATIVE_INFINITY,
                                Double.NaN))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    @Test
    void aSumOfLogsSurvivesProductsThatWouldOverflowAndIgnoresRowsOfNoWeight() {
        double[] x = {1e140, 1e140, 1e140, 1e-300, 1e-300, 0, -1, 4, 0.5};
        double[] weights = {1, 1, 1, 1, 1, 0, 0, 2.5, 2.5};

        assertThat(ArrayMath.sumOfLogs(x, weights, x.length))
                .isCloseTo(-180 * Math.log(10) + 2.5 * Math.log(2), within(1e-12));
        assertThat(ArrayMath.sumOfLogs(new double[] {-1, -1}, new double[] {1, 1}, 2))
                .isNaN();
    }

    @Test
    void anArrayGivesTheBitsOfItsNumbersTakenSingly() {
        double[] logs = new double[ARGUMENTS.length];
        ArrayMath.log1p(ARGUMENTS, logs, logs.length);
        assertThat(IntStream.range(0, logs.length)
                        .filter(i -> Double.compare(logs[i], LogSpace.log1p(ARGUMENTS[i])) != 0))
                .isEmpty();
    }
}
