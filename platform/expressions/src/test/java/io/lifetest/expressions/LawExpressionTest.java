package io.lifetest.expressions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values are worked by hand from each law's closed form. */
class LawExpressionTest {
    private static final FormulaFamily WEIBULL =
            new FormulaFamily("w", "w", "exp(-(x/scale)^shape)", Support.POSITIVE, "shape", "scale") {};
    private static final double[] TIMES = {0.01, 0.7, 4};

    /** A baseline with one more parameter, which comes first. */
    private static final class Made extends FormulaFamily {
        private final LifetimeDistribution baseline;
        private final BiFunction<LawExpression, Expression, LawExpression> transform;

        Made(LifetimeDistribution baseline, BiFunction<LawExpression, Expression, LawExpression> transform) {
            super("made", "made", "", Support.NON_NEGATIVE, "a", "shape", "scale");
            this.baseline = baseline;
            this.transform = transform;
        }

        @Override
        protected LawExpression law(Expression x, List<Expression> p) {
            return transform.apply(LawExpression.of(baseline, x, p.subList(1, 3)), p.get(0));
        }
    }

    static Stream<LifetimeDistribution> baselines() {
        return Stream.of(
                WEIBULL, JavaWeibull.PLAIN, new JavaWeibull(Optional.of("(x/scale)^shape"), Double.POSITIVE_INFINITY));
    }

    /** S^a has H = a·(x/scale)^shape. Only the baseline that has no formula is differenced. */
    @ParameterizedTest
    @MethodSource("baselines")
    void aTransformHasItsDerivativesOnEveryKindOfBaseline(LifetimeDistribution baseline) {
        double[][] out = new double[2 * Hazards.columns(3, 2)][TIMES.length];
        FamilyHazards.of(new Made(baseline, (law, a) -> law.withSurvival(survival -> survival.pow(a))))
                .at(TIMES, true)
                .fill(new double[] {0.5, 2, 3}, 2, out);

        for (int row = 0; row < TIMES.length; row++) {
            int own = row;
            double z = 2 * Math.log(TIMES[row] / 3);
            double h = 0.5 * Math.exp(z);
            double[] expected = {
                h,
                h,
                h * z,
                -2 * h,
                h,
                h * z,
                h * z * (1 + z),
                -2 * h,
                -2 * h * (1 + z),
                4 * h,
                Math.log(2 * h / TIMES[row]),
                1,
                1 + z,
                -2,
                0,
                0,
                z,
                0,
                -2,
                0
            };
            assertThat(Arrays.stream(out).mapToDouble(column -> column[own]).toArray())
                    .containsExactly(expected, within(baseline.equals(JavaWeibull.PLAIN) ? 1e-5 : 1e-12));
        }
    }

    /** With F = 1 − exp(−x), F³ is x³ near 0, and its complement is 3·exp(−x) far out. */
    @Test
    void aFunctionOfTheCdfKeepsBothTails() {
        Law law = Law.of(new Made(WEIBULL, (baseline, a) -> baseline.withCdf(cdf -> cdf.pow(a))), 3, 1, 1);

        assertThat(law.logCdf(1e-200)).isCloseTo(3 * Math.log(1e-200), withinPercentage(1e-10));
        assertThat(law.logSurvival(2000)).isCloseTo(Math.log(3) - 2000, withinPercentage(1e-10));
        assertThat(law.hazard(2000)).isCloseTo(1, within(1e-10));
    }

    /** The density of F^a goes as x^(a − 1), which the formulas have as 0·∞ at the start. */
    @ParameterizedTest
    @CsvSource({"0.5, Infinity", "1, 0.25", "2, 0"})
    void aDensityAtTheStartIsItsLimit(double a, double density) {
        assertThat(Law.of(new Made(WEIBULL, LawExpression::cdfToThe), a, 1, 4).density(0))
                .isCloseTo(density, within(1e-12));
    }

    /** The shape magnifies any rounding in log x − log scale a trillion times. */
    @Test
    void aHugeShapeKeepsItsDigits() {
        double[] p = {0x1p40, 1000};
        double time = 1000 + 1000 * 0x1p-40;
        double[][] out = new double[1][1];
        FamilyHazards.of(WEIBULL).at(new double[] {time}, false).fill(p, 0, out);

        assertThat(WEIBULL.logSurvival(time, p)).isCloseTo(-Math.E, within(1e-10));
        assertThat(out[0][0]).isCloseTo(Math.E, within(1e-10));
    }
}
