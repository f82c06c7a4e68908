package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Aarset's two Weibull causes. The ends are those of each component's own profile, by R's optim and uniroot. */
class LikeComponentsTest {
    private static final Catalog CATALOG = Catalog.load();

    @Test
    void theEarlierComesFirstAndEachIntervalKeepsToItsOwn() throws IOException {
        Fit fit = fit("ml", "series(weibull, weibull)");
        assertThat(fit.parameter("shape1").value().orElseThrow()).isCloseTo(0.70249, within(1e-4));
        assertOwnIntervals(fit.parameter("scale1"), fit.parameter("scale2"));
    }

    @Test
    void soDoesEachIntervalOfTheTypedForm() throws IOException {
        List<Estimate> scales = fit("ml", "cumhazard: (x/s1)^k1 + (x/s2)^k2").parameters().stream()
                .filter(estimate -> estimate.name().startsWith("s"))
                .sorted(Comparator.comparingDouble(estimate -> estimate.value().orElseThrow()))
                .toList();
        assertOwnIntervals(scales.get(0), scales.get(1));
    }

    @Test
    void defaultPriorsKeepTheSameOrder() throws IOException {
        Fit fit = fit("bayes(precision=0.05)", "series(weibull, weibull)");
        assertThat(fit.parameter("shape1").interval().orElseThrow().high()).isLessThan(1);
        assertThat(fit.parameter("scale2").interval().orElseThrow().low()).isGreaterThan(83);
    }

    @Test
    void aFixedValueKeepsItsLabel() throws IOException {
        assertThat(fit("ml", "series(weibull, weibull, shape1=82)")
                        .parameter("scale1")
                        .value()
                        .orElseThrow())
                .isCloseTo(84.9, within(0.1));
    }

    private static void assertOwnIntervals(Estimate early, Estimate late) {
        assertThat(Stream.of(early, late)
                        .map(estimate -> estimate.interval().orElseThrow())
                        .flatMapToDouble(ends -> DoubleStream.of(ends.low(), ends.high()))
                        .toArray())
                .containsExactly(new double[] {39.393, 104.023, 84.122, 85.561}, within(0.01));
    }

    private static Fit fit(String method, String model) throws IOException {
        return CATALOG.method(method).fit(FitRequest.of(CATALOG.model(model), Examples.sample("aarset")));
    }
}
