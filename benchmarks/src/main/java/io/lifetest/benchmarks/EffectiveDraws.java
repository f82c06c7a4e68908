package io.lifetest.benchmarks;

import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures what a Bayes fit's draws are worth from their scatter over seeds, since quasi-random points have no
 * autocorrelation to go by. It prints the seconds for one whole fit at the default precision, and the number of independent draws that would
 * place the worse mean, and the worst of the 5% tails, as well.
 */
public final class EffectiveDraws {
    private static final int SEEDS = 400;

    private EffectiveDraws() {}

    /** Takes the model, the file of failure times, the scheme, the priors and perhaps the precision. */
    public static void main(String[] arguments) throws IOException {
        FitRequest plain = request(arguments[0], arguments[2], Work.column(Path.of(arguments[1]), 0), arguments[3]);
        FitRequest request = arguments.length > 4 ? plain.withPrecision(Double.parseDouble(arguments[4])) : plain;
        FitMethod bayes = Work.CATALOG.method("bayes");
        LongFunction<Fit> fit = seed -> bayes.fit(request.withSeed(seed));
        Fit reference = bayes.fit(request.withLevel(0.9).withPrecision(0.001));
        List<Draws> runs = LongStream.range(0, SEEDS)
                .mapToObj(seed -> fit.apply(seed).draws().orElseThrow())
                .toList();
        double means = Double.POSITIVE_INFINITY;
        double tails = Double.POSITIVE_INFINITY;
        for (int i = 0; i < reference.parameters().size(); i++) {
            Estimate estimate = reference.parameters().get(i);
            Interval cuts = estimate.interval().orElseThrow();
            means = Math.min(means, Math.pow(estimate.standardError().orElseThrow(), 2) / scatter(runs, i, x -> x));
            for (double cut : List.of(cuts.low(), cuts.high())) {
                tails = Math.min(tails, 0.05 * 0.95 / scatter(runs, i, x -> x <= cut ? 1 : 0));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "seconds %g%nmeans %g%ntails %g%nfirst %g%n",
                arguments.length > 4 ? 0 : secondsFor(fit),
                means,
                tails,
                reference.parameters().get(0).value().orElseThrow());
    }

    /** Gives the best of several rounds, by when the code is compiled. */
    private static double secondsFor(LongFunction<Fit> fit) {
        double seconds = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 4; round++) {
            long start = System.nanoTime();
            long count = 0;
            while (System.nanoTime() - start < 3e9) {
                Objects.requireNonNull(fit.apply(count++));
            }
            seconds = Math.min(seconds, (double) (System.nanoTime() - start) / 1e9 / (double) count);
        }
        return seconds;
    }

    private static FitRequest request(String model, String scheme, double[] times, String priors) {
        return FitRequest.of(
                        Work.CATALOG.model(model), Work.CATALOG.plan(scheme).sample(times))
                .withPriors(priors);
    }

    /** Returns the variance over runs of the posterior mean of a function of one parameter. */
    private static double scatter(List<Draws> runs, int parameter, DoubleUnaryOperator function) {
        return StatUtils.variance(runs.stream()
                .mapToDouble(draws -> IntStream.range(0, draws.size())
                        .mapToDouble(n -> draws.weight(n) * function.applyAsDouble(draws.value(n, parameter)))
                        .sum())
                .toArray());
    }
}
