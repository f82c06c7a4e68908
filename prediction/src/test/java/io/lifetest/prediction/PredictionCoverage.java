package io.lifetest.prediction;

import static io.lifetest.prediction.Forecasts.CATALOG;
import static io.lifetest.prediction.Forecasts.forecast;
import static io.lifetest.prediction.Forecasts.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the coverage table in docs/prediction.md. It takes minutes, so it runs only when named. */
class PredictionCoverage {
    private static final int TESTS = 600;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fwd(alpha=2, lambda=1)      | 10
            fwd(alpha=2, lambda=1)      | 25
            moee(alpha=2, lambda=1)     | 10
            moee(alpha=2, lambda=1)     | 25
            nh(alpha=1, lambda=1.5)     | 10
            nh(alpha=1, lambda=1.5)     | 25
            weibull(shape=1.5, scale=1) | 10
            weibull(shape=1.5, scale=1) | 25
            """)
    void measure(String model, int failures) {
        Law truth = CATALOG.model(model).law();
        TestPlan plan = CATALOG.plan("progressive-2(R=[" + (failures - 5) + ", 0^" + (failures - 2) + ", 5])");
        StringJoiner row = new StringJoiner(" | ", "| `" + model + "` | " + failures + " | ", " |");
        for (String predictor : List.of("plug-in", "calibrated(replicates=199)", "bayes")) {
            List<double[]> runs = Replicates.run(TESTS, 1, random -> {
                Sample sample = plan.simulate(truth, random);
                FitRequest request = request(truth.family().id())
                        .withSample(sample)
                        .withPlan(plan)
                        .withSeed(random.nextLong());
                List<Target> targets = List.of(
                        HazardTarget.withdrawn(sample.lastTime(), 1, 5),
                        HazardTarget.withdrawn(sample.lastTime(), 5, 5),
                        HazardTarget.order(5, 9));
                return forecast(predictor.equals("bayes") ? "bayes(precision=0.03)" : "ml", predictor, request, targets)
                        .predictions()
                        .stream()
                        .mapToDouble(prediction -> 100 * coverage(prediction, truth))
                        .toArray();
            });
            assertThat(runs).allSatisfy(run -> assertThat(run).hasSize(3));
            row.add(IntStream.range(0, 3)
                    .mapToObj(i ->
                            summary(runs.stream().mapToDouble(run -> run[i]).toArray()))
                    .collect(Collectors.joining(", ")));
        }
        System.out.println(row);
    }

    /** The exact chance under the truth has far less Monte Carlo error than one simulated outcome. */
    private static double coverage(Prediction prediction, Law truth) {
        HazardTarget target = (HazardTarget) prediction.target();
        ConditionalHazard conditionalHazard = ConditionalHazard.of(truth, target.after());
        double high = prediction.interval().high();
        return (Double.isFinite(conditionalHazard.hazardBy(high))
                        ? target.probability(conditionalHazard.hazardBy(high))
                        : 1)
                - target.probability(
                        conditionalHazard.hazardBy(prediction.interval().low()));
    }

    private static String summary(double[] values) {
        return String.format(
                Locale.ROOT,
                "%.1f (%.1f)",
                StatUtils.mean(values),
                Math.sqrt(StatUtils.variance(values) / values.length));
    }
}
