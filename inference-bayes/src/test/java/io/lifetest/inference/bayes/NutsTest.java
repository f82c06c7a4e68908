package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static io.lifetest.inference.bayes.Posteriors.codes;
import static io.lifetest.inference.bayes.Posteriors.figure;
import static io.lifetest.inference.bayes.Posteriors.fit;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NutsTest {
    /** With three failures the mean's spread follows sigma, which makes a funnel. */
    private static final FitRequest FUNNEL = request("lognormal", Sample.ofFailures(2, 3, 7));

    /** Importance sampling shares neither the gradient nor the chains, and other tests check it against quadrature. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mop; theta=gamma(2, 1)",
                "weibull; shape=uniform(0.5, 1.2), scale=normal(1, 0.5)",
                "gamma; shape=gamma(0, 0), rate=flat",
                "lognormal; mu=normal(1, 1)"
            })
    void itAgreesWithImportanceSamplingOnThresholdsAndBoundedPriors(String model, String priors) {
        FitRequest request = request(model, PUMPS, "reliability(0.5)").withPriors(priors);
        Estimate expected = fit("importance", request).quantities().get(0);
        Estimate found = fit("nuts(precision=0.01)", request).quantities().get(0);
        assertThat(found.value().orElseThrow())
                .isCloseTo(expected.value().orElseThrow(), within(4 * figure(found, "monteCarloError")));
        assertThat(found.standardError().orElseThrow()
                        / expected.standardError().orElseThrow())
                .isCloseTo(1, within(0.03));
    }

    /** The rate is gamma(9, b), whose LINEX estimate is in closed form; so large a c needs draws from the tilted posterior. */
    @Test
    void aTiltedPosteriorIsSampledToo() {
        double b = 3 + 7 / PUMPS.crudeRate();
        Estimate rate = fit(
                        "nuts(precision=0.01)",
                        request("exponential", PUMPS)
                                .withPriors("rate=gamma(2, 3)")
                                .withLoss("linex(c=-7)"))
                .parameter("rate");
        assertThat(rate.value().orElseThrow())
                .isCloseTo(-9 * Math.log1p(-7 / b) / 7, within(4 * figure(rate, "monteCarloError")));
    }

    @Test
    void divergencesAreReportedUnlessShorterStepsCureThem() {
        Fit rash = fit("nuts(draws=8000, acceptance=0.6)", FUNNEL);
        assertThat(overall(rash, "divergences")).isGreaterThan(10);
        assertThat(codes(rash)).contains("divergences");

        Fit retuned = fit("nuts(precision=0.02, acceptance=0.6)", FUNNEL);
        assertThat(codes(retuned)).doesNotContain("divergences");
        assertThat(overall(retuned, "stepSize")).isLessThan(overall(rash, "stepSize") / 1.5);
    }

    @Test
    void chainsThatMostlyDivergeGiveNoEstimate() {
        Fit fit = fit("nuts(draws=2000, acceptance=0.05)", FUNNEL);
        assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(fit.parameter("mu").value()).isEmpty();
        assertThat(codes(fit)).contains("divergences");
    }

    @Test
    void trajectoriesThatAreCutShortAreCounted() {
        Fit fit = fit("nuts(draws=2000, depth=1, acceptance=0.99)", request("weibull", PUMPS));
        assertThat(overall(fit, "leapfrogSteps")).isEqualTo(1);
        assertThat(overall(fit, "treeDepthHits")).isGreaterThan(1000);
        assertThat(codes(fit)).contains("tree-depth");
        assertThatThrownBy(() -> fit("nuts(depth=40)", FUNNEL)).hasMessageContaining("from 1 to 15");
    }

    /** On a normal law in d dimensions the energy has the variance d, and so has its change when the momentum is redrawn. */
    @Test
    void aNormalPosteriorHasAnEnergyFractionOfOne() {
        Fit fit = fit(
                "nuts(draws=40000)",
                request("lognormal(sigma=0.01)", Sample.ofFailures(0.99, 1, 1.02))
                        .withPriors("mu=normal(0, 1)"));
        assertThat(overall(fit, "eBfmi")).isBetween(0.9, 1.3);
        assertThat(overall(fit, "meanAcceptance")).isBetween(0.75, 0.9);
    }

    private static double overall(Fit fit, String key) {
        return fit.diagnostics().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
