package io.lifetest.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A family that states only the minimum, against the Lomax law's closed forms: S = (1 + x)^−a. */
class DerivedFunctionsTest {
    private static final LifetimeDistribution LOMAX = new LifetimeDistribution() {
        @Override
        public String id() {
            return "minimal";
        }

        @Override
        public String summary() {
            return "Lomax with scale 1";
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
    };

    @Test
    void derivesTailsHazardAndQuantiles() {
        Law law = Law.of(LOMAX, 2);
        assertThat(law.cdf(1e-30)).isCloseTo(2e-30, withinPercentage(1e-10));
        assertThat(law.hazard(3)).isCloseTo(0.5, within(1e-14));
        assertThat(law.quantile(1e-20)).isCloseTo(5e-21, withinPercentage(1e-10));
        assertThat(law.timeAtCumulativeHazard(1000)).isCloseTo(Math.exp(500), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.001, 1.5, 40})
    void integratesTheMeanHoweverHeavyTheTail(double a) {
        assertThat(Law.of(LOMAX, a).mean()).isCloseTo(1 / (a - 1), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.999, 0.01})
    void aMeanThatDoesNotExistIsInfinite(double a) {
        assertThat(Law.of(LOMAX, a).mean()).isInfinite();
    }

    /** At a = 5 the variance is 5/48, and the residual life (1 + t)/4. E X^k is Γ(1 + k)·Γ(5 − k)/Γ(5), which is 945π/768 for k = −½. */
    @Test
    void integratesTheOtherMoments() {
        Moments moments = new Moments(Law.of(LOMAX, 5));

        assertThat(moments.standardDeviation()).isCloseTo(Math.sqrt(5.0 / 48), withinPercentage(1e-9));
        assertThat(moments.standardised(3)).isCloseTo(6 * Math.sqrt(0.6), withinPercentage(1e-9));
        assertThat(moments.standardised(4)).isCloseTo(73.8, withinPercentage(1e-9));
        assertThat(moments.residualLife(1e6)).isCloseTo((1 + 1e6) / 4, withinPercentage(1e-9));
        assertThat(moments.raw(-0.5)).isCloseTo(945 * Math.PI / 768, withinPercentage(1e-9));
        assertThat(List.of(moments.raw(5), moments.raw(-1))).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void anIntervalFarInTheTailKeepsItsProbability() {
        assertThat(Law.of(LOMAX, 10).logProbability(1e100, 1e200)).isCloseTo(-1000 * Math.log(10), within(1e-9));
    }

    @Test
    void aLateEntrySurvivesTheSampleGrowing() {
        Sample.Builder builder = Sample.builder().add(Observation.failure(2).enteredAt(1));
        IntStream.range(0, 100).forEach(i -> builder.add(Observation.failure(3)));
        assertThat(builder.build().observations().stream()
                        .mapToDouble(Observation::entry)
                        .sum())
                .isEqualTo(1);
    }

    @Test
    void aModelRefusesWrongValues() {
        assertThatThrownBy(() -> Model.of(LOMAX).fix("a", -1)).hasMessageContaining("a is -1; it must be a positive");
        assertThatThrownBy(() -> Model.of(LOMAX).fix("a", 1).fix("a", 2)).hasMessageContaining("twice");
        assertThatThrownBy(() -> Model.of(LOMAX).law()).hasMessageContaining("no value for a");
    }
}
