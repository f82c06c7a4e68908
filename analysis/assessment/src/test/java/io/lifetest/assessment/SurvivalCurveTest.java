package io.lifetest.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurvivalCurveTest {
    /** From survfit in R's survival 3.5-3. */
    @Test
    void kaplanMeierAllowsForTiesAndLateEntries() {
        List<SurvivalCurve.Step> steps = SurvivalCurve.of(Sample.of(List.of(
                        Observation.failure(3),
                        Observation.failure(5),
                        Observation.failure(5).enteredAt(2),
                        Observation.censored(6).enteredAt(1),
                        Observation.failure(8),
                        Observation.failure(9).enteredAt(4),
                        Observation.censored(5).enteredAt(3))))
                .steps();
        assertThat(steps).extracting(SurvivalCurve.Step::lower).containsExactly(3.0, 5.0, 8.0, 9.0);
        assertThat(steps.stream().mapToDouble(SurvivalCurve.Step::survival).toArray())
                .containsExactly(new double[] {0.8, 0.533333333333, 0.266666666667, 0}, within(1e-11));
        assertThat(steps.stream()
                        .flatMapToDouble(step -> step.standardError().stream())
                        .toArray())
                .containsExactly(new double[] {0.1788854382, 0.194745798224, 0.212219313534}, within(1e-11));
    }

    /** From survfit in R's survival 3.5-3, which stops iterating at about four digits. */
    @Test
    void turnbullPlacesOverlappingIntervals() {
        SurvivalCurve curve = SurvivalCurve.of(Sample.of(List.of(
                Observation.between(0, 2),
                Observation.between(1, 4),
                Observation.between(2, 5),
                Observation.censored(4),
                Observation.failure(3),
                Observation.between(5, 7),
                Observation.between(6, 9),
                Observation.between(0, 6))));
        assertThat(curve.isConverged()).isTrue();
        assertThat(curve.steps())
                .extracting(step -> step.lower() + " to " + step.upper())
                .containsExactly("1.0 to 2.0", "3.0 to 3.0", "6.0 to 7.0");
        assertThat(curve.steps().stream()
                        .mapToDouble(SurvivalCurve.Step::survival)
                        .toArray())
                .containsExactly(new double[] {0.7917, 0.3750, 0}, within(1e-4));
    }
}
