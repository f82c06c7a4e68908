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
