package io.lifetest.support.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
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

    /** The profile's ends solve 4 (log u - u + 1) = -1.92073, by R's uniroot, with u the rate over 1/3. */
    @Test
    void aLikelihoodGetsErrorsAndProfiles() {
        Estimate rate = fit(FitCriterion.LIKELIHOOD, REQUEST).parameter("rate");
        assertThat(rate.value().orElseThrow()).isCloseTo(1.0 / 3, within(1e-7));
        assertThat(rate.standardError().orElseThrow()).isCloseTo(1.0 / 6, within(1e-6));
        assertThat(rate.interval().orElseThrow().low()).isCloseTo(0.31045 / 3, within(1e-5));
        assertThat(rate.interval().orElseThrow().high()).isCloseTo(2.323073 / 3, within(1e-5));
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

    /** Matching the mean gives the likelihood's estimate for every resample. */
    @Test
    void aDistanceGetsTheBootstrapAndNoStandardError() {
        FitCriterion moments = FitCriterion.distance(
                "square", sample -> law -> Math.pow(Math.log(law.hazard(1) / sample.crudeRate()), 2));
        FitRequest request = REQUEST.withInterval("bootstrap(replicates=79)");
        Estimate rate = fit(moments, request).parameter("rate");
        Interval twin = fit(FitCriterion.LIKELIHOOD, request)
                .parameter("rate")
                .interval()
                .orElseThrow();
        assertThat(rate.standardError()).isEmpty();
        assertThat(rate.interval().orElseThrow().low())
                .isCloseTo(twin.low(), within(1e-6))
                .isLessThan(1.0 / 3);
        assertThat(rate.interval().orElseThrow().high())
                .isCloseTo(twin.high(), within(1e-6))
                .isGreaterThan(1.0 / 3);
        assertThatThrownBy(() -> fit(moments, REQUEST.withInterval("wald"))).isInstanceOf(InputException.class);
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
        assertThat(Refitting.repeatedly(1000, 1, one, law, analysis))
                .hasSizeBetween(450, 550)
                .isEqualTo(Refitting.repeatedly(1000, 1, one, law, analysis));
    }

    private static Fit fit(FitCriterion criterion, FitRequest request) {
        Estimator estimator = new CriterionEstimator("mine", "", criterion) {};
        return estimator
                .configure(Options.bind(Spec.parse("mine"), estimator.options()))
                .fit(request);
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
