package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.CATALOG;
import static io.lifetest.inference.mle.Fits.PUMPS;
import static io.lifetest.inference.mle.Fits.diagnostic;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static io.lifetest.inference.mle.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.objective.ParametricObjective;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherEstimatorsTest {
    private static final Sample MIXED = Sample.of(List.of(
            Observation.between(0, 4).times(2),
            Observation.between(3, 8).enteredAt(1),
            Observation.failure(5),
            Observation.failure(11).enteredAt(2),
            Observation.censored(9).times(3)));

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "fwd", "moee", "pareto", "gamma"})
    void emEndsAtTheMaximumByItsOwnSteps(String model) {
        for (Sample sample : List.of(PUMPS, MIXED)) {
            FitRequest request = request(model, sample).withoutUncertainty();
            Fit em = CATALOG.method("em").fit(request);
            Fit direct = ml(request);
            assertThat(diagnostic(em, "emSteps")).isBetween(2.0, 200.0);
            for (Estimate parameter : direct.parameters()) {
                assertThat(value(em, parameter.name()))
                        .isCloseTo(parameter.value().orElseThrow(), withinPercentage(0.01));
            }
        }
    }

    /** An exponential unit that has survived to t is expected to live to t + 1/rate, so two give 2·log r − 14·r. */
    @Test
    void theEStepGivesTheConditionalExpectation() {
        ParametricObjective complete = Likelihood.of(
                        CATALOG.model("exponential"),
                        Sample.of(List.of(Observation.censored(3).times(2))))
                .completed(CATALOG.model("exponential(rate=0.25)").law(), 1.0 / 6);
        assertThat(complete.valueAt(new double[] {1})).isCloseTo(-14, within(1e-11));
        assertThat(complete.valueAt(new double[] {0.1})).isCloseTo(2 * Math.log(0.1) - 1.4, within(1e-12));
    }

    @Test
    void emDoesNotCallADriftConvergence() {
        assertThat(CATALOG.method("em").fit(request("nh", PUMPS)).status()).isEqualTo(Fit.Status.BOUNDARY);
    }

    /** From R's optim on the product of spacings, with the density in place of the tied spacing. */
    @Test
    void spacingsAllowForWithdrawalsAndTies() {
        Sample sample = CATALOG.plan("progressive-2(R=[2, 0, 0, 0, 1])").sample(3, 5, 5, 9, 12);
        Fit fit = CATALOG.method("mps").fit(request("weibull", sample));
        assertThat(value(fit, "shape")).isCloseTo(1.5375700177, within(1e-5));
        assertThat(value(fit, "scale")).isCloseTo(10.3568685021, within(1e-5));
        assertThat(diagnostic(fit, "logSpacings")).isCloseTo(-12.4899344194, within(1e-8));
        assertThat(fit.logLikelihood().orElseThrow())
                .isLessThan(ml("weibull", sample).logLikelihood().orElseThrow());
    }

    @Test
    void spacingsExistWhereTheLikelihoodIsUnbounded() {
        Fit fit = CATALOG.method("mps")
                .fit(FitRequest.of(
                        Model.of(ToyFamily.SHIFTED_WEIBULL), Sample.ofFailures(1, 1.01, 1.05, 1.2, 1.6, 3, 9)));
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(value(fit, "shift")).isStrictlyBetween(0.9, 1.0);
    }

    @Test
    void spacingsTakeAFailureAtTheStartOfTheSupportButNoLateEntry() {
        FitMethod spacings = CATALOG.method("mps");
        assertThat(spacings.fit(request("pareto(threshold=1)", Sample.ofFailures(1, 2, 3)))
                        .status())
                .isEqualTo(Fit.Status.CONVERGED);
        assertThatThrownBy(() -> spacings.fit(request("weibull", MIXED))).hasMessageContaining("late entries");
    }
}
