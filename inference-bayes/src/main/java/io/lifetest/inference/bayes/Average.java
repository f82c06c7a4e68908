package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Draws;
import io.lifetest.inference.bayes.sampling.Run;
import io.lifetest.numerics.HeavyTail;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A posterior mean from draws.
 *
 * @param spread the posterior standard deviation
 * @param error the Monte Carlo standard error of the mean
 * @param infinite the weight of the draws that were not finite, which the rest leaves out
 * @param terms each draw's weighted distance from a typical value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Average(double mean, double spread, double error, double infinite, double[] terms) {
    /** Overwrites the values. */
    static Average of(Run run, double[] values) {
        Draws draws = run.draws();
        // Measuring from one of the values keeps a constant exactly constant.
        double origin = values[draws.resample(1)[0]];
        origin = Double.isFinite(origin) ? origin : 0;
        double sum = 0;
        double infinite = 0;
        for (int n = 0; n < values.length; n++) {
            if (Double.isFinite(values[n])) {
                sum += draws.weight(n) * (values[n] - origin);
            } else {
                infinite += draws.weight(n);
            }
        }
        double mean = origin + sum;
        double typical = origin;
        double[] terms = new double[values.length];
        Arrays.setAll(terms, n -> Double.isFinite(values[n]) ? draws.weight(n) * Math.abs(values[n] - typical) : 0);
        Arrays.setAll(values, n -> Double.isFinite(values[n]) ? values[n] - mean : 0);
        // Squares of very large or small values would leave the floating-point range.
        double size = Math.max(
                Double.MIN_NORMAL,
                IntStream.range(0, values.length)
                        .mapToDouble(n -> Math.sqrt(draws.weight(n)) * Math.abs(values[n]))
                        .max()
                        .orElseThrow());
        Arrays.setAll(values, n -> values[n] / size);

        double variance = IntStream.range(0, values.length)
                .mapToDouble(n -> draws.weight(n) * values[n] * values[n])
                .sum();
        return new Average(mean, size * Math.sqrt(variance), size * run.errorOfMean(values), infinite, terms);
    }

    boolean exists() {
        return infinite <= Marginal.NEGLIGIBLE && Double.isFinite(mean);
    }

    double relativeError() {
        return spread > 0 ? error / spread : 0;
    }

    HeavyTail tail() {
        return HeavyTail.of(terms);
    }
}
