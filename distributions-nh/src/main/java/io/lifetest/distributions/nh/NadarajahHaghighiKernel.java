package io.lifetest.distributions.nh;

import static io.lifetest.distributions.nh.NadarajahHaghighi.ALPHA;
import static io.lifetest.distributions.nh.NadarajahHaghighi.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.LogSpace;

/** With L = log(1 + λx) and g = αL: log h = log(αλ) + g − L, and H = exp(g) − 1. */
final class NadarajahHaghighiKernel implements BatchLikelihood.Kernel {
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
        double logInitialHazard = Math.log(p[ALPHA]) + Math.log(p[LAMBDA]);
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            double logBase = LogSpace.log1pProduct(p[LAMBDA], times[i]);
            double g = p[ALPHA] * logBase;
            sum += failures[i] * (logInitialHazard + g - logBase) - exits[i] * Math.expm1(g);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        for (int i = 0; i < times.length; i++) {
            double g = p[ALPHA] * LogSpace.log1pProduct(p[LAMBDA], times[i]);
            double inverseBase = 1 / (1 + p[LAMBDA] * times[i]);
            double share = 1 / (1 + 1 / (p[LAMBDA] * times[i]));
            double gByLambda = p[ALPHA] * share;
            double expected = exits[i] * Math.exp(g);
            double residual = failures[i] - expected;
            gradient[ALPHA] += failures[i] + residual * g;
            gradient[LAMBDA] += failures[i] * inverseBase + residual * gByLambda;
            hessian[ALPHA][ALPHA] += (residual - expected * g) * g;
            hessian[LAMBDA][ALPHA] += (residual - expected * g) * gByLambda;
            hessian[LAMBDA][LAMBDA] +=
                    (residual * gByLambda - failures[i] * share) * inverseBase - expected * gByLambda * gByLambda;
        }
        return value(p);
    }
}
