package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.CATALOG;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the coverage table in docs/estimation.md. It takes minutes, so it runs only when named. */
class IntervalCoverage {
    private static final int TESTS = 2000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull(shape=1.5, scale=1) | progressive-2(R=[15, 0^9])
            weibull(shape=1.5, scale=1) | type-2(n=50, m=25)
            fwd(alpha=2, lambda=1) | progressive-2(R=[15, 0^9])
            fwd(alpha=2, lambda=1) | type-2(n=50, m=25)
            moee(alpha=2, lambda=1) | progressive-2(R=[15, 0^9])
            moee(alpha=2, lambda=1) | type-2(n=50, m=25)
            nh(alpha=1, lambda=1.5) | progressive-2(R=[15, 0^9])
            nh(alpha=1, lambda=1.5) | type-2(n=50, m=25)
            mop(alpha=2, beta=1, theta=2) | progressive-2(R=[15, 0^9])
            mop(alpha=2, beta=1, theta=2) | type-2(n=50, m=25)
            """)
    void measure(String model, String scheme) {
        Law truth = CATALOG.model(model).law();
        TestPlan plan = CATALOG.plan(scheme);
        double[] targets = DoubleStream.concat(Arrays.stream(truth.values()), DoubleStream.of(truth.quantile(0.5)))
                .toArray();
        StringJoiner row = new StringJoiner(" | ", "| `" + model + "` | `" + scheme + "` | ", " |");
        for (String kind : List.of("profile", "log-wald", "wald")) {
            List<List<Estimate>> runs = Replicates.run(TESTS, 1, random -> {
                Fit fit = ml(request(truth.family().id(), plan.simulate(truth, random), "quantile(0.5)")
                        .withInterval(kind));
                return Stream.concat(fit.parameters().stream(), fit.quantities().stream())
                        .toList();
            });
            assertThat(runs).hasSize(TESTS);
            row.add(IntStream.range(0, targets.length)
                    .mapToLong(i -> runs.stream()
                            .filter(run -> run.get(i)
                                    .interval()
                                    .filter(ends -> ends.contains(targets[i]))
                                    .isPresent())
                            .count())
                    .mapToObj(hits -> String.format(Locale.ROOT, "%.1f", 100.0 * hits / TESTS))
                    .collect(Collectors.joining(", ")));
        }
        System.out.println(row);
    }
}
