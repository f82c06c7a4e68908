package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.predict.Target;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataFile;
import io.lifetest.data.ReadingOptions;
import io.lifetest.plans.Bootstrap;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldDataTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final FitMethod ML = CATALOG.method("ml");
    /** The Nevada-format example of Weibull++. */
    private static final String SHIPMENTS =
            "Month,Shipments,July,August,September\nJune,100,3,3,5\nJuly,140,-,2,4\nAugust,150,-,-,4";

    /** The estimates are survreg's, and the means are the survivors times pweibull's conditional chances. */
    @Test
    void aWarrantyTableIsFittedAndForecast() {
        Sample sample = DataFile.from(new ByteArrayInputStream(SHIPMENTS.getBytes(StandardCharsets.UTF_8)), "table")
                .read(ReadingOptions.defaults().withLayout("warranty(ages=exact)"))
                .sample();
        Fit fit = ML.fit(FitRequest.of(CATALOG.model("weibull"), sample));
        List<Target> targets = CATALOG.question("returns(periods=2)")
                .pose(sample, Optional.empty())
                .targets();
        double[] means = CATALOG.predictor("plug-in").predict(fit, ML, targets).predictions().stream()
                .mapToDouble(prediction -> prediction.mean().orElseThrow())
                .toArray();

        assertThat(fit.law().orElseThrow().values()).containsExactly(new double[] {2.492775, 6.695053}, within(1e-5));
        assertThat(means).containsExactly(new double[] {28.5923, 42.1865, 70.7788}, within(1e-3));
    }

    /** A fleet of n has a mean of n·F(t) returns, here with a binomial spread of 200. */
    @Test
    void aLargeFleetIsSimulatedAsCounts() {
        Sample fleet = Sample.of(List.of(
                Observation.between(0, 1).times(20_000),
                Observation.between(1, 2).times(30_000),
                Observation.censored(2).times(1_950_000)));
        Law law = CATALOG.model("exponential(rate=0.01)").law();
        Sample again =
                Bootstrap.parametric(fleet, Optional.empty()).orElseThrow().simulate(law, new SplittableRandom(1));

        assertThat(again.units()).isEqualTo(2e6);
        assertThat(again.failures()).isCloseTo(2e6 * law.cdf(2), within(800.0));
        assertThat(again.observations()).hasSize(3);
    }

    /** From R's optim on dweibull less pweibull at each cut-off. */
    @Test
    void cutOffsAreFittedAndRefusedByMethodsThatWouldIgnoreThem() {
        Sample sample = DataFile.at(Path.of("../examples/valves-failed.csv"))
                .read(ReadingOptions.defaults().withLayout("failures-only").withAsOf("2025-06-30"))
                .sample();
        FitRequest request = FitRequest.of(CATALOG.model("weibull"), sample);
        Fit fit = ML.fit(request);

        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-159.12530209, within(1e-7));
        assertThat(fit.parameter("shape").value().orElseThrow()).isCloseTo(2.517233, within(1e-5));
        assertThat(fit.warnings()).isEmpty();
        assertThatThrownBy(() -> CATALOG.method("mps").fit(request)).hasMessageContaining("cut-offs");
    }

    @Test
    void failuresThatCrowdTheirCutOffsCannotBoundTheScale() {
        Sample sample = Sample.of(DoubleStream.of(4, 6, 7, 8, 9, 9.5)
                .mapToObj(time -> Observation.failure(time).cutOffAt(10))
                .toList());

        assertThat(ML.fit(FitRequest.of(CATALOG.model("weibull"), sample).withInterval("wald"))
                        .warnings())
                .extracting(Warning::code)
                .contains("cutoff-unbounded");
    }

    /** The replacement is the worked example of optimal_replacement_time in the manual of Python's reliability; the rest are closed forms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull(shape=2.5, scale=1000) | replacement-age(1, 5)  | 493.05       | 0.005
            weibull(shape=2.5, scale=1000) | replacement-cost(1, 5) | 0.0035       | 0.00005
            exponential(rate=0.1)          | replacement-age(1, 5)  | Infinity     | 0
            exponential(rate=0.1)          | replacement-cost(1, 5) | 0.5          | 1e-12
            pareto(shape=3, threshold=2)   | replacement-age(1, 5)  | 2            | 1e-9
            exponential(rate=1)            | B50                    | 0.6931471806 | 1e-9
            exponential(rate=1)            | b0.1                   | 0.0010005003 | 1e-9
            weibull(shape=2, scale=10)     | mission(2, age=4)      | 0.8187307531 | 1e-9
            """)
    void theEngineersQuantities(String law, String quantity, double expected, double tolerance) {
        assertThat(CATALOG.quantity(quantity).valueFor(CATALOG.model(law).law()))
                .isCloseTo(expected, within(tolerance));
    }

    @Test
    void aLimitPastTheRangeOfDoublesStillNests() {
        Sample sample = DataFile.at(Path.of("../examples/carbon.csv")).read().sample();
        List<FitRequest> requests = Stream.of("lognormal", "generalised-gamma")
                .map(model -> FitRequest.of(CATALOG.model(model), sample))
                .toList();

        assertThat(Comparison.of(requests, ML, 0).likelihoodRatios()).hasSize(1);
    }
}
