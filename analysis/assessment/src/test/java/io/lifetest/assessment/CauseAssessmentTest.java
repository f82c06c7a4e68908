package io.lifetest.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CauseAssessmentTest {
    private static final Catalog CATALOG = Catalog.load();

    private static Sample sample(double[] times, int[] causes, double[] entries) {
        return Sample.of(IntStream.range(0, times.length)
                .mapToObj(i -> (causes[i] == 0
                                ? Observation.censored(times[i])
                                : Observation.failure(times[i]).causedBy(causes[i]))
                        .enteredAt(i < entries.length ? entries[i] : 0))
                .toList());
    }

    private static CauseComparison compare(Causes causes, String... families) {
        Sample sample = sample(
                new double[] {12, 19, 25, 31, 38, 44, 52, 60, 67, 75, 80, 80},
                new int[] {1, 2, 1, 1, 2, 1, 0, 2, 1, 2, 0, 0},
                new double[0]);
        List<Model> models = Arrays.stream(families).map(CATALOG::model).toList();
        return new CauseComparison(
                models,
                causes,
                List.of(Effects.NONE),
                Conditions.NONE,
                FitRequest.of(models.get(0), sample),
                CATALOG.method("ml"),
                OptionalInt.of(0));
    }

    /** From R's survfit with a factor status, on data with ties and late entries. */
    @Test
    void aalenJohansen() {
        IncidenceCurve curve = IncidenceCurve.of(
                sample(
                        new double[] {1, 3, 3, 4, 4, 6, 7, 8, 9, 10},
                        new int[] {1, 1, 2, 0, 2, 1, 0, 2, 1, 0},
                        new double[] {0, 0, 0, 0, 0, 2, 2, 0, 5}),
                2);
        assertThat(curve.of(1))
                .containsExactly(
                        new double[] {0.1428571429, 0.25, 0.25, 0.3571428571, 0.3571428571, 0.5}, within(1e-9));
        assertThat(curve.of(2))
                .containsExactly(
                        new double[] {0, 0.1071428571, 0.2142857143, 0.2142857143, 0.3571428571, 0.3571428571},
                        within(1e-9));
    }

    /** With no withdrawal before the end, an incidence is the share of all the units. */
    @Test
    void atSharedInspections() {
        IncidenceCurve curve = IncidenceCurve.of(
                Sample.of(List.of(
                        Observation.between(0, 5).causedBy(1).times(3),
                        Observation.between(0, 5).causedBy(2),
                        Observation.between(5, 9).causedBy(2).times(4),
                        Observation.censored(9).times(2))),
                2);
        assertThat(curve.of(1)).containsExactly(new double[] {0.3, 0.3}, within(1e-12));
        assertThat(curve.of(2)).containsExactly(new double[] {0.1, 0.5}, within(1e-12));
    }

    /** The AICs are from R's survreg. */
    @Test
    void eachCauseGetsItsBestFamily() {
        CauseComparison comparison = compare(Causes.of(List.of("a", "b")), "weibull", "lognormal", "exponential");
        assertThat(comparison.byCause().get(1).comparison().ranking().get(1).aic())
                .isCloseTo(49.14593151, within(1e-6));
        Candidate best = comparison.whole().ranking().get(0);
        assertThat(best.fit().request().model()).hasToString("causes(a=exponential, b=weibull)");
        assertThat(best.aic()).isCloseTo(59.58749274 + 48.89218639, within(1e-6));
    }

    /** From R's survreg, on the rows stacked once for each cause. */
    @Test
    void aCommonParameterCallsForJointFits() {
        CauseComparison comparison = compare(Causes.of(List.of("a", "b")).withCommon("shape"), "weibull", "lognormal");
        assertThat(comparison.factorises()).isFalse();
        assertThat(comparison.whole().ranking())
                .singleElement()
                .satisfies(only -> assertThat(only.aic()).isCloseTo(6 + 2 * 51.056543978, within(1e-6)));
    }
}
