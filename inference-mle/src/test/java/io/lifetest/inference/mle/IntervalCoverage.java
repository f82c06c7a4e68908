package io.lifetest.inference.mle;

import static io.lifetest.inference.mle.Fits.CATALOG;
import static io.lifetest.inference.mle.Fits.ml;
import static io.lifetest.inference.mle.Fits.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the coverage table in docs/estimation.md, and holds the table to it. It takes minutes, so it runs only when named. */
class IntervalCoverage {
    private static final int TESTS = 2000;

    /** The default's stated level is 95%, and with ten failures a first-order interval may miss that by a few points. */
    private static final double LEAST_OF_PROFILE = 90.5;

    private static final double MOST_OF_PROFILE = 99;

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
    void measure(String model, String scheme) throws IOException {
        Law truth = CATALOG.model(model).law();
        TestPlan plan = CATALOG.plan(scheme);
        double[] targets = DoubleStream.concat(Arrays.stream(truth.values()), DoubleStream.of(truth.quantile(0.5)))
                .toArray();
        List<double[]> measured = new ArrayList<>();
        for (String kind : List.of("profile", "log-wald", "wald")) {
            List<List<Estimate>> runs = Replicates.run(TESTS, 1, random -> {
                Fit fit = ml(request(truth.family().id(), plan.simulate(truth, random), "quantile(0.5)")
                        .withInterval(kind));
                return Stream.concat(fit.parameters().stream(), fit.quantities().stream())
                        .toList();
            });
            measured.add(IntStream.range(0, targets.length)
                    .mapToLong(i -> runs.stream()
                            .filter(run -> run.get(i)
                                    .interval()
                                    .filter(ends -> ends.contains(targets[i]))
                                    .isPresent())
                            .count())
                    .mapToDouble(hits -> 100.0 * hits / TESTS)
                    .toArray());
        }
        String heading = "| `" + model + "` | `" + scheme + "` | ";
        System.out.println(
                measured.stream().map(IntervalCoverage::cell).collect(Collectors.joining(" | ", heading, " |")));

        assertThat(Arrays.stream(measured.get(0)))
                .allSatisfy(percent -> assertThat(percent).isBetween(LEAST_OF_PROFILE, MOST_OF_PROFILE));
        double[] all = measured.stream().flatMapToDouble(Arrays::stream).toArray();
        double[] documented = documented(heading);
        assertThat(all).hasSameSizeAs(documented);
        for (int i = 0; i < all.length; i++) {
            double error = Math.sqrt(documented[i] * (100 - documented[i]) / TESTS);
            assertThat(all[i]).as("figure %d of %s", i + 1, heading).isCloseTo(documented[i], within(3 * error));
        }
    }

    private static String cell(double[] percentages) {
        return Arrays.stream(percentages)
                .mapToObj(percent -> String.format(Locale.ROOT, "%.1f", percent))
                .collect(Collectors.joining(", "));
    }

    private static double[] documented(String heading) throws IOException {
        return Files.readAllLines(Path.of("../docs/estimation.md")).stream()
                .filter(line -> line.startsWith(heading))
                .flatMap(line -> Pattern.compile("[, |]+").splitAsStream(line.substring(heading.length())))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
