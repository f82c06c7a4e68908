package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Intervals whose end lies on another branch of the profile than the estimate. */
class IntervalBranchesTest {
    private static final Catalog CATALOG = Catalog.load();

    /** Half the 95% point of χ² with one degree of freedom. */
    private static final double DROP = 1.9207294;

    /** As b and the scale fall together the model tends to a Weibull, whatever a is. So a is free if the Weibull is not rejected. */
    @Test
    void aLimitInWhichAParameterIsIdleLeavesItUnbounded() {
        int[] failures = {4, 4, 6, 8, 10, 9, 8, 4, 10, 4, 3, 2, 3, 4, 2, 3, 5, 2, 3, 0, 1, 2, 2, 1};
        Sample.Builder rows = Sample.builder();
        for (int i = 0; i < failures.length; i++) {
            rows.add(Observation.between((i + 1) / 4.0, (i + 2) / 4.0).times(failures[i]));
        }
        Sample sample = rows.build();

        Fit fit = fit("beta(weibull)", sample);

        assertThat(fit("weibull", sample).logLikelihood().orElseThrow())
                .isGreaterThan(fit.logLikelihood().orElseThrow() - DROP);
        assertThat(fit.parameter("a").interval().orElseThrow().low()).isZero();
    }

    /** At its upper end the rate explains too many failures alone, so the other part vanishes and the exponential's formula holds. */
    @ParameterizedTest
    @CsvSource({"'series(weibull, exponential)', rate", "'series(gamma, exponential)', rate2"})
    void aLevelWayInFromAPlateauDoesNotLeaveTheOtherEndOpen(String model, String name) throws IOException {
        Sample sample = Examples.sample("pumps");
        double exposure = sample.observations().stream()
                .mapToDouble(row -> row.weight() * row.lower())
                .sum();

        Fit fit = fit(model, sample);

        double rate = fit.parameter(name).interval().orElseThrow().high();
        assertThat(sample.failures() * Math.log(rate) - rate * exposure)
                .isCloseTo(fit.logLikelihood().orElseThrow() - DROP, within(1e-3));
    }

    /** As l grows and b falls this tends to the exponential, its best fit here. So no b is too small, though rounding ends the ridge. */
    @Test
    void aWallOfRoundingIsNotTakenForAnEnd() throws IOException {
        Fit fit = fit("pdf: l*b/(1 - exp(-l))*exp(-l)*exp(-b*x + l*exp(-b*x))", Examples.sample("carbon"));

        double low = fit.parameter("b").interval().orElseThrow().low();
        assertThat(low > 0).as("a lower end of %s", low).isFalse();
    }

    private static Fit fit(String model, Sample sample) {
        return CATALOG.method("ml").fit(FitRequest.of(CATALOG.model(model), sample));
    }
}
