package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.PUMPS;
import static io.lifetest.inference.mle.Fits.codes;
import static io.lifetest.inference.mle.Fits.interval;
import static io.lifetest.inference.mle.Fits.minimal;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static io.lifetest.inference.mle.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalSearchTest {
    /** R's optimize gives these for the limit, H = exp(cx) − 1. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRidgeGivesItsSupremumItsEdgesAndItsReliability(boolean minimal) {
        FitRequest request = request("nh", PUMPS, "reliability(0.5)").withInterval("wald");
        Fit fit = ml(minimal ? request.withModel(minimal("nh")) : request);
        assertThat(fit.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-7.342956202530, within(1e-6));
        assertThat(fit.edges()).containsExactly(Edge.upper("alpha"), Edge.lower("lambda"));
        assertThat(fit.quantities().get(0).value().orElseThrow()).isCloseTo(0.654357097, within(1e-5));
        assertThat(fit.parameter("alpha").value()).isEmpty();
        assertThat(fit.parameter("alpha").interval()).isEmpty();
        assertThat(fit.quantities().get(0).interval()).isEmpty();
        assertThat(fit.warnings().get(0).message().contains("gompertz")).isEqualTo(!minimal);
    }

    @Test
    void anExtremeFixedValueStillFindsAStart() {
        assertThat(ml("nh(alpha=1e9)", PUMPS).logLikelihood().orElseThrow()).isCloseTo(-7.342956202530, within(1e-6));
    }

    @Test
    void aLikelihoodWithoutBoundGivesNoNumber() {
        Fit fit = ml(
                "weibull",
                Sample.of(List.of(Observation.censored(1), Observation.censored(2), Observation.failure(3))));
        assertThat(fit.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(fit.logLikelihood()).isEmpty();
        assertThat(fit.law()).isEmpty();
        assertThat(codes(fit)).containsExactly("unbounded-likelihood");
    }

    /** The interior maximum is from R's optim. */
    @Test
    void aSpikeAtTimeZeroIsPassedOverWithAWarning() {
        Fit fit = ml("nh", Sample.ofFailures(0, .1, .2, .3, .5, .7, 1.1, 1.6, 2.5, 4.8));
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(value(fit, "alpha")).isCloseTo(0.5185136, within(1e-5));
        assertThat(codes(fit)).contains("infinite-spike");
    }

    /** The interior maximum is from R's optim. */
    @Test
    void aSpikeAtAThresholdIsPassedOverWithAWarning() {
        Fit fit = ml(FitRequest.of(
                Model.of(ToyFamily.SHIFTED_WEIBULL),
                Sample.ofFailures(2.9, 3.4, 3.9, 4.2, 4.4, 4.9, 5.1, 5.5, 5.9, 6.4, 7.1, 8.3)));
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(value(fit, "shift")).isCloseTo(2.635706, within(1e-5));
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-21.15188464945, within(1e-8));
        assertThat(codes(fit)).contains("infinite-spike");
    }

    @Test
    void aSpikeWithNoPeakBesideItIsABoundary() {
        Fit fit = ml(
                FitRequest.of(Model.of(ToyFamily.SHIFTED_WEIBULL), Sample.ofFailures(1, 1.01, 1.05, 1.2, 1.6, 3, 9)));
        assertThat(fit.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(fit.law()).isEmpty();
    }

    @Test
    void aRedundantParameterIsNotIdentifiable() {
        Fit fit = ml(FitRequest.of(Model.of(ToyFamily.PRODUCT_RATE), PUMPS));
        assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(codes(fit)).containsExactly("not-identifiable");
    }

    /** A Cauchy likelihood has a mode near each cluster; the search starts nearest the lower one. */
    @Test
    void theHigherOfTwoModesIsFoundAndTheOtherIsReported() {
        Fit fit = ml(FitRequest.of(Model.of(ToyFamily.LOG_CAUCHY), Sample.ofFailures(0.5, 1, 2, 400, 410, 420)));
        assertThat(value(fit, "median")).isBetween(200.0, 420.0);
        assertThat(codes(fit)).contains("several-modes");
        assertThat(interval(fit, "median").low()).isLessThan(1);
    }
}
