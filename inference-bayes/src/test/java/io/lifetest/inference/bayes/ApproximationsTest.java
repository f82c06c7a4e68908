package io.lifetest.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An exponential rate under a gamma(3, 40) prior, with 20 failures in a total time of 210. The posterior is gamma(23, 250), and both
 * approximations have closed forms, which are worked out here from their definitions.
 */
class ApproximationsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Sample SAMPLE =
            Sample.ofFailures(IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
    private static final FitRequest REQUEST =
            FitRequest.of(CATALOG.model("exponential"), SAMPLE).withPriors("rate=gamma(3, 40)");

    private static double rate(String method, String loss) {
        return CATALOG.method(method)
                .fit(REQUEST.withLoss(loss).withoutUncertainty())
                .parameter("rate")
                .value()
                .orElseThrow();
    }

    @Test
    void theirClosedForms() {
        double likeliest = 20 / 210.0;
        assertThat(rate("lindley", "squared"))
                .isCloseTo(likeliest + likeliest * likeliest / 20 * (3 / likeliest - 40), withinPercentage(1e-3));
        assertThat(rate("tierney-kadane", "squared"))
                .isCloseTo(Math.pow(23, 23.5) / Math.pow(22, 22.5) / Math.E / 250, withinPercentage(1e-4));
    }

    /** The exact values are 23·log(1 + c/250)/c, 22/250 and R's qgamma(0.5, 23, 250). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linex(c=20)  | 0.08850520
            entropy(q=1) | 0.088
            absolute     | 0.09067018
            """)
    void everyLossComesNearTheExactEstimate(String loss, double exact) {
        assertThat(rate("tierney-kadane", loss)).isCloseTo(exact, withinPercentage(0.1));
        assertThat(rate("lindley", loss)).isCloseTo(exact, withinPercentage(1.5));
    }

    @Test
    void anImpossibleValueIsWithheld() {
        Fit fit = CATALOG.method("lindley")
                .fit(FitRequest.of(CATALOG.model("exponential"), SAMPLE)
                        .withPriors("rate=gamma(1, 900)")
                        .withoutUncertainty());
        assertThat(fit.parameter("rate").value()).isEmpty();
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("impossible-approximation");
    }

    /** The conjugate posterior's mean is about 4, some two hundred standard deviations from the likelihood's peak. */
    @Test
    void aCorrectionFarBeyondThePeakIsWithheld() {
        Fit fit = CATALOG.method("lindley")
                .fit(FitRequest.of(CATALOG.model("exponential"), SAMPLE)
                        .withPriors("rate=gamma(1000, 2)")
                        .withoutUncertainty());
        assertThat(fit.parameter("rate").value()).isEmpty();
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("impossible-approximation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lindley", "tierney-kadane"})
    void nothingIsExpandedAboutAThreshold(String method) {
        Fit fit = CATALOG.method(method).fit(FitRequest.of(CATALOG.model("pareto"), SAMPLE));
        assertThat(fit.law()).isEmpty();
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("expansion-at-boundary");
    }

    @Test
    void intervalsComeFromTheBootstrap() {
        Fit fit = CATALOG.method("tierney-kadane").fit(REQUEST.withInterval("bootstrap(replicates=99)"));
        assertThat(fit.parameter("rate").interval().orElseThrow().contains(23 / 250.0))
                .isTrue();
    }
}
