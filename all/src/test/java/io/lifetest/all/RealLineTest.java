package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Prediction;
import io.lifetest.assessment.GoodnessOfFit;
import io.lifetest.data.DataFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A family on the whole line, fitted to logarithms, must say all that its twin says of the times themselves. */
class RealLineTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[1, 0, 2, 1, 0, 2])");

    /** One withdrawal is at a logarithm of exactly 0. */
    private static final double[] TIMES = {0.06, 0.3, 0.5, 1, 1.7, 2.5};

    private static final List<Quantity> QUANTITIES = List.of(CATALOG.quantity("quantile(0.1)"));

    @ParameterizedTest
    @CsvSource({
        "weibull, sev, ml, profile",
        "lognormal, normal, em, profile",
        "loglogistic, logistic, mps, log-wald",
        "frechet, gumbel, ml, bootstrap(replicates=79)"
    })
    void aQuantileAndItsInterval(String ofTimes, String ofLogs, String method, String interval) {
        assertSameQuantile(
                method,
                request(ofTimes, TIMES).withInterval(interval),
                request(ofLogs, logs()).withInterval(interval));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void leftCensoringAndAnIntervalFromZeroStayApart(String method, @TempDir Path folder) throws IOException {
        Sample logs = DataFile.at(Files.writeString(
                        folder.resolve("logs.csv"), "lower,upper\n,-1\nNA,1\n0,2\n-2,0\n0,\n1.5,1.5\n"))
                .read()
                .asRecorded(CATALOG)
                .sample();
        Sample times = Sample.of(List.of(
                Observation.between(0, Math.exp(-1)),
                Observation.between(0, Math.E),
                Observation.between(1, Math.exp(2)),
                Observation.between(Math.exp(-2), 1),
                Observation.censored(1),
                Observation.failure(Math.exp(1.5))));
        assertSameQuantile(
                method, FitRequest.of(CATALOG.model("weibull"), times), FitRequest.of(CATALOG.model("sev"), logs));
    }

    @ParameterizedTest
    @CsvSource({
        "plug-in, censored",
        "plug-in, order(n=3)",
        "calibrated(replicates=40), censored",
        "calibrated(replicates=40), record(2)"
    })
    void predictions(String predictor, String question) {
        assertThat(predict("sev", logs(), predictor, question))
                .isNotEmpty()
                .zipSatisfy(predict("weibull", TIMES, predictor, question), (log, time) -> {
                    assertThat(log.median()).isCloseTo(Math.log(time.median()), within(1e-3));
                    assertThat(log.interval().low())
                            .isCloseTo(Math.log(time.interval().low()), within(1e-3));
                });
    }

    @Test
    void theDistancesOfAFit() {
        FitMethod ml = CATALOG.method("ml");
        assertThat(GoodnessOfFit.of(ml.fit(request("normal", logs())), ml, 0)
                        .andersonDarling()
                        .value())
                .isCloseTo(
                        GoodnessOfFit.of(ml.fit(request("lognormal", TIMES)), ml, 0)
                                .andersonDarling()
                                .value(),
                        within(1e-6));
    }

    /** A Gumbel's mean is mu + 0.5772 sigma. */
    @Test
    void aMeanByQuadrature() {
        assertThat(CATALOG.model("cdf: exp(-exp(-(x + 5)/2)); x real").law().mean())
                .isCloseTo(-5 + 2 * 0.5772156649, within(1e-8));
    }

    @Test
    void aFamilyOfPositiveTimesRefusesEvenACensoredNegativeOne() {
        Sample sample = Sample.of(List.of(Observation.failure(1), Observation.censored(-1)));
        assertThatThrownBy(() -> CATALOG.method("ml").fit(FitRequest.of(CATALOG.model("exponential"), sample)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-1 is negative");
        assertThatThrownBy(() -> request("weibull", TIMES).withQuantities(List.of(CATALOG.quantity("reliability(-1)"))))
                .hasMessageContaining("positive");
    }

    private static void assertSameQuantile(String method, FitRequest ofTimes, FitRequest ofLogs) {
        Estimate time = CATALOG.method(method)
                .fit(ofTimes.withQuantities(QUANTITIES))
                .quantities()
                .get(0);
        Estimate log = CATALOG.method(method)
                .fit(ofLogs.withQuantities(QUANTITIES))
                .quantities()
                .get(0);
        assertThat(log.value().orElseThrow())
                .isNegative()
                .isCloseTo(Math.log(time.value().orElseThrow()), within(1e-4));
        assertThat(log.interval().orElseThrow().low())
                .isCloseTo(Math.log(time.interval().orElseThrow().low()), within(1e-3));
        assertThat(log.interval().orElseThrow().high())
                .isCloseTo(Math.log(time.interval().orElseThrow().high()), within(1e-3));
    }

    private static List<Prediction> predict(String model, double[] times, String predictor, String question) {
        FitMethod ml = CATALOG.method("ml");
        FitRequest request = request(model, times);
        return CATALOG.predictor(predictor)
                .predict(
                        ml.fit(request),
                        ml,
                        CATALOG.question(question)
                                .pose(request.sample(), request.plan())
                                .targets())
                .predictions();
    }

    private static FitRequest request(String model, double[] times) {
        return FitRequest.of(CATALOG.model(model), PLAN.sample(times)).withPlan(PLAN);
    }

    private static double[] logs() {
        return Arrays.stream(TIMES).map(Math::log).toArray();
    }
}
