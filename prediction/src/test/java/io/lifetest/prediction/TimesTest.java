package io.lifetest.prediction;

import static io.lifetest.prediction.Forecasts.CATALOG;
import static io.lifetest.prediction.Forecasts.PUMPS;
import static io.lifetest.prediction.Forecasts.TIME_ON_TEST;
import static io.lifetest.prediction.Forecasts.codes;
import static io.lifetest.prediction.Forecasts.forecast;
import static io.lifetest.prediction.Forecasts.plugIn;
import static io.lifetest.prediction.Forecasts.predict;
import static io.lifetest.prediction.Forecasts.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    /** An exponential order statistic has mean Σ 1/(r − i), and its cdf at it is beta (Commons Statistics). */
    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 5, 3", "5000, 10000, 0", "10000, 10000, 900", "1, 1000000000, 0"})
    void plugInMatchesExponentialOrderStatistics(int rank, int of, double after) {
        Prediction prediction = plugIn("exponential(rate=1)", HazardTarget.withdrawn(after, rank, of));
        BetaDistribution beta = BetaDistribution.of(rank, of - rank + 1);
        assertThat(prediction.mean().orElseThrow() - after)
                .isCloseTo(
                        IntStream.range(0, rank)
                                .mapToDouble(i -> 1.0 / (of - i))
                                .sum(),
                        withinPercentage(1e-5));
        assertThat(beta.cumulativeProbability(-Math.expm1(after - prediction.median())))
                .isCloseTo(0.5, within(1e-8));
        assertThat(beta.cumulativeProbability(
                        -Math.expm1(after - prediction.interval().high())))
                .isCloseTo(0.975, within(1e-8));
    }

    /** The l-th Pareto record has mean (a/(a − 1))ˡ times the threshold, however close the shape a is to 1. */
    @ParameterizedTest
    @CsvSource({"3, 1", "3, 4", "1.05, 2", "1.001, 1"})
    void aHeavyTailsMeanIsExact(double shape, int rank) {
        assertThat(plugIn("pareto(shape=" + shape + ", threshold=0.05)", HazardTarget.record(rank))
                        .mean()
                        .orElseThrow())
                .isCloseTo(0.05 * Math.pow(shape / (shape - 1), rank), withinPercentage(0.01));
    }

    /** The s-th of r has a mean only if a(r − s + 1) > 1. */
    @Test
    void aMeanThatDoesNotExistIsAbsent() {
        Forecast forecast = forecast(
                "ml",
                "plug-in",
                request("pareto(shape=0.5)"),
                List.of(HazardTarget.order(3, 5), HazardTarget.order(4, 5)));
        assertThat(forecast.predictions())
                .extracting(prediction -> prediction.mean().isPresent())
                .containsExactly(true, false);
        assertThat(codes(forecast)).contains("infinite-mean");
    }

    /** As alpha → 0, moee tends to S = 1/(1 + cx), which has no mean although every law on the way has. */
    @Test
    void aBoundaryFitPredictsButClaimsNoMeanThatItsLimitLacks() {
        FitRequest censored = FitRequest.of(
                CATALOG.model("moee"), CATALOG.plan("type-1(n=8, T=1e5)").sample(0.01, 0.05, 0.2, 1, 4, 30, 900));
        assertThat(CATALOG.method("ml").fit(censored).status()).isEqualTo(Fit.Status.BOUNDARY);
        Forecast forecast =
                forecast("ml", "plug-in", censored, List.of(HazardTarget.order(1, 3), HazardTarget.order(3, 3)));
        assertThat(forecast.predictions())
                .extracting(prediction -> prediction.mean().isPresent())
                .containsExactly(true, false);
        assertThat(forecast.predictions().get(1).interval().high()).isFinite();
    }

    /** Under a gamma(a, b) posterior the wait for the first of r is Lomax with shape a and scale b/r. */
    @ParameterizedTest
    @ValueSource(strings = {"bayes", "gibbs"})
    void bayesMatchesTheConjugatePredictive(String method) {
        FitRequest request = request("exponential").withPriors("rate=gamma(2, 3)");
        double scale = (3 + TIME_ON_TEST) / 4;
        Prediction prediction = predict(method, "bayes", request, HazardTarget.withdrawn(1, 1, 4));
        assertThat(prediction.mean().orElseThrow() - 1).isCloseTo(scale / 8, withinPercentage(0.5));
        assertThat(prediction.interval().high() - 1)
                .isCloseTo(scale * (Math.pow(0.025, -1.0 / 9) - 1), withinPercentage(0.7));
        Interval shortest = predict(method, "bayes(interval=hpd)", request, HazardTarget.withdrawn(1, 1, 4))
                .interval();
        assertThat(shortest.low()).isEqualTo(1);
        assertThat(shortest.high() - 1).isCloseTo(scale * (Math.pow(0.05, -1.0 / 9) - 1), withinPercentage(0.7));
    }

    /** With one failure and a gamma(0, 0) prior the predictive is Lomax with shape 1, though every draw has a mean. */
    @Test
    void aBayesMeanThatAFewDrawsDominateIsFlagged() {
        FitRequest request = FitRequest.of(CATALOG.model("exponential"), Sample.ofFailures(1))
                .withPriors("rate=gamma(0, 0)");
        assertThat(codes(forecast("bayes", "bayes", request, List.of(HazardTarget.order(1, 1)))))
                .containsExactly("unstable-mean");
    }

    /** The l-th exponential record over l, times the estimated rate, is F with 2l and 2m degrees of freedom. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5000})
    void calibrationReproducesTheExactPivot(int rank) {
        Interval interval = predict(
                        "ml", "calibrated(replicates=9999)", request("exponential"), HazardTarget.record(rank))
                .interval();
        FDistribution pivot = FDistribution.of(2 * rank, 14);
        assertThat(pivot.cumulativeProbability(interval.low() * PUMPS.crudeRate() / rank))
                .isCloseTo(0.025, within(0.005));
        assertThat(pivot.cumulativeProbability(interval.high() * PUMPS.crudeRate() / rank))
                .isCloseTo(0.975, within(0.005));
    }

    /** By symmetry, the first of 17 new units precedes the first of the 17 tested with probability ½. */
    @Test
    void calibrationReachesBeforeAnEstimatedThreshold() {
        Prediction prediction = predict("ml", "calibrated", request("pareto"), HazardTarget.order(1, 17));
        assertThat(prediction.median()).isCloseTo(0.062, withinPercentage(3));
        assertThat(prediction.interval().low()).isStrictlyBetween(0.0, 0.05);
    }

    /** Kaminsky and Rhodin (1985): the wait is T/(m + 1) times log(r/(r − s + 1)), which is 0 for the first. */
    @ParameterizedTest
    @CsvSource({"1, 3", "2, 2", "4, 9"})
    void theLikelihoodPredictorMatchesItsExponentialForm(int rank, int of) {
        assertThat(predict("ml", "likelihood", request("exponential"), HazardTarget.withdrawn(1.06, rank, of))
                        .likeliest()
                        .orElseThrow())
                .isCloseTo(1.06 + TIME_ON_TEST / 8 * Math.log(of / (of - rank + 1.0)), within(1e-6));
    }

    /** The exponential, which is nh with alpha = 1, fits these data nearly as well as the light-tailed limit does. */
    @Test
    void calibrationAtABoundaryAllowsForLawsBackAlongTheRidge() {
        Target last = HazardTarget.withdrawn(1.06, 2, 2);
        assertThat(predict("ml", "calibrated(replicates=99)", request("nh"), last)
                        .interval()
                        .high())
                .isGreaterThan(plugIn("exponential", last).interval().high());
    }

    @Test
    void theBayesPredictorNeedsDraws() {
        assertThatThrownBy(() -> predict("ml", "bayes", request("fwd"), HazardTarget.record(1)))
                .hasMessageContaining("the option method = \"bayes\"");
    }
}
