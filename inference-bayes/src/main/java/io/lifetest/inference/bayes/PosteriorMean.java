package io.lifetest.inference.bayes;

import io.lifetest.inference.bayes.sampling.SamplerRun;
import io.lifetest.inference.bayes.sampling.Trace;
import io.lifetest.numerics.HeavyTail;

/**
 * A posterior mean from draws.
 *
 * @param spread the posterior standard deviation
 * @param error the Monte Carlo standard error of the mean
 * @param infinite the weight of the draws that were not finite, which the rest leaves out
 * @param terms each draw's weighted distance from a typical value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PosteriorMean(double mean, double spread, double error, double infinite, double[] terms) {
    /**
     * Overwrites the values.
     *
     * @param typical one of the values; measuring from it keeps a constant exactly constant
     */
    static PosteriorMean of(SamplerRun run, double[] values, double typical) {
        Trace draws = run.draws();
        double origin = Double.isFinite(typical) ? typical : 0;
        double[] terms = new double[values.length];
        double shift = 0;
        double infinite = 0;
        double size = Double.MIN_NORMAL;
        for (int n = 0; n < values.length; n++) {
            if (Double.isFinite(values[n])) {
                double term = draws.weight(n) * (values[n] - origin);
                shift += term;
                terms[n] = Math.abs(term);
                size += terms[n];
            } else {
                infinite += draws.weight(n);
            }
        }
        // Squares of very large or small values would leave the floating-point range.
        double shrink = 1 / size;
        double variance = 0;
        for (int n = 0; n < values.length; n++) {
            values[n] = Double.isFinite(values[n]) ? (values[n] - origin - shift) * shrink : 0;
            variance += draws.weight(n) * values[n] * values[n];
        }
        return new PosteriorMean(
                origin + shift, size * Math.sqrt(variance), size * run.errorOfMean(values), infinite, terms);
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
