package io.lifetest.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoodnessOfFitTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final FitMethod ML = CATALOG.method("ml");
    private static final Law WEIBULL =
            CATALOG.model("weibull(shape=2, scale=10)").law();
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[10, 0^9, 5, 0^13, 10])");

    private static GoodnessOfFit test(FitRequest request, int replicates) {
        return GoodnessOfFit.of(ML.fit(request.withoutUncertainty()), ML, replicates);
    }

    /** From ks.test in R, and the usual computing formulas for A² and W². */
    @Test
    void aCompleteSampleGivesTheTextbookStatistics() {
        GoodnessOfFit test = test(
                FitRequest.of(CATALOG.model("weibull(shape=2, scale=14)"), Sample.ofFailures(3, 5, 9, 12, 20, 21)),
                3999);
        assertThat(test.kolmogorovSmirnov().value()).isCloseTo(0.213581837384, within(1e-11));
        assertThat(test.andersonDarling().value()).isCloseTo(0.4215145038978, within(1e-11));
        assertThat(test.cramerVonMises().value()).isCloseTo(0.0573128432116, within(1e-11));
        assertThat(test.textbookPValue().orElseThrow()).isCloseTo(0.897497570952, within(1e-9));
        assertThat(test.kolmogorovSmirnov().pValue().orElseThrow()).isCloseTo(0.8975, within(0.015));
    }

    /** Of 600 tests at the 10% level, 60 ± 22 (three standard errors) should reject. */
    @ParameterizedTest
    @ValueSource(strings = {"plan", "random", "inspected", "inspected-once"})
    void holdsItsSize(String censoring) {
        assertThat(rejections("weibull", censoring, 600, 9))
                .allSatisfy(count -> assertThat(count).isBetween(38L, 82L));
    }

    @Test
    void rejectsAWrongFamily() {
        assertThat(rejections("exponential", "plan", 100, 99))
                .allSatisfy(count -> assertThat(count).isGreaterThan(85L));
    }

    @Test
    void givesNoPValueWhenTheInspectionsCannotBeRepeated() {
        Sample sample = Sample.of(List.of(
                Observation.between(1, 4),
                Observation.between(2, 5),
                Observation.between(6, 9),
                Observation.failure(7)));
        Comparison comparison = Comparison.of(List.of(FitRequest.of(CATALOG.model("weibull"), sample)), ML, 19);
        assertThat(comparison
                        .ranking()
                        .get(0)
                        .goodnessOfFit()
                        .kolmogorovSmirnov()
                        .pValue())
                .isEmpty();
        assertThat(comparison.warnings()).extracting(Warning::code).containsExactly("no-p-values");
    }

    /** The exponential's log-likelihood is m·log(m/T) − m. */
    @Test
    void comparisonRanksByAicAndExplainsWhatItLeavesOut() {
        Sample sample = CATALOG.plan("type-2(n=8, m=5)").sample(0.5, 0.6, 0.65, 0.7, 0.8);
        Comparison comparison = Comparison.of(
                Stream.of("exponential", "pareto(threshold=1)", "weibull")
                        .map(model -> FitRequest.of(CATALOG.model(model), sample))
                        .toList(),
                ML,
                0);
        assertThat(comparison.ranking())
                .extracting(model -> model.fit().request().model().toString())
                .containsExactly("weibull", "exponential");
        Candidate exponential = comparison.ranking().get(1);
        double deviance = 10 - 10 * Math.log(5 / 5.65);
        assertThat(exponential.aic()).isCloseTo(deviance + 2, within(1e-9));
        assertThat(exponential.aicc().orElseThrow()).isCloseTo(deviance + 2 + 4.0 / 6, within(1e-9));
        assertThat(exponential.bic()).isCloseTo(deviance + Math.log(8), within(1e-9));
        assertThat(exponential.goodnessOfFit().textbookPValue()).isEmpty();
        assertThat(comparison.excluded().get(0).reason()).contains("outside the support");
    }

    private static List<Long> rejections(String model, String censoring, int tests, int replicates) {
        List<GoodnessOfFit> results = Replicates.run(tests, 1, random -> {
            FitRequest request = FitRequest.of(CATALOG.model(model), observe(censoring, random))
                    .withSeed(random.nextLong());
            return test(censoring.equals("plan") ? request.withPlan(PLAN) : request, replicates);
        });
        return Stream.<Function<GoodnessOfFit, GoodnessOfFit.Statistic>>of(
                        GoodnessOfFit::kolmogorovSmirnov, GoodnessOfFit::andersonDarling, GoodnessOfFit::cramerVonMises)
                .map(statistic -> results.stream()
                        .filter(result -> statistic.apply(result).pValue().orElseThrow() <= 0.1)
                        .count())
                .toList();
    }

    private static Sample observe(String censoring, RandomGenerator random) {
        if (censoring.equals("plan")) {
            return PLAN.simulate(WEIBULL, random);
        }
        Sample.Builder sample = Sample.builder();
        for (int unit = 0; unit < 40; unit++) {
            double life = WEIBULL.sample(random);
            double seen = 3 * (1 + random.nextInt(6));
            Observation failed = switch (censoring) {
                case "random" -> Observation.failure(life);
                case "inspected" -> Observation.between(3 * Math.floor(life / 3), 3 * Math.ceil(life / 3));
                default -> Observation.between(0, seen);
            };
            sample.add(life <= seen ? failed : Observation.censored(seen));
        }
        return sample.build();
    }

    /** On these times Burr's law has its supremum at Pareto's. */
    @Test
    void aFitAtABoundaryHasTheDistancesOfItsLimit() {
        Sample sample = Sample.ofFailures(1, 1.05, 1.1, 1.2, 1.4, 1.7, 2.5, 4, 9);

        assertThat(test(FitRequest.of(CATALOG.model("burr12"), sample), 0)
                        .andersonDarling()
                        .value())
                .isCloseTo(
                        test(FitRequest.of(CATALOG.model("pareto"), sample), 0)
                                .andersonDarling()
                                .value(),
                        within(1e-4));
    }

    @Test
    void negativeTimesAreNotComparedUnderFamiliesOfLifetimes() {
        assertThat(Comparison.usualModels(CATALOG, Sample.ofFailures(1, 2)))
                .extracting(model -> model.family().id())
                .contains("weibull", "lognormal");
        assertThat(Comparison.usualModels(CATALOG, Sample.ofFailures(-1, 2)))
                .extracting(model -> model.family().id())
                .doesNotContain("weibull", "lognormal");
    }
}
