package io.lifetest.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Posterior means that rest on a tail which the posterior's own draws hardly reach. */
class TiltingTest {
    private static final Sample FLUID = Posteriors.CATALOG
            .plan("progressive-2(R=[0, 0, 3, 0, 3, 0, 0, 5])")
            .sample(0.19, 0.78, 0.96, 1.31, 2.78, 4.85, 6.5, 7.35);

    /** From quadrature in R, on a grid of 1,300 by 2,000 points. The prior's rate of 0.2 is where the estimate ceases to exist. */
    @ParameterizedTest
    @CsvSource({"bayes, -0.15, 12.54046", "bayes, 2, 6.206542", "metropolis(precision=0.02), -0.15, 12.54046"})
    void aLinexEstimateIsWithinItsStatedError(String method, double c, double expected) {
        FitRequest request = Posteriors.request("weibull", FLUID)
                .withPriors("shape=gamma(2, 1), scale=gamma(2, 0.2)")
                .withLoss("linex(" + c + ")");
        assertWithinError(Posteriors.fit(method, request).parameter("scale"), expected);
    }

    /** The posterior is gamma(21, 21), so the estimate is 21 log(1 + c/21)/c. */
    @ParameterizedTest
    @ValueSource(doubles = {-20, -17, 60, 600})
    void soIsOneFarBeyondEveryDraw(double c) {
        assertWithinError(gammaPosterior(c).parameter("rate"), 21 * Math.log1p(c / 21) / c);
    }

    @Test
    void oneThatDoesNotExistIsNotShown() {
        Fit fit = gammaPosterior(-22);
        assertThat(fit.parameter("rate").value()).isEmpty();
        assertThat(Posteriors.codes(fit)).contains("infinite-mean");
    }

    /** The mean life is inverse gamma with a shape a and a scale of 2, whose variance is 4/((a − 1)²(a − 2)) for a above 2. */
    @ParameterizedTest
    @ValueSource(doubles = {1.6, 2, 4})
    void aStandardDeviationIsShownOnlyIfItExists(double a) {
        Fit fit = Posteriors.fit(
                "bayes",
                Posteriors.request("exponential", Sample.ofFailures(1), "mean")
                        .withPriors("rate=gamma(" + (a - 1) + ", 1)"));
        OptionalDouble spread = fit.quantities().get(0).standardError();
        if (a > 2) {
            assertThat(spread.orElseThrow()).isCloseTo(2 / (a - 1) / Math.sqrt(a - 2), withinPercentage(1));
            assertThat(fit.warnings()).isEmpty();
        } else {
            assertThat(spread).isEmpty();
            assertThat(Posteriors.codes(fit)).contains("infinite-variance");
        }
    }

    private static Fit gammaPosterior(double c) {
        Sample ones = Sample.of(List.of(Observation.failure(1).times(20)));
        return Posteriors.quickly(Posteriors.request("exponential", ones)
                .withPriors("rate=gamma(1, 1)")
                .withLoss("linex(" + c + ")"));
    }

    private static void assertWithinError(Estimate estimate, double expected) {
        double error = Posteriors.figure(estimate, "monteCarloError");
        assertThat(error).isLessThan(0.01 * expected);
        assertThat(estimate.value().orElseThrow()).isCloseTo(expected, within(3.5 * error));
    }
}
