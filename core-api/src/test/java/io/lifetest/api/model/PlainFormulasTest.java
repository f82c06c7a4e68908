package io.lifetest.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Families whose log survival, written the plain way, is NaN far in a tail. */
class PlainFormulasTest {
    private record Plain(DoubleUnaryOperator formula) implements LifetimeDistribution {
        @Override
        public String id() {
            return "plain";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Double.NaN;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return formula.applyAsDouble(x);
        }
    }

    /** A power Lindley with power 3 and rate 1 mixes two generalised gammas evenly, so its mean is (Γ(4/3) + Γ(7/3))/2. */
    @Test
    void aPowerLindleyKeepsItsMeanAndQuantiles() {
        Law law = Law.of(new Plain(x -> Math.log1p(x * x * x / 2) - x * x * x));
        assertThat(law.logSurvival(1e200)).isNaN();
        assertThat(law.mean()).isCloseTo(0.8929795115692492 * 7 / 6, withinPercentage(1e-8));
        assertThat(law.quantile(1 - 5 * Math.exp(-8))).isCloseTo(2, withinPercentage(1e-10));
    }

    /** Lomax laws, with the mean 1/(shape - 1) if the shape exceeds 1. */
    @Test
    void aHeavyTailIsStillSeen() {
        assertThat(Law.of(new Plain(x -> -0.5 * Math.log1p(x) + 0 * (x * x))).mean())
                .isInfinite();
        assertThat(Law.of(new Plain(x -> -1.01 * Math.log1p(x) + 0 * (x * x))).mean())
                .isCloseTo(100, withinPercentage(1e-6));
    }

    @Test
    void aQuantileWithinTheUndefinedPartHasNoValue() {
        assertThat(Law.of(new Plain(x -> x < 5 ? -x : Double.NaN)).quantile(0.999))
                .isNaN();
    }

    @Test
    void anUndefinedLowerTailIsSteppedOver() {
        assertThat(Law.of(new Plain(x -> x < 1e-100 ? Double.NaN : -x)).quantile(-Math.expm1(-1e-3)))
                .isCloseTo(1e-3, withinPercentage(1e-10));
    }
}
