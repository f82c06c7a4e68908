package io.lifetest.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlansTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Law EXPONENTIAL = CATALOG.model("exponential(rate=1)").law();
    private static final int RUNS = 20_000;

    private static List<String> withdrawals(String plan, double... failures) {
        return CATALOG.plan(plan).sample(failures).observations().stream()
                .filter(row -> !row.isFailure())
                .map(row -> Text.number(row.weight()) + "@" + Text.number(row.lower()))
                .toList();
    }

    private static double average(String spec, ToDoubleFunction<Sample> figure) {
        TestPlan plan = CATALOG.plan(spec);
        RandomGenerator random = new SplittableRandom(1);
        return Stream.generate(() -> plan.simulate(EXPONENTIAL, random))
                .limit(RUNS)
                .mapToDouble(figure)
                .average()
                .orElseThrow();
    }

    /** The counts follow from each plan's definition. */
    @Test
    void eachPlanWithdrawsTheRightUnits() {
        assertThat(withdrawals("complete(n=2)", 2, 1)).isEmpty();
        assertThat(withdrawals("type-1(n=5, T=7)", 1, 7)).containsExactly("3@7");
        assertThat(withdrawals("type-2(n=5, m=2)", 4, 1)).containsExactly("3@4");
        assertThat(withdrawals("progressive-2(R=[2, 0, 1])", 3, 1, 2)).containsExactly("2@1", "1@3");
        assertThat(withdrawals("first-failure(k=3, R=[1, 0])", 1, 2)).containsExactly("5@1", "2@2");
        assertThat(withdrawals("progressive-1(n=9, T=[1, 4, 7], R=[2, 1])", 0.5, 5))
                .containsExactly("2@1", "1@4", "4@7");
    }

    @Test
    void progressiveOneTakesAllThatAreLeftIfFewer() {
        assertThat(withdrawals("progressive-1(n=4, T=[1, 2], R=[3])", 0.1, 0.2)).containsExactly("2@1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        progressive-2(R=[1, 1])              | records 2 failures, but the data hold 3
        type-1(n=2, T=9)                     | at 3 comes after the test ended at 2
        type-1(n=5, T=2.5)                   | failure at 3 comes after the test ended
        progressive-1(n=4, T=[1, 5], R=[2])  | progressive-1 leaves no unit on test
        progressive-1(n=4, T=[5, 1], R=[2])  | increasing order
        progressive-1(n=9, T=[1, 5], R=[2, 1]) | the last time takes all survivors
        type-2(n=2, m=3)                     | exceed n
        progressive-2(R=[])                  | R is empty
        """)
    void refusesWhatCannotHaveHappened(String plan, String cause) {
        assertThatThrownBy(() -> CATALOG.plan(plan).sample(1, 2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void listedWithdrawalsMustAgreeWithThePlan() {
        Sample recorded = Sample.of(
                List.of(Observation.failure(1), Observation.censored(1).times(2)));
        assertThat(CATALOG.plan("type-2(n=3, m=1)").sample(recorded).units()).isEqualTo(3);
        assertThatThrownBy(() -> CATALOG.plan("type-2(n=4, m=1)").sample(recorded))
                .hasMessageContaining("withdraws 3 units, but the data withdraw 2");
    }

    /** Exponential spacings: the duration has mean Σ 1/γ and variance Σ 1/γ², with γ units at risk. */
    @Test
    void simulatedDurationMatchesExponentialSpacings() {
        double error = Math.sqrt((1.0 / 144 + 1.0 / 36 + 1.0 / 16) / RUNS);
        assertThat(average("first-failure(k=2, R=[2, 0, 1])", Sample::lastTime))
                .isCloseTo(1.0 / 12 + 1.0 / 6 + 1.0 / 4, within(4 * error));
    }

    /** Binomial thinning. Running out of units at T = 0.2 has a chance below 1e-15, and the count's variance is under 10. */
    @Test
    void simulatedFailuresMatchBinomialThinning() {
        double survivors = 30 * Math.exp(-0.2);
        double expected = 30 - survivors + (survivors - 5) * -Math.expm1(-0.8);
        assertThat(average("progressive-1(n=30, T=[0.2, 1], R=[5])", Sample::failures))
                .isCloseTo(expected, within(4 * Math.sqrt(10.0 / RUNS)));
    }

    @Test
    void aTestWithNoFailureIsReturnedAsItIs() {
        Sample sample = CATALOG.plan("type-1(n=3, T=1e-12)").simulate(EXPONENTIAL, new SplittableRandom(1));
        assertThat(sample.observations())
                .containsExactly(Observation.censored(1e-12).times(3));
    }
}
