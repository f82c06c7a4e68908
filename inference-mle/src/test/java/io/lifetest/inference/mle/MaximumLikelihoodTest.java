package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.CENSORED;
import static io.lifetest.inference.mle.Fits.PUMPS;
import static io.lifetest.inference.mle.Fits.codes;
import static io.lifetest.inference.mle.Fits.error;
import static io.lifetest.inference.mle.Fits.interval;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static io.lifetest.inference.mle.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaximumLikelihoodTest {
    private static final double Z_975 = 1.959963984540054;

    /** From survreg in R's survival 3.5-3; its errors are those of log scale and log shape. */
    @ParameterizedTest
    @CsvSource({
        "weibull,     -20.8111733572, 1.8886292667, 14.8340611294, 0.328568520625, 0.217415078948",
        "loglogistic, -21.40026472,   2.3104387956, 11.6594666674, 0.327976745744, 0.284882856215"
    })
    void agreesWithSurvreg(
            String model, double logLikelihood, double shape, double scale, double shapeError, double scaleError) {
        Fit fit = ml(model, CENSORED);
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(logLikelihood, within(1e-8));
        assertThat(value(fit, "shape")).isCloseTo(shape, withinPercentage(1e-4));
        assertThat(value(fit, "scale")).isCloseTo(scale, withinPercentage(1e-4));
        assertThat(error(fit, "shape") / shape).isCloseTo(shapeError, within(1e-6));
        assertThat(error(fit, "scale") / scale).isCloseTo(scaleError, within(1e-6));
    }

    @Test
    void aRealParameterAgreesWithSurvreg() {
        Fit fit = ml("lognormal", CENSORED);
        assertThat(value(fit, "mu")).isCloseTo(2.40354136286, within(1e-7));
        assertThat(error(fit, "mu")).isCloseTo(0.275619679064, within(1e-6));
    }

    /** Table 12 of Bdair, Abu Awwad, Abufoudeh and Naser (2020), which cuts off at four places. */
    @Test
    void reproducesThePublishedPumpFitEvenFromAMinimalFamily() {
        for (Fit fit : List.of(ml("fwd", PUMPS), ml(FitRequest.of(Fits.minimal("fwd"), PUMPS)))) {
            assertThat(value(fit, "alpha")).isBetween(0.4682, 0.4683);
            assertThat(value(fit, "lambda")).isBetween(0.2902, 0.2903);
        }
    }

    /** The rate is failures over time at risk, with standard error rate/√failures. */
    @Test
    void exponentialMatchesItsClosedFormUnderTruncation() {
        Sample sample = Sample.of(List.of(
                Observation.failure(5).enteredAt(2).times(4),
                Observation.censored(9).enteredAt(1)));
        Fit plain = ml(request("exponential", sample, "reliability(2)").withInterval("wald"));
        assertThat(value(plain, "rate")).isCloseTo(0.2, within(1e-9));
        assertThat(interval(plain, "rate").high()).isCloseTo(0.2 + Z_975 * 0.1, within(1e-8));
        assertThat(plain.quantities().get(0).standardError().orElseThrow())
                .isCloseTo(2 * Math.exp(-0.4) * 0.1, within(1e-8));
        Fit log = ml(request("exponential", sample).withInterval("log-wald"));
        assertThat(interval(log, "rate").low()).isCloseTo(0.2 * Math.exp(-Z_975 / 2), within(1e-8));
    }

    /** With the shape k known, scale^k is Σ t^k over the number of failures. */
    @Test
    void aFixedParameterIsHeld() {
        Fit fit = ml("weibull(shape=2)", CENSORED);
        assertThat(value(fit, "scale"))
                .isCloseTo(Math.sqrt((9 + 25 + 81 + 144 + 400 + 441 + 36 + 196) / 6.0), within(1e-7));
        assertThat(value(fit, "shape")).isEqualTo(2);
        assertThat(fit.parameter("shape").standardError()).isEmpty();
    }

    /** Repeating every row leaves survreg's estimates above as they are, and multiplies its log-likelihood. */
    @Test
    void aLargeSampleIsFittedWholeThoughItsStartIsThinned() {
        int copies = 11_000;
        Sample.Builder rows = Sample.builder();
        for (int i = 0; i < copies; i++) {
            CENSORED.observations().forEach(rows::add);
        }
        Sample sample = rows.build();
        Fit fit = ml(request("weibull", sample).withInterval("wald"));
        assertThat(sample.observations()).hasSize(8 * copies);
        assertThat(fit.logLikelihood().orElseThrow() / copies).isCloseTo(-20.8111733572, within(1e-8));
        assertThat(value(fit, "shape")).isCloseTo(1.8886292667, within(1e-6));
        assertThat(error(fit, "shape") / 1.8886292667 * Math.sqrt(copies)).isCloseTo(0.328568520625, within(1e-6));
    }

    @Test
    void withEverythingFixedItGivesTheLikelihood() {
        assertThat(ml("exponential(rate=2)", Sample.ofFailures(1, 3))
                        .logLikelihood()
                        .orElseThrow())
                .isCloseTo(2 * Math.log(2) - 8, within(1e-12));
    }

    /** The Pareto estimates are the minimum and n/Σ log(x/minimum). */
    @Test
    void aThresholdSitsExactlyOnTheFirstFailure() {
        Fit fit = ml("pareto", Sample.ofFailures(0.3, 0.6, 1.2, 2.4));
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(value(fit, "threshold")).isEqualTo(0.3);
        assertThat(value(fit, "shape")).isCloseTo(4 / (6 * Math.log(2)), within(1e-8));
        assertThat(error(fit, "shape")).isCloseTo(value(fit, "shape") / 2, within(1e-7));
        assertThat(fit.parameter("threshold").standardError()).isEmpty();
        assertThat(codes(fit)).contains("threshold");
    }

    /** Two inspections and two parameters: the fit reproduces S(2) = 1/2 and S(4) = 1/8. */
    @Test
    void inspectionDataPutAThresholdBeforeTheFirstInspection() {
        Sample sample = Sample.of(List.of(
                Observation.between(0, 2).times(4), Observation.between(2, 4).times(3), Observation.censored(4)));
        Fit fit = ml("pareto", sample);
        assertThat(value(fit, "shape")).isCloseTo(2, within(1e-6));
        assertThat(value(fit, "threshold")).isCloseTo(Math.sqrt(2), within(1e-6));
    }

    @Test
    void refusesDataThatCannotBeFitted() {
        assertThatThrownBy(() -> ml("weibull", Sample.of(List.of(Observation.censored(1)))))
                .hasMessageContaining("no failure");
        assertThatThrownBy(() -> ml("app", PUMPS)).hasMessageContaining("0.062 is outside the support of app (x >= 1)");
        assertThatThrownBy(() -> ml("mop(beta=0.34)", PUMPS)).hasMessageContaining("x >= 0.34");
        assertThatThrownBy(() -> ml("pareto", Sample.ofFailures(0, 1))).hasMessageContaining("(x > 0)");
    }
}
