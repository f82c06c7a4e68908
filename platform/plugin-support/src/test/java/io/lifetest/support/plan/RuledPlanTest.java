package io.lifetest.support.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuledPlanTest {
    /** Four units: some leave at the first failure, and the rest at time 2. */
    private static final class Example extends RuledPlan {
        private final double atFirst;

        Example(double atFirst, Double... stops) {
            super(Spec.parse("example"), 4, List.of(stops));
            this.atFirst = atFirst;
        }

        @Override
        protected double atFailure(int failure, double time) {
            return failure == 1 ? atFirst : 0;
        }

        @Override
        protected double atStop(int stop, int failures, double atRisk) {
            return ALL;
        }
    }

    @Test
    void completesARecordOrSaysWhyItCannotBeOne() {
        Example plan = new Example(1, 2.0);
        assertThat(plan.sample(2, 0.5).observations())
                .containsExactly(
                        Observation.failure(0.5),
                        Observation.censored(0.5),
                        Observation.failure(2),
                        Observation.censored(2));
        assertThatThrownBy(() -> plan.sample(0.5, 3)).hasMessageContaining("after the test ended at 2");
        assertThatThrownBy(() -> new Example(1).sample(0.5)).hasMessageContaining("still has 2 units");
    }

    /** With no withdrawal the failures are binomial, with the chance 1 - exp(-1) by time 2 when H = x²/4. */
    @Test
    void simulatesUnderAnyLaw() {
        Law law = Law.fromCumulativeHazard(0, x -> x * x / 4, h -> 2 * Math.sqrt(h));
        SplittableRandom random = new SplittableRandom(1);
        Example plan = new Example(0, 2.0);
        assertThat(IntStream.range(0, 4000)
                        .mapToDouble(i -> plan.simulate(law, random).failures())
                        .average()
                        .orElseThrow())
                .isCloseTo(-4 * Math.expm1(-1), within(0.06));
    }

    @Test
    void takesUpARunningTest() {
        assertThat(new Example(1, 2.0).resume(Sample.ofFailures(0.5), 1).soFar().observations())
                .endsWith(Observation.censored(1).times(2));
    }

    @Test
    void refusesImpossibleRules() {
        assertThatThrownBy(() -> new Example(0, 2.0, 1.0)).hasMessageContaining("ascending order");
        for (double units : new double[] {-1, 0.5, Double.NaN}) {
            assertThatThrownBy(() -> new Example(units, 2.0).sample(1)).hasMessageContaining("whole number from 0");
        }
    }

    @Test
    void aRequestChecksItsSampleAgainstItsPlan() {
        Example plan = new Example(1, 2.0);
        Model model = Model.of(Law.fromCumulativeHazard(0, x -> x, h -> h).family());
        assertThat(FitRequest.of(model, plan.sample(0.5)).withPlan(plan).plan()).contains(plan);
        assertThatThrownBy(() -> FitRequest.of(model, Sample.ofFailures(0.5)).withPlan(plan))
                .hasMessageContaining("tests 4 units, but the sample holds 1");
        assertThatThrownBy(() ->
                        FitRequest.of(model, Sample.ofFailures(1, 2, 3, 4)).withPlan(plan))
                .hasMessageContaining("after the test ended");
    }
}
