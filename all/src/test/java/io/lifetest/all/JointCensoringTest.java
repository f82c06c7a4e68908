package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.plans.Information;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.Planner;
import io.lifetest.structures.Effects;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two exponential lines on one test, against closed forms. */
class JointCensoringTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Model MODEL = Effects.of(List.of("hazard ~ line"), CATALOG)
            .model(CATALOG.model("exponential"), Conditions.parse(List.of("line=a", "line=b")));
    private static final TestPlan PLAN = CATALOG.plan("joint-progressive-2(R=[2, 0, 2], sizes=[3, 4])");

    /** Each row is a group, a time, and f for a failure or the number withdrawn. */
    private static final String RECORD = "1 1 f, 1 1 1, 2 1 1, 2 2 f, 2 4 f";

    /**
     * Two units of rate 1 and one of rate 3. With chance 2/5 one of the two fails first, and each line is then left with the
     * last unit half the time; otherwise a unit of rate 1 is left. So the first line expects 1.2 failures and the second 0.8,
     * and the test lasts 1/5 + 0.8/1 + 0.2/3.
     */
    @Test
    void theRaceAndTheWithdrawalsHaveTheirExactLaw() {
        PlanAdvice advice = Planner.of(CATALOG, MODEL, Law.of(MODEL.family(), 1, Math.log(3)), List.of())
                .appraise(CATALOG.plan("joint-progressive-2(R=[1, 0], sizes=[2, 1])"));
        Figure duration = advice.duration().orElseThrow();
        assertThat(duration.value()).isCloseTo(0.2 + 0.8 + 0.2 / 3, within(3 * duration.error()));
        // The first line has one failure or two, the second none or one, each with the standard deviation 0.4.
        double error = 0.4 / Math.sqrt(Information.SIMULATED_TESTS);
        assertThat(Math.pow(advice.precision().get(0).standardError().orElseThrow(), -2))
                .isCloseTo(1.2, within(3 * error));
        assertThat(Math.pow(advice.precision().get(1).standardError().orElseThrow(), 2))
                .isCloseTo(1 / 1.2 + 1 / 0.8, withinPercentage(150 * error));
    }

    /** Each rate is a line's failures over its time on test: 1/(1 + 1 + 4) and 2/(1 + 2 + 4 + 4). */
    @Test
    void theLastWithdrawalFollowsFromTheSizes() {
        Sample whole = PLAN.sample(rows(RECORD));
        assertThat(whole.observations())
                .containsExactlyInAnyOrderElementsOf(
                        rows(RECORD + ", 1 4 1, 2 4 1").observations());
        Fit fit = CATALOG.method("ml(information=expected)")
                .fit(FitRequest.of(MODEL, whole).withPlan(PLAN).withInterval("wald"));
        assertThat(fit.law().orElseThrow().values())
                .containsExactly(new double[] {1.0 / 6, Math.log(12.0 / 11)}, within(1e-6));
        // However the three failures divide, 1/r + 1/(3 - r) is at least 4/3; the observed information gives 3/2.
        assertThat(Math.pow(fit.parameter("hazard.line.b").standardError().orElseThrow(), 2))
                .isBetween(4.0 / 3, 1.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 f, 2 2 f, 2 4 f                             | must say whose they were
            1 1 f, 1 1 1, 2 1 1, 2 2 f                      | records 3 failures
            1 1 f, 1 1 1, 2 2 f, 2 4 f                      | At time 1 the scheme joint-progressive-2 withdraws 2 units
            1 1 f, 1 1 1, 2 1 1, 2 2 f, 2 4 f, 1 4 2        | the levels hold [4, 3]
            1 1 f, 1 1 2, 1 2 f, 2 4 f                      | the levels hold [4, 4]
            1 1 f, 1 1 1, 2 1 1, 2 2 f, 2 4 f, 1 5 1, 2 5 1 | At time 4
            1 1 f, 1 1 1, 2 1 1, 2 2 f, 3 4 f               | the test has 3
            0 1 f, 0 2 f, 0 4 f                             | there are none
            """)
    void aRecordThatThePlanCannotHaveMadeIsRefused(String record, String message) {
        assertThatThrownBy(() -> PLAN.sample(rows(record)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void needsGroupsAndSizesThatAgreeWithTheRemovals() {
        assertThatThrownBy(
                        () -> PLAN.simulate(CATALOG.model("exponential(rate=1)").law(), new SplittableRandom(1)))
                .hasMessageContaining("add an effect");
        assertThatThrownBy(() -> CATALOG.plan("joint-progressive-2(R=[2, 0, 2], sizes=[3, 3])"))
                .hasMessageContaining("add up to 6 units");
        assertThatThrownBy(() -> CATALOG.plan("joint-progressive-2(R=[2, 0, 2], sizes=[7])"))
                .hasMessageContaining("two or more levels");
    }

    private static Sample rows(String text) {
        return Sample.of(Arrays.stream(text.split(", ", -1))
                .map(row -> row.split(" ", -1))
                .map(cells -> (cells[2].equals("f")
                                ? Observation.failure(Double.parseDouble(cells[1]))
                                : Observation.censored(Double.parseDouble(cells[1]))
                                        .times(Double.parseDouble(cells[2])))
                        .inGroup(Integer.parseInt(cells[0])))
                .toList());
    }
}
