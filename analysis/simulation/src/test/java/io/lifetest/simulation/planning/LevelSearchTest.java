package io.lifetest.simulation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.Replicates;
import io.lifetest.simulation.Planner;
import io.lifetest.simulation.Stopping;
import io.lifetest.simulation.TestRegion;
import io.lifetest.structures.Effects;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values are from tools/reference_plans.R, unless a test gives a closed form. */
class LevelSearchTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Effects HEAT = effects("life ~ arrhenius(celsius)", "celsius=50");
    private static final String WEIBULL = "shape=1.66666666667, scale=2e5, life.celsius=0.7";
    private static final Stopping HALF_A_YEAR = Stopping.atTime(4380);
    private static final TestRegion OVEN = region(HEAT, "", "celsius=120");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull   | shape=1.66666666667, scale=2e5 | 92.788 | 0.71948 | 0.1023183 | 89.376 | 0.54314 | 0.1121051 | 84.243 | 0.1198393
            lognormal | mu=12.2060726455, sigma=0.6    | 95.326 | 0.64053 | 0.0828476 | 93.687 | 0.48995 | 0.0944914 | 91.461 | 0.1053102
            """)
    void findsTheOptimalTheCompromiseAndTheEqualPlan(
            String family,
            String values,
            double low,
            double share,
            double variance,
            double compromiseLow,
            double compromiseShare,
            double compromiseVariance,
            double equalLow,
            double equalVariance) {
        LevelSearch.Result found = search(family, values + ", life.celsius=0.7", OVEN, HALF_A_YEAR, "quantile(0.1)")
                .withUnits(300)
                .orElseThrow();
        assertThat(found.plans()).extracting(plan -> plan.levels().size()).containsExactly(2, 3, 3);
        assertPlan(found.best(), low, share, variance);
        assertPlan(found.plans().get(1), compromiseLow, compromiseShare, compromiseVariance);
        assertPlan(found.plans().get(2), equalLow, 1.0 / 3, equalVariance);
        assertThat(found.plans().get(1).levels().get(1).units()).isEqualTo(60);
        assertThat(found.efficiencyBound()).isGreaterThan(0.998);
    }

    @Test
    void theOptimalPlansEstimatesVaryAsPromised() {
        LevelPlan best = search("weibull", WEIBULL, OVEN, HALF_A_YEAR, "quantile(0.1)")
                .withUnits(300)
                .orElseThrow()
                .best();
        Goal goal = goal("weibull", WEIBULL, HEAT, best.conditions());
        Rerun rerun = Rerun.under(CATALOG.plan(best.scheme()));
        int tests = 1000;
        double meanSquare = Replicates.run(
                        tests,
                        1,
                        random -> CATALOG.method("ml")
                                .fit(FitRequest.of(goal.model(), rerun.simulate(goal.law(), random))
                                        .withoutUncertainty())
                                .law()
                                .orElseThrow()
                                .quantile(0.1))
                .stream()
                .mapToDouble(estimate -> Math.pow(Math.log(estimate / goal.law().quantile(0.1)), 2))
                .average()
                .orElseThrow();
        assertThat(meanSquare).isCloseTo(best.criterion(), withinPercentage(300 * Math.sqrt(2.0 / tests)));
    }

    @Test
    void amongGivenLevelsOnlySharesAreSought() {
        LevelSearch.Result found = search(
                        "weibull", WEIBULL, region(HEAT, "", "", "celsius=[70, 95, 120]"), HALF_A_YEAR, "quantile(0.1)")
                .withUnits(300)
                .orElseThrow();
        assertPlan(found.best(), 95, 0.70762, 0.1037855);
        assertThat(found.best().settings()).containsExactly("celsius=[95, 120]");
        assertThat(found.plans().get(1).levels().get(0).units()).isEqualTo(60);
        assertThat(found.plans().get(2).levels()).allMatch(level -> level.units() == 100);
    }

    /** The two levels on the diagonal cannot tell the stresses apart; three levels that can do as well. */
    @Test
    void twoStressesGetARegularPlanAsGoodAsTheDegenerateOne() {
        Effects both = effects("life ~ arrhenius(celsius) + log(volts)", "celsius=50, volts=5");
        LevelPlan best = search(
                        "weibull",
                        "shape=1.66666666667, scale=2e6, life.celsius=0.7, life.volts=-1.5",
                        region(both, "", "celsius=120, volts=10"),
                        HALF_A_YEAR,
                        "quantile(0.1)")
                .withUnits(300)
                .orElseThrow()
                .best();
        assertThat(best.criterion()).isCloseTo(1.4331149, withinPercentage(0.1));
        assertThat(best.levels()).hasSize(3);
        assertThat(best.conditions().describe(3)).isEqualTo("celsius=120, volts=10");
        assertThat((double) best.levels().get(2).units()).isCloseTo(300 * (1 - 0.64024), within(1.0));
    }

    /**
     * Each exponential failure is one observation of the log rate with variance 1, so this is Hoel and Levine's extrapolation of a
     * polynomial: shares in proportion to the Lagrange polynomials at use, whose absolute sum is the standard error of one. From
     * 1, 2 and 3 to 0 those are 3, -3 and 1. The unit of x does not matter, nor which way is harsher.
     */
    @ParameterizedTest
    @CsvSource({"1", "1e-9", "-1e9"})
    void aQuadraticEffectGetsThreeLevels(double unit) {
        Effects curved = effects("life ~ x + power(x, 2)", "x=0");
        LevelPlan best = search(
                        "exponential",
                        "rate=1, life.x=" + -1 / unit + ", life.x.power=" + 0.1 / unit / unit,
                        region(curved, "x=" + unit, "x=" + 3 * unit),
                        Stopping.atShare(0.5),
                        "quantile(0.5)")
                .withUnits(140)
                .orElseThrow()
                .best();
        assertThat(best.scheme()).isEqualTo("by-level(type-2(n=60, m=30), type-2(n=60, m=30), type-2(n=20, m=10))");
        assertThat(best.conditions().number(0, 2) / unit).isCloseTo(2, within(0.011));
        assertThat(best.criterion()).isCloseTo(49.0 / 70, withinPercentage(0.02));
    }

    /** From 1 and 3 to 0 the Lagrange polynomials are 1.5 and -0.5, so n complete lifetimes give a relative error of 2/√n. */
    @Test
    void findsTheFewestUnitsForAPrecision() {
        TestRegion region = region(effects("life ~ x", "x=0"), "x=1", "x=3");
        LevelPlan best = search("exponential", "rate=1, life.x=-1", region, Stopping.atShare(1), "relative-error")
                .reaching(0.10001)
                .orElseThrow()
                .best();
        assertThat(best.levels()).extracting(LevelPlan.Level::units).containsExactly(300, 100);
    }

    /** In a complete test every level tells as much, so D divides the units equally among a factor's levels. */
    @Test
    void aFactorsLevelsAreWrittenOneByOne() {
        TestRegion region = region(effects("life ~ line", "line=a"), "", "", "line=a", "line=b", "line=c");
        LevelPlan best = search("exponential", "rate=1, life.line.b=1, life.line.c=2", region, Stopping.atShare(1), "D")
                .withUnits(30)
                .orElseThrow()
                .best();
        assertThat(best.settings()).containsExactly("line=a", "line=b", "line=c");
        assertThat(best.levels()).allMatch(level -> level.units() == 10);
    }

    @Test
    void saysWhenAccelerationIsNoHelp() {
        Goal goal = goal("weibull", WEIBULL, HEAT, OVEN.candidates());
        assertThat(Planner.of(CATALOG, goal.model(), goal.law(), List.of())
                        .bestLevels(OVEN, Stopping.atShare(0.2), 50, "quantile(0.1)")
                        .warnings())
                .extracting(Warning::code)
                .contains("one-level", "few-failures-at-level");
    }

    @Test
    void aTestTooShortForAnyFailureHasNoPlan() {
        assertThat(search("lognormal", "mu=12, sigma=0.1, life.celsius=0.7", OVEN, Stopping.atTime(1), "D")
                        .withUnits(300))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life ~ log(volts)    |         |          |             | where volts may be tested
            life ~ log(volts)    |         | volt=9   |             | volts
            life ~ log(volts)    |         | volts=9  | volts=[6,7] | the option highest and
            life ~ log(volts)    | volts=6 |          | volts=[6,7] | the option lowest and
            life ~ log(volts)    |         | volts=5  |             | starts and ends at 5
            life ~ log(volts)    | volts=0 | volts=9  |             | has no value somewhere
            life ~ factor(volts) |         | volts=9  |             | is a factor
            """)
    void aBadRegionIsNamed(String effect, String lowest, String highest, String levels, String message) {
        TestRegion region = region(
                effects(effect, "volts=5"),
                lowest == null ? "" : lowest,
                highest == null ? "" : highest,
                levels == null ? new String[0] : new String[] {levels});
        assertThatThrownBy(region::candidates)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** A level is rounded to 0.1 degree, which moves a middle one, where the variance is not at a minimum, by up to 0.2%. */
    private static void assertPlan(LevelPlan plan, double low, double share, double variance) {
        assertThat(plan.conditions().number(0, 1)).isCloseTo(low, within(0.1));
        assertThat(plan.conditions().number(0, plan.levels().size())).isEqualTo(120);
        assertThat((double) plan.levels().get(0).units()).isCloseTo(300 * share, within(1.0));
        assertThat(plan.criterion())
                .isCloseTo(variance, withinPercentage(plan.levels().size() == 2 ? 0.01 : 0.2));
    }

    private static LevelSearch search(
            String family, String values, TestRegion region, Stopping stopping, String criterion) {
        Goal goal = goal(family, values, region.effects(), region.candidates());
        return new LevelSearch(CATALOG, goal, region, stopping, criterion);
    }

    static Goal goal(String family, String values, Effects effects, Conditions levels) {
        Model model = effects.model(CATALOG.model(family), levels);
        return new Goal(
                model, model.fix(Spec.parseArguments(values)).law(), List.of(Quantities.parse("quantile(0.1)")));
    }

    static Effects effects(String formula, String use) {
        return Effects.of(List.of(formula), CATALOG).atUse(use);
    }

    private static TestRegion region(Effects effects, String lowest, String highest, String... levels) {
        return new TestRegion(effects, Conditions.parse(List.of(levels)), arguments(lowest), arguments(highest));
    }

    private static List<Spec.Argument> arguments(String text) {
        return text.isEmpty() ? List.of() : Spec.parseArguments(text);
    }
}
