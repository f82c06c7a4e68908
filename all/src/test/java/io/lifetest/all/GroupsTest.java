package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Prediction;
import io.lifetest.assessment.GoodnessOfFit;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.Planner;
import io.lifetest.simulation.SimulationStudy;
import io.lifetest.simulation.StudyRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method works on a structure that none of them has met. Values are from R's survreg unless a test says otherwise. */
class GroupsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[1, 0, 0, 1, 0, 0, 0, 2])");
    private static final Sample FIRST = PLAN.sample(31, 48, 55, 72, 90, 104, 131, 160);
    private static final Sample SECOND = PLAN.sample(9, 14, 22, 25, 33, 41, 47, 66);
    private static final Sample BOTH = Sample.of(Stream.concat(
                    FIRST.observations().stream().map(row -> row.inGroup(1)),
                    SECOND.observations().stream().map(row -> row.inGroup(2)))
            .toList());
    private static final FitRequest WEIBULL =
            FitRequest.of(CATALOG.model("two-levels(weibull)"), BOTH).withPlan(PLAN);
    private static final FitRequest EXPONENTIAL = WEIBULL.withModel(CATALOG.model("two-levels(exponential)"));

    /** With a constant hazard, the effect less this is the logarithm of an F(16, 16) variable, whose 97.5% point is from R's qf. */
    private static final double LOG_RATIO = Math.log(FIRST.crudeRate() / SECOND.crudeRate());

    private static final double LOG_F = Math.log(2.761359);

    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void theLikelihoodsMaximumAndProfile(String method) {
        Fit fit = CATALOG.method(method).fit(WEIBULL);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-83.940788178, within(1e-7));
        assertThat(fit.law().orElseThrow().values())
                .containsExactly(new double[] {1.804334, 127.98533, -0.939348}, within(1e-3));
        Estimate effect = fit.parameter("effect");
        assertThat(effect.standardError().orElseThrow()).isCloseTo(0.277291, within(1e-4));
        assertEnds(effect.interval().orElseThrow(), -1.544698, -0.348604, 1e-4);
    }

    /** From R's optim on the sum of each group's log spacings. */
    @Test
    void spacingsAreTakenWithinEachGroup() {
        assertThat(CATALOG.method("mps").fit(WEIBULL).law().orElseThrow().values())
                .containsExactly(new double[] {1.421659, 137.5978, -0.946950}, within(1e-3));
    }

    @Test
    void theBootstrapRunsThePlanInEachGroup() {
        assertEnds(
                effect("ml", EXPONENTIAL.withInterval("bootstrap")).interval().orElseThrow(),
                LOG_RATIO - LOG_F,
                LOG_RATIO + LOG_F,
                0.12);
    }

    /** Each group's eight failures give its log rate a variance of 1/8. */
    @Test
    void theExpectedInformationAddsUpOverGroups() {
        assertThat(effect("ml(information=expected)", EXPONENTIAL)
                        .standardError()
                        .orElseThrow())
                .isCloseTo(0.5, within(1e-4));
        Model model = EXPONENTIAL.model();
        Planner planner = Planner.of(CATALOG, model, Law.of(model.family(), 1, Math.log(2)), List.of());
        assertThat(planner.appraise(PLAN).precision().get(1).standardError().orElseThrow())
                .isCloseTo(0.5, within(1e-4));
        // The later of two exponential lifetimes with means 1 and 2 has the mean 1 + 2 - 2/3.
        PlanAdvice single = planner.appraise(CATALOG.plan("complete(n=1)"));
        assertThat(single.duration().orElseThrow().value()).isCloseTo(7.0 / 3, within(0.05));
        assertThat(single.failures().orElseThrow().value()).isEqualTo(2);
        assertThatThrownBy(() -> planner.bestRemovals(12, 8, "D")).hasMessageContaining("has groups");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bayes", "metropolis(precision=0.01)", "gibbs(precision=0.01)"})
    void thePosteriorUnderVaguePriors(String method) {
        Estimate effect = effect(method, EXPONENTIAL.withPriors("rate=gamma(1e-6, 1e-6), effect=normal(0, 1000)"));
        assertThat(effect.value().orElseThrow()).isCloseTo(LOG_RATIO, within(0.02));
        assertEnds(effect.interval().orElseThrow(), LOG_RATIO - LOG_F, LOG_RATIO + LOG_F, 0.06);
    }

    @Test
    void defaultPriorsFindTheEffectIdentifiableAndFreeOfTheUnitOfTime() {
        assertThat(CATALOG.method("bayes").fit(WEIBULL).warnings()).isEmpty();
    }

    /** The first of the two units withdrawn at 66 in the second group; the first group's law would put it at 99. */
    @ParameterizedTest
    @CsvSource({"ml, plug-in, 1e-3", "ml, likelihood, 1e-3", "ml, calibrated(replicates=40), 2", "bayes, bayes, 2"})
    void aWithdrawnUnitAgesByItsGroupsLaw(String method, String predictor, double tolerance) {
        Prediction prediction = predict(method, predictor, "censored(after=[66], ranks=[1])");
        assertThat(prediction.target().group()).isEqualTo(2);
        assertThat(prediction.median()).isCloseTo(73.361534, within(tolerance));
    }

    @Test
    void aCountTakesEachSurvivorsOwnChance() {
        double expected = BOTH.observations().stream()
                .filter(row -> !row.isFailure())
                .mapToDouble(row -> {
                    double scale = 127.985334 * Math.exp(row.group() == 2 ? -0.939348 : 0);
                    return row.weight()
                            * -Math.expm1(Math.pow(row.lower() / scale, 1.804334)
                                    - Math.pow((row.lower() + 20) / scale, 1.804334));
                })
                .sum();
        assertThat(predict("ml", "plug-in", "failures(within=20)").mean().orElseThrow())
                .isCloseTo(expected, within(1e-4));
    }

    /** The estimate's error is the logarithm of an F(16, 16) variable: unbiased, with twice trigamma(8) for its variance. */
    @Test
    void aStudyNeedsOnlyTheModelsName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), """
                model = "two-levels(exponential)"
                truth = [{ rate = 1, effect = -3 }]
                schemes = ["type-2(n=9, m=8)"]
                targets = ["censored"]
                replications = 400

                [[estimators]]
                method = "ml"
                interval = "wald"
                predictors = ["plug-in"]
                """);
        List<? extends StudyRow> rows =
                SimulationStudy.read(file, CATALOG).run().rows();
        assertThat(rows)
                .extracting(StudyRow::quantity)
                .containsExactlyInAnyOrder(
                        "rate",
                        "effect",
                        "censored group 1 withdrawal 1 rank 1",
                        "censored group 2 withdrawal 1 rank 1");
        assertThat(rows.get(1).get(Measure.BIAS).value()).isCloseTo(0, within(0.08));
        assertThat(rows.get(1).get(Measure.MSE).value()).isCloseTo(0.26627, within(0.06));
        assertThat(rows.subList(2, 4))
                .allSatisfy(row -> assertThat(row.get(Measure.COVERAGE).value()).isBetween(0.87, 0.97));
    }

    @Test
    void groupsAreNeverTakenForPlainData() {
        assertThatThrownBy(() -> CATALOG.method("ml").fit(WEIBULL.withModel(CATALOG.model("weibull"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("group 1");
    }

    /** Each group's times over its own mean are the residuals, whose Kaplan–Meier curve the same times would give as one sample. */
    @Test
    void groupsAreTestedTogetherByTheirResiduals() {
        FitMethod ml = CATALOG.method("ml");
        Sample scaled = Sample.of(BOTH.observations().stream()
                .map(row -> {
                    double rate = (row.group() == 1 ? FIRST : SECOND).crudeRate();
                    return row.withTimes(rate * row.lower(), rate * row.upper()).inGroup(0);
                })
                .toList());
        Fit pooled = ml.fit(FitRequest.of(CATALOG.model("exponential"), scaled));
        assertThat(GoodnessOfFit.of(ml.fit(EXPONENTIAL), ml, 0)
                        .andersonDarling()
                        .value())
                .isCloseTo(GoodnessOfFit.of(pooled, ml, 0).andersonDarling().value(), within(1e-6));
    }

    private static Prediction predict(String method, String predictor, String question) {
        FitMethod estimator = CATALOG.method(method);
        return CATALOG.predictor(predictor)
                .predict(
                        estimator.fit(WEIBULL.withPrecision(0.02).withoutUncertainty()),
                        estimator,
                        CATALOG.question(question).pose(BOTH, Optional.of(PLAN)).targets())
                .predictions()
                .get(0);
    }

    private static Estimate effect(String method, FitRequest request) {
        return CATALOG.method(method).fit(request).parameter("effect");
    }

    private static void assertEnds(Interval interval, double low, double high, double tolerance) {
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(tolerance));
    }
}
