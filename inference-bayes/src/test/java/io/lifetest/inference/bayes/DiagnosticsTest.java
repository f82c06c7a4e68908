package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static io.lifetest.inference.bayes.Posteriors.codes;
import static io.lifetest.inference.bayes.Posteriors.fit;
import static io.lifetest.inference.bayes.Posteriors.quickly;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"importance(draws=4000)", "gibbs(draws=4000)", "metropolis(draws=4000)", "nuts(draws=4000)"})
    void oneSeedGivesOneResultAtAnyThreadCount(String method) throws Exception {
        Callable<Double> estimate = () ->
                fit(method, request("mop", PUMPS)).parameter("theta").value().orElseThrow();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertThat(pool.submit(estimate).get()).isEqualTo(estimate.call());
            pool.shutdown();
        }
        assertThat(fit(method, request("mop", PUMPS).withSeed(2))
                        .parameter("theta")
                        .value()
                        .orElseThrow())
                .isNotEqualTo(estimate.call());
    }

    @Test
    void aShortChainIsCalledShort() {
        Fit fit = fit("metropolis(draws=200, burn-in=100)", request("nh", PUMPS));
        assertThat(codes(fit)).contains("few-effective-draws", "chains-disagree");
    }

    /** One unit of time with one failure turns a gamma(1, 1) prior into a gamma(2, 2), whose mean is 1. */
    @Test
    void aPrecisionOutOfReachKeepsTheImportanceDrawsAndSaysSo() {
        Fit fit = fit(
                "bayes(precision=1e-9)",
                request("exponential", Sample.ofFailures(1)).withPriors("rate=gamma(1, 1)"));
        assertThat(codes(fit)).contains("imprecise");
        assertThat(fit.diagnostics()).anyMatch(figure -> figure.key().equals("paretoK"));
        assertThat(fit.parameter("rate").value().orElseThrow()).isCloseTo(1, within(1e-4));
    }

    @Test
    void drawsCountsThoseKeptOverAllChains() {
        Draws draws = fit("gibbs(draws=3000, chains=3)", request("fwd", PUMPS))
                .draws()
                .orElseThrow();
        assertThat(draws.size()).isEqualTo(3000);
        assertThat(draws.chains()).isEqualTo(3);
    }

    /** A Pareto shape below 1 has no mean, and E exp(c·rate) is infinite once c passes the gamma's rate. */
    @Test
    void anAverageThatDoesNotExistIsNotShown() {
        FitRequest pareto = request("pareto", Sample.ofFailures(1, 1.2, 1.5, 2, 3), "mean");
        assertThat(quickly(pareto).quantities().get(0).value()).isEmpty();
        assertThat(codes(quickly(pareto))).contains("infinite-mean");
        assertThat(quickly(pareto.withLoss("absolute")).quantities().get(0).value())
                .isPresent();

        Fit tilted = quickly(
                request("exponential", PUMPS).withPriors("rate=gamma(1, 1)").withLoss("linex(c=-15)"));
        assertThat(tilted.parameter("rate").value()).isEmpty();
        assertThat(codes(tilted)).contains("infinite-mean");
    }

    @Test
    void anEstimateThatLeansOnTheDefaultPriorSaysSo() {
        assertThat(codes(quickly(request("nh", PUMPS)))).contains("prior-sensitive", "estimates-off-ridge");
        assertThat(codes(quickly(request("weibull", PUMPS)))).isEmpty();
    }
}
