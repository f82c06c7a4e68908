package io.lifetest.prediction;

import static io.lifetest.prediction.Forecasts.CATALOG;
import static io.lifetest.prediction.Forecasts.PLAN;
import static io.lifetest.prediction.Forecasts.PUMPS;
import static io.lifetest.prediction.Forecasts.TIME_ON_TEST;
import static io.lifetest.prediction.Forecasts.forecast;
import static io.lifetest.prediction.Forecasts.plugIn;
import static io.lifetest.prediction.Forecasts.predict;
import static io.lifetest.prediction.Forecasts.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Target;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsAndRunningTestsTest {
    /** Two cohorts with one chance make one binomial (Commons Statistics). */
    @ParameterizedTest
    @CsvSource({"10, 0.3", "2000, 0.05", "900, 0.5", "100000, 1e-4", "1000000, 0.4", "6, 1", "6, 0"})
    void aSumOfBinomialsMatchesTheBinomial(int units, double chance) {
        BinomialSum sum = new BinomialSum(new long[] {units / 3, units - units / 3}, new double[] {chance, chance});
        BinomialDistribution exact = BinomialDistribution.of(units, chance);
        for (double probability : new double[] {0.001, 0.3, 0.975}) {
            int count = exact.inverseCumulativeProbability(probability);
            assertThat(sum.cdf(count))
                    .isCloseTo(exact.cumulativeProbability(count), within(exact.getVariance() > 200 ? 1e-4 : 1e-12));
        }
    }

    @Test
    void aCountAddsEachSurvivorsOwnChance() {
        Target count = Catalog.load()
                .question("failures(by=1)")
                .pose(PUMPS, Optional.empty())
                .targets()
                .get(0);
        double expected = PUMPS.observations().stream()
                .filter(row -> !row.isFailure() && row.lower() < 1)
                .mapToDouble(row -> -row.weight() * Math.expm1(row.lower() * row.lower() - 1))
                .sum();
        assertThat(count.of()).hasValue(8);
        assertThat(plugIn("weibull(shape=2, scale=1)", count).mean().orElseThrow())
                .isCloseTo(expected, within(1e-12));
    }

    /** Rare failures among many units are Poisson, and over a gamma posterior negative binomial. */
    @Test
    void aBayesCountIsNegativeBinomial() {
        Target count = new CountTarget(List.of(new CountTarget.Cohort(0, 1e-6, 20_000_000)));
        Interval interval = predict("bayes", "bayes", request("exponential").withPriors("rate=gamma(2, 3)"), count)
                .interval();
        PascalDistribution exact = PascalDistribution.of(9, (3 + TIME_ON_TEST) / (23 + TIME_ON_TEST));
        assertThat(interval.low()).isCloseTo(exact.inverseCumulativeProbability(0.025), within(1.0));
        assertThat(interval.high()).isCloseTo(exact.inverseCumulativeProbability(0.975), within(1.0));
    }

    /** After five failures, 6 units are on test, and 3 after the next. The means have errors of under 0.003. */
    @Test
    void theRestOfAProgressiveTestFollowsItsPlan() {
        List<Prediction> rest = remaining("remaining(now=0.7)", PLAN, 0.062, 0.101, 0.273, 0.402, 0.605);
        assertThat(rest)
                .extracting(prediction -> prediction.target().kind())
                .containsExactly("failure", "failure", "end");
        assertThat(rest.get(0).mean().orElseThrow()).isCloseTo(0.7 + 1.0 / 6, within(0.005));
        assertThat(rest.get(2).mean().orElseThrow()).isCloseTo(0.7 + 1.0 / 6 + 1.0 / 3, within(0.01));
        assertThat(rest.get(2).median()).isEqualTo(rest.get(1).median());
        assertThat(rest.get(2).target().tailPower()).isEqualTo(3);
    }

    @Test
    void aFailureMayNotComeBeforeAFixedEnd() {
        List<Prediction> rest = remaining("remaining", CATALOG.plan("type-1(n=3, T=1)"), 0.5);
        assertThat(rest.get(0).chance()).isCloseTo(-Math.expm1(-1), within(0.012));
        assertThat(rest.get(1).chance()).isCloseTo(Math.pow(Math.expm1(-0.5), 2), within(0.009));
        assertThat(rest.get(1).median()).isInfinite();
        assertThat(rest.get(1).mean()).isEmpty();
        assertThat(rest.get(2).interval().high()).isEqualTo(1);
    }

    private static List<Prediction> remaining(String question, TestPlan plan, double... failures) {
        Question.Posed posed = Catalog.load().question(question).pose(Sample.ofFailures(failures), Optional.of(plan));
        return forecast(
                        "ml",
                        "plug-in",
                        FitRequest.of(CATALOG.model("exponential(rate=1)"), posed.sample()),
                        posed.targets())
                .predictions();
    }
}
