package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimum distances through a formula's batch of cumulative hazards. The values are from R's optim on the textbook sums. */
class BatchedDistancesTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Sample SAMPLE = Sample.ofFailures(12, 19, 25, 31, 38, 44, 60, 75);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cramer-von-mises       | cumhazard: (x/s)^k                           | 1.856147 | 42.460559
            anderson-darling       | cumhazard: (x/s)^k                           | 1.864744 | 42.988802
            weighted-least-squares | cumhazard: (x/s)^k                           | 1.562513 | 44.290297
            anderson-darling       | pdf: k/s*(x/s)^(k - 1)*exp(-abs(x/s)^k)      | 1.864744 | 42.988802
            """)
    void theEstimatesAreWeibulls(String method, String model, double shape, double scale) {
        Fit fit = CATALOG.method(method)
                .fit(FitRequest.of(CATALOG.model(model), SAMPLE).withoutUncertainty());

        assertThat(fit.parameter("k").value()).hasValueCloseTo(shape, within(2e-5));
        assertThat(fit.parameter("s").value()).hasValueCloseTo(scale, within(2e-4));
    }
}
