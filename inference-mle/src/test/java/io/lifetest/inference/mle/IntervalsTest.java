package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.CATALOG;
import static io.lifetest.inference.mle.Fits.CENSORED;
import static io.lifetest.inference.mle.Fits.PUMPS;
import static io.lifetest.inference.mle.Fits.PUMP_PLAN;
import static io.lifetest.inference.mle.Fits.codes;
import static io.lifetest.inference.mle.Fits.diagnostic;
import static io.lifetest.inference.mle.Fits.error;
import static io.lifetest.inference.mle.Fits.interval;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static io.lifetest.inference.mle.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalsTest {
    /** The ends are from uniroot over optimize in R. */
    @Test
    void profileEndsAgreeWithANestedSearch() {
        Fit fit = ml(request("weibull", CENSORED, "reliability(10)").withInterval("profile"));
        assertEnds(interval(fit, "shape"), 0.889620987458, 3.347536048602, 1e-4);
        assertEnds(interval(fit, "scale"), 9.21673175338, 26.40626176501, 1e-4);
        assertEnds(fit.quantities().get(0).interval().orElseThrow(), 0.328493471268, 0.859248855039, 1e-4);
    }

    @Test
    void anEndThatTheDataDoNotBoundIsOpen() {
        Fit interior = ml("fwd", PUMPS, "mean");
        assertThat(interval(interior, "alpha").low()).isZero();
        assertThat(interior.quantities().get(0).interval().orElseThrow().high()).isInfinite();
        assertThat(codes(interior)).isEmpty();

        Fit boundary = ml("nh", PUMPS);
        assertThat(interval(boundary, "alpha").high()).isInfinite();
        double atLowerEnd = ml("nh(alpha=" + interval(boundary, "alpha").low() + ")", PUMPS)
                .logLikelihood()
                .orElseThrow();
        assertThat(2 * (boundary.logLikelihood().orElseThrow() - atLowerEnd)).isCloseTo(3.841458821, within(1e-5));
    }

    /** For the Pareto family, n(n − 1) log(first/threshold) / Σ log(x/first) is F with 2 and 2n − 2 degrees of freedom. */
    @ParameterizedTest
    @CsvSource({"ml, wald", "ml, profile", "mps, bootstrap(replicates=39)"})
    void aThresholdGetsTheExactParetoInterval(String method, String kind) {
        Fit fit = CATALOG.method(method)
                .fit(request("pareto", Sample.ofFailures(0.3, 0.6, 1.2, 2.4)).withInterval(kind));
        double f95 = 5.14325284978;
        assertEnds(interval(fit, "threshold"), 0.3 * Math.exp(-f95 * 6 * Math.log(2) / 12), 0.3, 1e-4);
        assertThat(fit.parameter("threshold").standardError()).isEmpty();
    }

    /** With 7 failures, 14·rate/estimate is χ² with 14 degrees of freedom, whose 2.5% points are 5.6287 and 26.119. */
    @Test
    void theBootstrapsReproduceTheExponentialPivot() {
        FitRequest request = request("exponential", PUMPS).withPlan(PUMP_PLAN);
        Fit studentised = ml(request.withInterval("bootstrap-t(replicates=9999)"));
        double rate = value(studentised, "rate");
        assertEnds(interval(studentised, "rate"), rate * 5.6287 / 14, rate * 26.119 / 14, 4);
        assertEnds(
                interval(ml(request.withInterval("bootstrap(replicates=9999)")), "rate"),
                rate * 14 / 26.119,
                rate * 14 / 5.6287,
                4);
    }

    @Test
    void aBootstrapDependsOnItsSeedAndNotOnTheThreadCount() throws Exception {
        FitRequest request = request("weibull", CENSORED).withInterval("bootstrap(replicates=199)");
        Interval usual = interval(ml(request), "shape");
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertThat(pool.submit(() -> interval(ml(request), "shape")).get()).isEqualTo(usual);
            pool.shutdown();
        }
        assertThat(interval(ml(request.withSeed(2)), "shape")).isNotEqualTo(usual);
    }

    /** A rerun sees no failure with probability exp(−5·rate), where the rate is 2/3.9; a resample with 0.6⁵. */
    @ParameterizedTest
    @CsvSource({"true, 0.0770", "false, 0.0778"})
    void failedRefitsAreCounted(boolean planned, double share) {
        TestPlan plan = CATALOG.plan("type-1(n=5, T=1)");
        FitRequest request = request("exponential", plan.sample(0.3, 0.6)).withInterval("bootstrap(replicates=4000)");
        Fit fit = ml(planned ? request.withPlan(plan) : request);
        assertThat(diagnostic(fit, "failedRefits") / 4000).isCloseTo(share, within(0.013));
        assertThat(codes(fit)).contains("failed-refits");
    }

    @Test
    void refitsAtABoundaryOpenThePercentileInterval() {
        Sample sample = Sample.ofFailures(.1, .2, .3, .5, .7, 1.1, 1.6, 2.5, 4.8);
        Fit fit = ml(request("nh", sample)
                .withPlan(CATALOG.plan("complete(n=9)"))
                .withInterval("bootstrap(replicates=199)"));
        assertThat(diagnostic(fit, "boundaryRefits")).isGreaterThan(10);
        assertThat(interval(fit, "alpha").high()).isInfinite();
        assertThat(interval(fit, "lambda").low()).isZero();
    }

    /** The Weibull's expected information gives variances of 0.6079/n for log shape and 1.1087/(n·shape²) for log scale. */
    @Test
    void expectedInformationMatchesTheWeibullClosedForm() {
        TestPlan plan = CATALOG.plan("complete(n=6)");
        FitRequest request = request("weibull", plan.sample(3, 5, 9, 12, 20, 21));
        Fit fit = CATALOG.method("ml(information=expected)").fit(request.withPlan(plan));
        double shape = value(fit, "shape");
        double euler = 0.5772156649015329;
        assertThat(error(fit, "shape") / shape).isCloseTo(1 / Math.PI, within(1e-7));
        assertThat(error(fit, "scale") / value(fit, "scale") * shape)
                .isCloseTo(Math.sqrt(1.0 / 6 + Math.pow((1 - euler) / Math.PI, 2)), within(1e-7));
        assertThatThrownBy(() -> CATALOG.method("ml(information=expected)").fit(request))
                .hasMessageContaining("the option scheme");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fwd", "pareto"})
    void aPlanThatCanOnlySimulateGivesTheSameExpectedInformation(String model) {
        TestPlan simulating = new TestPlan() {
            @Override
            public Spec spec() {
                return PUMP_PLAN.spec();
            }

            @Override
            public Sample sample(Sample recorded) {
                return PUMP_PLAN.sample(recorded);
            }

            @Override
            public Sample simulate(Law law, RandomGenerator random) {
                return PUMP_PLAN.simulate(law, random);
            }
        };
        FitMethod method = CATALOG.method("ml(information=expected)");
        Estimate exact = method.fit(request(model, PUMPS).withPlan(PUMP_PLAN))
                .parameters()
                .get(0);
        Estimate simulated = method.fit(request(model, PUMPS).withPlan(simulating))
                .parameters()
                .get(0);
        assertThat(simulated.standardError().orElseThrow())
                .isCloseTo(exact.standardError().orElseThrow(), withinPercentage(3));
    }

    @Test
    void aQuantityThatDoesNotExistIsAbsentWithAReason() {
        Fit fit = ml("pareto", Sample.ofFailures(1, 5, 40, 900), "mean", "reliability(0.5)");
        assertThat(fit.quantities().get(0).value()).isEmpty();
        assertThat(fit.quantities().get(1).interval()).isEmpty();
        assertThat(codes(fit)).contains("infinite-mean", "no-interval");
    }

    private static void assertEnds(Interval interval, double low, double high, double percent) {
        assertThat(interval.low()).isCloseTo(low, withinPercentage(percent));
        assertThat(interval.high()).isCloseTo(high, withinPercentage(percent));
    }

    /** Matching the mean gives the exponential's likelihood estimate for every resample. The estimator is in no catalog. */
    @Test
    void aDistanceGetsTheBootstrapAndNoStandardError() {
        Estimator moments = new CriterionEstimator(
                "mine",
                "",
                FitCriterion.distance(
                        "square", sample -> law -> Math.pow(Math.log(law.hazard(1) / sample.crudeRate()), 2))) {};
        FitMethod method = moments.configure(Options.bind(Spec.parse("mine"), moments.options()));
        List<Long> heard = new ArrayList<>();
        FitRequest request =
                request("exponential", Sample.ofFailures(1, 2, 3, 6)).withInterval("bootstrap(replicates=79)");
        Fit fit = method.fit(request.withMonitor((steps, done, total) -> heard.add(total - done)));
        Interval twin = interval(ml(request), "rate");
        assertThat(fit.parameter("rate").standardError()).isEmpty();
        assertEnds(interval(fit, "rate"), twin.low(), twin.high(), 1e-6);
        assertThat(twin.contains(1.0 / 3)).isTrue();
        assertThat(heard).hasSize(80).startsWith(79L).endsWith(0L);
        assertThatThrownBy(() -> method.fit(request.withInterval("wald"))).isInstanceOf(InputException.class);
    }
}
