package io.lifetest.support.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.Summit;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.Interest;
import io.lifetest.support.search.Optimum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What an estimator gets for its criterion, on the exponential, whose answers are known in closed form. */
class CriterionEstimatorTest {
    private static final FitRequest REQUEST = FitRequest.of(
            Model.of(new Exponential("exponential", "", List.of(Parameter.positive("rate")))),
            Sample.ofFailures(1, 2, 3, 6));
    private static final FitCriterion MEDIAN_AT_TWO =
            FitCriterion.distance("square", sample -> law -> Math.pow(law.survival(2) - 0.5, 2));

    @Test
    void aLikelihoodGetsErrorsThoughNoIntervalIsInstalled() {
        Estimate rate = fit(FitCriterion.LIKELIHOOD, REQUEST).parameter("rate");
        assertThat(rate.value().orElseThrow()).isCloseTo(1.0 / 3, within(1e-7));
        assertThat(rate.standardError().orElseThrow()).isCloseTo(1.0 / 6, within(1e-6));
        assertThat(rate.interval()).isEmpty();
    }

    /** The ends solve 4 (log u - u + 1) = -1.92073, by R's uniroot, with u the rate over 1/3. */
    @Test
    void theRegionGivesRangesOfAnyFunctionOfTheLaw() {
        Inference inference = inference(REQUEST);
        Function<Quantity, Optional<Interval>> ranges = inference.within(1.92073);
        Interval rate = ranges.apply(inference.estimands().get(0)).orElseThrow();
        assertThat(rate.low()).isCloseTo(0.31045 / 3, within(1e-5));
        assertThat(rate.high()).isCloseTo(2.323073 / 3, within(1e-5));
        assertThat(ranges.apply(Quantity.ofTime("life", Law::mean))
                        .orElseThrow()
                        .low())
                .isCloseTo(3 / 2.323073, within(1e-5));
    }

    /** The same upper end, though a walk saw the coordinate drift upward far out at its lower edge. */
    @Test
    void aDriftAtOneEdgeDoesNotOpenTheOther() {
        Optimum found = Optimum.search(Likelihood.of(REQUEST).objective());
        Summit drift = new Summit(
                Summit.Kind.PLATEAU, new double[] {-30}, found.summit().value() - 0.5, new double[] {-32});
        Optimum drifted = new Optimum(
                found.objective(),
                found.summit(),
                List.of(),
                new Profiles(List.of(), List.of(drift), false),
                found.factors());

        Interval range = new ConfidenceRegion(drifted, 1.92073, Optional.empty())
                .range(Interest.ofAxis(found.space(), 0))
                .orElseThrow();

        assertThat(range.high()).isCloseTo(2.323073 / 3, within(1e-5));
    }

    @Test
    void aDistanceGetsTheSearchAndTheLikelihoodAtItsEstimate() {
        Fit fit = fit(MEDIAN_AT_TWO, REQUEST.withoutUncertainty());
        double rate = Math.log(2) / 2;
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(fit.parameter("rate").value().orElseThrow()).isCloseTo(rate, within(1e-6));
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(4 * Math.log(rate) - 12 * rate, within(1e-6));
    }

    @Test
    void aDistanceIsNotOfferedAnIntervalThatNeedsALikelihood() {
        Recorder recorder = new Recorder();
        assertThat(
                        new CriterionEstimator("mine", "", MEDIAN_AT_TWO) {}.withIntervals(List.of(recorder))
                                .intervals())
                .isEmpty();
        assertThat(
                        new CriterionEstimator("mine", "", FitCriterion.LIKELIHOOD) {}.withIntervals(List.of(recorder))
                                .intervals())
                .containsExactly(recorder);
    }

    /** With 4 failures in a total time of 12, the log-likelihood is 4 log(rate) - 12 rate. */
    @Test
    void anIntervalMethodIsGivenTheLikelihoodItsProfileAndRefits() {
        Inference inference = inference(REQUEST.withQuantities(List.of(Quantity.ofTime("life", Law::mean))));
        Quantity rate = inference.estimands().get(0);
        Quantity life = inference.estimands().get(1);
        assertThat(inference.criterion(Law.of(REQUEST.model().family(), 2)))
                .isCloseTo(4 * Math.log(2) - 24, within(1e-12));
        assertThat(inference.covariance().orElseThrow()[0][0]).isCloseTo(1.0 / 36, within(1e-6));
        assertThat(inference.unconstrainedError(life)).isCloseTo(0.5, within(1e-5));
        assertThat(inference.profile(life, 50).orElseThrow().values()[0]).isCloseTo(0.02, within(1e-7));
        assertThat(inference.profile(life, -1)).isEmpty();
        Inference refit = inference.refit(Sample.ofFailures(4, 6)).orElseThrow();
        assertThat(refit.estimate(rate)).isCloseTo(0.2, within(1e-7));
        assertThat(refit.standardError(life)).isCloseTo(5 / Math.sqrt(2), within(1e-4));
    }

    @Test
    void aDistanceThatFallsToAnEdgeGetsTheVerdict() {
        Fit fit = fit(FitCriterion.distance("share failed", sample -> law -> law.cdf(2)), REQUEST.withoutUncertainty());
        assertThat(fit.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(fit.edges()).containsExactly(Edge.lower("rate"));
        assertThat(fit.parameter("rate").value()).isEmpty();
        assertThat(fit.warnings().get(0).message()).contains("share failed");
    }

    @Test
    void refitsThatAreRefusedAreLeftOutAndTheRestRepeat() {
        Rerun one = (law, random) -> Sample.ofFailures(law.sample(random));
        Function<Sample, Optional<Double>> analysis = sample -> {
            if (sample.lastTime() > Math.log(2)) {
                throw new InputException("Past the median.");
            }
            return Optional.of(sample.lastTime());
        };
        Law law = Law.of(REQUEST.model().family(), 1);
        List<String> heard = new ArrayList<>();
        FitRequest watched =
                REQUEST.withMonitor((steps, done, total) -> heard.add(done + " of " + total + " " + steps));
        assertThat(Refitting.repeatedly(1000, watched, one, law, analysis))
                .hasSizeBetween(450, 550)
                .isEqualTo(Refitting.repeatedly(1000, REQUEST, one, law, analysis));
        assertThat(heard).hasSize(1001).startsWith("0 of 1000 refits").endsWith("1000 of 1000 refits");
    }

    private static Fit fit(FitCriterion criterion, FitRequest request) {
        Estimator estimator = new CriterionEstimator("mine", "", criterion) {};
        return estimator
                .configure(Options.bind(Spec.parse("mine"), estimator.options()))
                .fit(request);
    }

    private static Inference inference(FitRequest request) {
        Recorder recorder = new Recorder();
        Catalog.load()
                .with(recorder, new CriterionEstimator("mine", "", FitCriterion.LIKELIHOOD) {})
                .method("mine")
                .fit(request);
        return recorder.seen().get(0);
    }

    private record Recorder(String id, String summary, List<Inference> seen) implements IntervalMethod {
        Recorder() {
            this("recorder", "", new ArrayList<>());
        }

        @Override
        public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
            seen.add(inference);
            return estimand -> Optional.empty();
        }
    }

    private record Exponential(String id, String summary, List<Parameter> parameters) implements LifetimeDistribution {
        @Override
        public Support support(double[] p) {
            return Support.NON_NEGATIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0]) - p[0] * x;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * x;
        }
    }
}
