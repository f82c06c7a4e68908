package io.lifetest.inference.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values are from R's optim on the textbook sums, and from its lm for rank regression. */
class MinimumDistanceTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final double[] TIMES = {12, 19, 25, 31, 38, 44, 60, 75};

    /** Two units leave at the second failure, and three at the last. */
    private static final Sample CENSORED = Sample.of(Stream.concat(
                    Sample.ofFailures(TIMES).observations().stream(),
                    Stream.of(
                            Observation.censored(19).times(2),
                            Observation.censored(75).times(3)))
            .toList());

    private static Fit fit(String method, String model, Sample sample) {
        return CATALOG.method(method)
                .fit(FitRequest.of(CATALOG.model(model), sample).withoutUncertainty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cramer-von-mises | weibull | false | 1.856147 | 42.460559
            anderson-darling | weibull | false | 1.864744 | 42.988802
            weighted-least-squares | weibull | false | 1.562513 | 44.290297
            least-squares | weibull | true | 1.317458 | 66.809471
            rank-regression | weibull | true | 1.700980 | 61.229518
            rank-regression(regress=y-on-x) | lognormal | true | 3.899018 | 0.874429
            """)
    void estimates(String method, String model, boolean isCensored, double first, double second) {
        assertThat(fit(method, model, isCensored ? CENSORED : Sample.ofFailures(TIMES))
                        .law()
                        .orElseThrow()
                        .values())
                .containsExactly(new double[] {first, second}, within(2e-4));
    }

    @Test
    void theDefaultIntervalIsTheBootstrap() {
        Fit fit = CATALOG.method("least-squares").fit(FitRequest.of(CATALOG.model("weibull"), CENSORED));
        assertThat(fit.interval().orElseThrow()).hasToString("bootstrap");
        assertThat(fit.parameter("shape")
                        .interval()
                        .orElseThrow()
                        .contains(fit.parameter("shape").value().orElseThrow()))
                .isTrue();
    }

    @Test
    void dataWithoutRanksAreRefusedWithTheReason() {
        assertThatThrownBy(() -> fit("rank-regression", "weibull", Sample.of(List.of(Observation.between(1, 2)))))
                .hasMessageContaining("between inspections have no order");
        assertThatThrownBy(() -> fit(
                        "cramer-von-mises",
                        "weibull",
                        Sample.of(List.of(Observation.failure(2).enteredAt(1)))))
                .hasMessageContaining("late entry");
    }
}
