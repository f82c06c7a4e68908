package io.lifetest.simulation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.FixedRiskSets;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.simulation.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Goal EXPONENTIAL = goal("exponential", 2);
    private static final Goal WEIBULL = goal("weibull", 2, 100);

    private static Goal goal(String family, double... values) {
        Model model = CATALOG.model(family);
        return new Goal(model, Law.of(model.family(), values), List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0]", "[15, 0^9]", "[0^4, 20]", "[2, 0, 7, 1]", "[100, 0^198, 100]"})
    void theExponentialsInformationAndDurationAreExact(String removals) {
        TestPlan plan = CATALOG.plan("progressive-2(R=" + removals + ")");
        double[] atRisk = ((FixedRiskSets) plan).atRisk();
        Appraisal appraisal = Appraisal.of(EXPONENTIAL, plan, 1);
        assertThat(appraisal.information()[0][0]).isCloseTo(atRisk.length / 4.0, withinPercentage(1e-6));
        assertThat(appraisal.timetable().duration().value())
                .isCloseTo(Arrays.stream(atRisk).map(count -> 1 / (2 * count)).sum(), withinPercentage(1e-6));
        assertThat(appraisal.timetable().spread())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(atRisk)
                                .map(count -> Math.pow(2 * count, -2))
                                .sum()),
                        withinPercentage(1e-5));
    }

    /** These are the families whose log time has a location and a scale, by their definitions. */
    @ParameterizedTest
    @CsvSource({"weibull,true", "lognormal,true", "gamma(shape=2),true", "gamma,false", "pareto,false", "lomax,false"})
    void onlyAFamilyOfOneShapeHasAStandardLaw(String family, boolean hasOne) {
        assertThat(StandardLaw.of(CATALOG.model(family)).isPresent()).isEqualTo(hasOne);
    }

    /** One inspection is a binomial experiment: the information is n·T²·S/(1 − S). */
    @Test
    void inspectionsGiveTheBinomialInformation() {
        assertThat(Appraisal.of(EXPONENTIAL, CATALOG.plan("interval-1(n=10, T=[0.5])"), 1)
                        .information()[0][0])
                .isCloseTo(2.5 / Math.expm1(1), withinPercentage(1e-6));
    }

    @Test
    void aDurationWithNoMeanIsInfinite() {
        Goal heavy = goal("lomax", 0.4, 1);
        assertThat(Appraisal.of(heavy, CATALOG.plan("type-2(n=6, m=5)"), 1)
                        .timetable()
                        .duration()
                        .value())
                .isInfinite();
        assertThat(Appraisal.of(heavy, CATALOG.plan("type-2(n=6, m=3)"), 1)
                        .timetable()
                        .duration()
                        .value())
                .isFinite();
    }

    /** The two share no quadrature. */
    @Test
    void theSearchScoresAPlanAsItsAppraisalDoes() {
        Removals scored =
                new RemovalSearch(WEIBULL, "A(scale=natural)", Limits.NONE, 14, 4).score(new int[] {2, 0, 7, 1});
        double variances = Appraisal.of(WEIBULL, CATALOG.plan(scored.spec()), 1).precisions().stream()
                .mapToDouble(each -> Math.pow(each.standardError(), 2))
                .sum();
        assertThat(scored.criterion()).isCloseTo(variances, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "D, 15, 5, Infinity",
        "A, 20, 4, Infinity",
        "quantile(0.1), 18, 6, Infinity",
        "quantile(0.9), 12, 5, Infinity",
        "D, 14, 4, 80",
        "quantile(0.1), 12, 5, 75"
    })
    void theLocalSearchFindsTheExhaustiveOptimum(String criterion, int units, int failures, double longest) {
        RemovalSearch search = new RemovalSearch(
                WEIBULL, criterion, new Limits(longest, Double.POSITIVE_INFINITY, 0, 0, 0), units, failures);
        Removals best = search.exhaustively();
        assertThat(best.duration()).isLessThanOrEqualTo(longest);
        assertThat(search.locally().counts()).isEqualTo(best.counts());
    }

    /** The exponential rate's relative error is 1/√m, and 25 failures of n take Σ 1/(2γ), under 0.5 from n = 40. */
    @Test
    void findsTheSmallestTestThatIsPreciseEnough() {
        OptionalInt open = OptionalInt.empty();
        assertThat(SmallestTest.find(EXPONENTIAL, 0.2, Limits.NONE, open, open, 0.5)
                        .orElseThrow()
                        .best()
                        .units())
                .isEqualTo(49);
        assertThat(SmallestTest.find(EXPONENTIAL, 0.2, Limits.NONE, OptionalInt.of(40), open, 1)
                        .orElseThrow()
                        .best()
                        .failures())
                .isEqualTo(25);
        Limits quick = new Limits(0.5, Double.POSITIVE_INFINITY, 0, 0, 0);
        assertThat(SmallestTest.find(EXPONENTIAL, 0.2, quick, open, OptionalInt.of(25), 1)
                        .orElseThrow()
                        .best()
                        .units())
                .isEqualTo(40);
        assertThat(SmallestTest.find(EXPONENTIAL, 0.2, Limits.NONE, OptionalInt.of(24), open, 1))
                .isEmpty();
    }
}
