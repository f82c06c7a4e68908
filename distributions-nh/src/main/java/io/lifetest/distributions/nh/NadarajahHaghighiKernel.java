package io.lifetest.distributions.nh;

import static io.lifetest.distributions.nh.NadarajahHaghighi.ALPHA;
import static io.lifetest.distributions.nh.NadarajahHaghighi.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;

/** With L = log(1 + λx) and g = αL: log h = log(αλ) + g − L, and H = exp(g) − 1. */
final class NadarajahHaghighiKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double[] times;
    private final double[] failures;
    private final double[] exits;

    NadarajahHaghighiKernel(double[] times, double[] failures, double[] exits) {
        this.times = times;
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(4, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] scaled = work[0];
        double[] logBase = work[1];
        double[] g = work[2];
        double[] cumulative = work[3];
        int n = times.length;
        double lambda = p[LAMBDA];
        for (int i = 0; i < n; i++) {
            scaled[i] = lambda * times[i];
        }
        ArrayMath.log1p(scaled, logBase, n);
        for (int i = 0; i < n; i++) {
            if (scaled[i] == Double.POSITIVE_INFINITY) {
                logBase[i] = LogSpace.log1pProduct(lambda, times[i]);
            }
            g[i] = p[ALPHA] * logBase[i];
        }
        ArrayMath.expm1(g, cumulative, n);
        double logInitialHazard = Math.log(p[ALPHA]) + Math.log(lambda);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += failures[i] * (logInitialHazard + g[i] - logBase[i]) - exits[i] * cumulative[i];
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(4, exits.length);
        double value = value(p, work);
        double[] scaled = work[0];
        double[] g = work[2];
        double[] cumulative = work[3];
        double alpha = p[ALPHA];
        double byAlpha = 0;
        double byLambda = 0;
        double byAlphaTwice = 0;
        double byBoth = 0;
        double byLambdaTwice = 0;
        for (int i = 0; i < times.length; i++) {
            double inverseBase = 1 / (1 + scaled[i]);
            double share = scaled[i] > 1e16 ? 1 : scaled[i] * inverseBase;
            double gByLambda = alpha * share;
            double expected = exits[i] * (1 + cumulative[i]);
            double residual = failures[i] - expected;
            byAlpha += failures[i] + residual * g[i];
            byLambda += failures[i] * inverseBase + residual * gByLambda;
            byAlphaTwice += (residual - expected * g[i]) * g[i];
            byBoth += (residual - expected * g[i]) * gByLambda;
            byLambdaTwice +=
                    (residual * gByLambda - failures[i] * share) * inverseBase - expected * gByLambda * gByLambda;
        }
        gradient[ALPHA] += byAlpha;
        gradient[LAMBDA] += byLambda;
        hessian[ALPHA][ALPHA] += byAlphaTwice;
        hessian[LAMBDA][ALPHA] += byBoth;
        hessian[LAMBDA][LAMBDA] += byLambdaTwice;
        return value;
    }
}
