package io.lifetest.simulation.planning;

import static io.lifetest.simulation.planning.LevelSearchTest.effects;
import static io.lifetest.simulation.planning.LevelSearchTest.goal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.simulation.Limits;
import io.lifetest.structures.Effects;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans with levels or steps. Values are from tools/reference_plans.R, unless a test gives a closed form. */
class LevelAppraisalTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Effects LINEAR = effects("life ~ x", "x=0");
    private static final Conditions STEPS = levels("from=[0, 20], x=[1, 2]");
    private static final Goal STEPPED =
            goal("weibull", "shape=2, scale=100, life.x=-0.8", LINEAR.underStress(STEPS), Conditions.NONE);

    @Test
    void eachLevelsOwnPlanIsIntegrated() {
        Appraisal plan = appraise(
                goal(
                        "weibull",
                        "shape=1.66666666667, scale=2e5, life.celsius=0.7",
                        effects("life ~ arrhenius(celsius)", "celsius=50"),
                        levels("celsius=[90, 105, 120]")),
                "by-level(type-1(n=150, T=4380), type-1(n=100, T=4380), type-1(n=50, T=4380))");
        assertThat(plan.simulatedInformation()).isFalse();
        assertThat(Math.pow(plan.precisions().get(3).relativeError(), 2)).isCloseTo(0.12773418, withinPercentage(1e-5));
    }

    /** An exponential level's log rate has the variance 1/(expected failures), and the slope is their difference. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-12, 1e12})
    void aColumnsUnitDoesNotMatter(double unit) {
        Appraisal plan = appraise(
                goal("exponential", "rate=1, life.x=" + -1 / unit, LINEAR, levels("x=[0, " + unit + "]")),
                "by-level(type-1(n=10, T=0.5), type-2(n=9, m=4))");
        double first = -10 * Math.expm1(-0.5);
        assertThat(plan.precisions().get(1).standardError() * unit)
                .isCloseTo(Math.sqrt(1 / first + 0.25), withinPercentage(1e-6));
        assertThat(plan.timetable().levels().get(0).failures().value()).isCloseTo(first, within(1e-9));
        assertThat(plan.timetable().levels().get(0).chanceOfNoFailure()).isCloseTo(Math.exp(-5), within(0.002));
        assertThat(plan.timetable().failures().value()).isCloseTo(first + 4, within(1e-9));
    }

    /** Each of the four and nine failures gives its level's log rate an information of 1, however they are censored. */
    @Test
    void aLevelThatCannotBeIntegratedIsSimulated() {
        Appraisal plan = appraise(
                goal("exponential", "rate=1, life.x=-1", LINEAR, levels("x=[0, 1]")),
                "by-level(random-removals(n=9, m=4, p=0.3), complete(n=9))");
        assertThat(plan.simulatedInformation()).isTrue();
        assertThat(plan.precisions().get(1).standardError()).isCloseTo(Math.sqrt(1.0 / 4 + 1.0 / 9), within(1e-7));
    }

    @Test
    void theQuadratureBreaksAtAStep() {
        Appraisal plan = appraise(STEPPED, "type-1(n=50, T=35)");
        double[] errors = {0.58509894, 84.41137544, 0.54529009};
        for (int i = 0; i < errors.length; i++) {
            assertThat(plan.precisions().get(i).standardError()).isCloseTo(errors[i], withinPercentage(1e-5));
        }
        assertThat(plan.timetable().levels().get(0).steps().get(0).failures().value())
                .isCloseTo(-50 * Math.expm1(-Math.pow(0.2 * Math.exp(0.8), 2)), within(1e-9));
    }

    /** One unit with the hazard 0.02 until 20 and then 0.08 has the mean (1 - S)/0.02 + S/0.08, where S = exp(-0.4). */
    @Test
    void aTamperedRateHasItsExactDuration() {
        Goal goal = goal(
                "exponential",
                "rate=0.005, hazard.x=" + Math.log(4),
                effects("hazard ~ x", "x=0").underStress(STEPS),
                Conditions.NONE);
        assertThat(appraise(goal, "complete(n=1)").timetable().duration().value())
                .isCloseTo(-Math.expm1(-0.4) / 0.02 + Math.exp(-0.4) / 0.08, withinPercentage(1e-7));
    }

    /** The two share no quadrature. */
    @Test
    void removalsAreScoredUnderAScheduleAsTheyAreAppraised() {
        Removals scored = new RemovalSearch(STEPPED, "quantile(0.1)", Limits.NONE, 14, 4).score(new int[] {2, 0, 7, 1});
        assertThat(Math.sqrt(scored.criterion()))
                .isCloseTo(
                        appraise(STEPPED, scored.spec()).precisions().get(3).relativeError(), withinPercentage(1e-5));
    }

    /** Each Lomax unit on test adds 0.4 to a wait's tail index, so a mean needs three. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            by-level(type-2(n=6, m=3), type-2(n=6, m=4))          | 0
            by-level(type-2(n=6, m=3), type-2(n=6, m=5))          | 1
            by-level(complete(n=3), complete(n=3))                | 2
            joint-progressive-2(R=[0, 0, 0, 2], sizes=[3, 3])     | 0
            joint-progressive-2(R=[0, 0, 0, 0, 1], sizes=[3, 3])  | 1
            """)
    void onlyTheLastFailuresLackAMean(String scheme, int withoutMean) {
        Timetable times = Timetable.of(
                goal("lomax", "shape=0.4, scale=1, life.x=-1", LINEAR, levels("x=[0, 1]")), CATALOG.plan(scheme), 1);
        assertThat(times.times().stream()
                        .filter(each -> Double.isInfinite(each.time().value())))
                .hasSize(withoutMean);
        assertThat(Double.isInfinite(times.duration().value())).isEqualTo(withoutMean > 0);
    }

    @Test
    void aSupportThatMovesIsPointedOut() {
        Goal goal = goal("pareto", "shape=2, threshold=1, life.x=-1", LINEAR, levels("x=[0, 1]"));
        assertThat(LevelWarnings.of(goal, Timetable.of(goal, CATALOG.plan("complete(n=6)"), 1)))
                .extracting(Warning::code)
                .containsExactly("moving-support");
    }

    @Test
    void planningValuesKeepTheirMeaningAtOtherLevels() {
        Effects lines = effects("life ~ line", "line=c");
        Goal pilot = goal(
                "exponential", "rate=1, life.line.b=1, life.line.c=3", lines, levels("line=a", "line=b", "line=c"));
        assertThat(pilot.at(lines, levels("line=c", "line=a")).law().inGroup(2).mean())
                .isCloseTo(Math.exp(-3), withinPercentage(1e-9));
        assertThatThrownBy(() -> pilot.at(lines, levels("line=b", "line=c"))).hasMessageContaining("first level");
        assertThatThrownBy(() -> pilot.at(lines, levels("line=d", "line=c"))).hasMessageContaining("level of line");
    }

    private static Appraisal appraise(Goal goal, String scheme) {
        return Appraisal.of(goal, CATALOG.plan(scheme), 1);
    }

    private static Conditions levels(String... settings) {
        return Conditions.parse(List.of(settings));
    }
}
