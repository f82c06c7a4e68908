package io.lifetest.laws.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LocalForm;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against the closed forms of the Lomax law, S = (1 + x)^−a. */
class MomentsTest {
    private record Lomax() implements LifetimeDistribution {
        @Override
        public String id() {
            return "lomax";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("a"));
        }

        @Override
        public Support support(double[] p) {
            return Support.NON_NEGATIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0]) - (p[0] + 1) * Math.log1p(x);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * Math.log1p(x);
        }
    }

    /** At a = 5 the variance is 5/48, and the residual life (1 + t)/4. E X^k is Γ(1 + k)·Γ(5 − k)/Γ(5), which is 945π/768 for k = −½. */
    @Test
    void integratesTheMoments() {
        Moments moments = new Moments(Law.of(new Lomax(), 5));

        assertThat(moments.standardDeviation()).isCloseTo(Math.sqrt(5.0 / 48), withinPercentage(1e-9));
        assertThat(moments.standardised(3)).isCloseTo(6 * Math.sqrt(0.6), withinPercentage(1e-9));
        assertThat(moments.standardised(4)).isCloseTo(73.8, withinPercentage(1e-9));
        assertThat(moments.residualLife(1e6)).isCloseTo((1 + 1e6) / 4, withinPercentage(1e-9));
        assertThat(moments.raw(-0.5)).isCloseTo(945 * Math.PI / 768, withinPercentage(1e-9));
        assertThat(List.of(moments.raw(5), moments.raw(-1))).containsOnly(Double.POSITIVE_INFINITY);
    }

    /** It is 1 + 1/a − log a. */
    @Test
    void theEntropysNodesServeALawCloseBy() {
        LocalForm entropy = new Moments(Law.of(new Lomax(), 2)).localEntropy();
        assertThat(entropy.value()).isCloseTo(1.5 - Math.log(2), within(1e-10));
        assertThat(entropy.nearby().applyAsDouble(Law.of(new Lomax(), 2.01)))
                .isCloseTo(1 + 1 / 2.01 - Math.log(2.01), within(1e-10));
    }
}
