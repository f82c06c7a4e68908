package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static io.lifetest.inference.bayes.Posteriors.figure;
import static io.lifetest.inference.bayes.Posteriors.fit;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a gamma(a, b) prior, an exponential rate is gamma(a + failures, b + time on test). */
class ConjugateTest {
    private static final double SHAPE = 2 + 7;
    private static final double RATE = 3 + 7 / PUMPS.crudeRate();
    private static final GammaDistribution EXACT = GammaDistribution.of(SHAPE, 1 / RATE);
    private static final double SD = Math.sqrt(EXACT.getVariance());
    private static final FitRequest REQUEST =
            request("exponential", PUMPS, "reliability(2)").withPriors("rate=gamma(2, 3)");

    @ParameterizedTest
    @ValueSource(strings = {"bayes", "importance", "gibbs", "metropolis", "nuts"})
    void everySamplerGivesThePosteriorToItsStatedPrecision(String method) {
        Fit fit = fit(method, REQUEST);
        Estimate rate = fit.parameter("rate");
        assertThat(fit.warnings()).isEmpty();
        assertThat(figure(rate, "monteCarloError")).isLessThan(0.005 * SD);
        assertThat(rate.value().orElseThrow()).isCloseTo(EXACT.getMean(), within(4 * figure(rate, "monteCarloError")));
        assertThat(rate.standardError().orElseThrow()).isCloseTo(SD, withinPercentage(1.5));
        assertThat(EXACT.cumulativeProbability(rate.interval().orElseThrow().low()))
                .isCloseTo(0.025, within(0.003));
        assertThat(EXACT.cumulativeProbability(rate.interval().orElseThrow().high()))
                .isCloseTo(0.975, within(0.003));
        Estimate reliability = fit.quantities().get(0);
        assertThat(reliability.value().orElseThrow())
                .isCloseTo(Math.pow(RATE / (RATE + 2), SHAPE), within(4 * figure(reliability, "monteCarloError")));
    }

    @Test
    void eachLossGivesItsClosedForm() {
        assertThat(underLoss("linex(c=1.5)")).isCloseTo(SHAPE * Math.log1p(1.5 / RATE) / 1.5, within(0.002 * SD));
        assertThat(underLoss("linex(c=-1)")).isCloseTo(-SHAPE * Math.log1p(-1 / RATE), within(0.002 * SD));
        assertThat(underLoss("entropy(q=1)")).isCloseTo((SHAPE - 1) / RATE, within(0.002 * SD));
        assertThat(underLoss("absolute")).isCloseTo(EXACT.inverseCumulativeProbability(0.5), within(0.005 * SD));
    }

    @Test
    void theShortestIntervalHasEqualDensitiesAtItsEnds() {
        Interval hpd = fit("bayes", REQUEST.withInterval("hpd").withLevel(0.9))
                .parameter("rate")
                .interval()
                .orElseThrow();
        assertThat(EXACT.probability(hpd.low(), hpd.high())).isCloseTo(0.9, within(0.002));
        assertThat(EXACT.density(hpd.low())).isCloseTo(EXACT.density(hpd.high()), withinPercentage(8));
    }

    /** With the shape known and a flat prior, a Pareto threshold over the first failure is beta(n·shape + 1, 1). */
    @ParameterizedTest
    @ValueSource(strings = {"importance", "gibbs(draws=40000)", "nuts(draws=40000)"})
    void aThresholdEndsAtTheFirstFailure(String method) {
        Estimate threshold = fit(
                        method,
                        request("pareto(shape=2)", Sample.ofFailures(3, 4, 9))
                                .withPriors("threshold=flat")
                                .withInterval("hpd"))
                .parameter("threshold");
        assertThat(threshold.value().orElseThrow())
                .isCloseTo(3 * 7.0 / 8, within(4 * figure(threshold, "monteCarloError")));
        assertThat(threshold.interval().orElseThrow().high()).isBetween(2.995, 3.0);
    }

    /** With sigma known, a normal prior on the lognormal's mu gives a normal posterior, here N(−3/4, 1/4). */
    @Test
    void aRealParameterIsConjugateToo() {
        Estimate mu = fit(
                        "bayes",
                        request("lognormal(sigma=1)", Sample.ofFailures(Math.exp(-4), 1, 1))
                                .withPriors("mu=normal(1, 1)"))
                .parameter("mu");
        assertThat(mu.value().orElseThrow()).isCloseTo(-0.75, within(0.001));
        assertThat(mu.standardError().orElseThrow()).isCloseTo(0.5, within(0.001));
    }

    @Test
    void aTestWithNoFailureUpdatesTheUsersPrior() {
        FitRequest request = request("exponential", Sample.of(List.of(Observation.censored(5))));
        assertThat(fit("bayes", request.withPriors("rate=gamma(2, 3)"))
                        .parameter("rate")
                        .value()
                        .orElseThrow())
                .isCloseTo(0.25, within(0.001));
        assertThatThrownBy(() -> fit("bayes", request)).hasMessageContaining("no failure");
    }

    /** Over 100 seeds, a root mean square is known to about 7%. */
    @ParameterizedTest
    @ValueSource(strings = {"importance(draws=1024)", "metropolis(draws=2000, burn-in=400)", "nuts(draws=1000)"})
    void theReportedErrorIsTheActualOne(String method) {
        List<Estimate> runs = IntStream.range(0, 100)
                .mapToObj(seed -> fit(method, REQUEST.withSeed(seed)).parameter("rate"))
                .toList();
        double actual = runs.stream()
                .mapToDouble(run -> Math.pow(run.value().orElseThrow() - EXACT.getMean(), 2))
                .sum();
        double reported = runs.stream()
                .mapToDouble(run -> Math.pow(figure(run, "monteCarloError"), 2))
                .sum();
        assertThat(Math.sqrt(actual / reported)).isBetween(0.78, 1.22);
    }

    private static double underLoss(String loss) {
        return fit("bayes", REQUEST.withLoss(loss)).parameter("rate").value().orElseThrow();
    }
}
