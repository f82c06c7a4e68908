package io.lifetest.distributions.fwd;

import static io.lifetest.distributions.fwd.FlexibleWeibull.ALPHA;
import static io.lifetest.distributions.fwd.FlexibleWeibull.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;

/** With a = αx and b = λ/x: log h = log((a + b)/x) + a − b, and H = exp(a − b). */
final class FlexibleWeibullKernel implements BatchLikelihood.Kernel {
    private final double[] times;
    private final double[] failures;
    private final double[] exits;

    FlexibleWeibullKernel(double[] times, double[] failures, double[] exits) {
        this.times = times;
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            double a = p[ALPHA] * times[i];
            double b = p[LAMBDA] / times[i];
            sum += failures[i] * (Math.log((a + b) / times[i]) + a - b) - exits[i] * Math.exp(a - b);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        for (int i = 0; i < times.length; i++) {
            double a = p[ALPHA] * times[i];
            double b = p[LAMBDA] / times[i];
            double shareA = a / (a + b);
            double shareB = b / (a + b);
            double expected = exits[i] * Math.exp(a - b);
            double residual = failures[i] - expected;
            double mixing = failures[i] * shareA * shareB;
            gradient[ALPHA] += failures[i] * shareA + residual * a;
            gradient[LAMBDA] += failures[i] * shareB - residual * b;
            hessian[ALPHA][ALPHA] += mixing + residual * a - expected * a * a;
            hessian[LAMBDA][ALPHA] += expected * a * b - mixing;
            hessian[LAMBDA][LAMBDA] += mixing - residual * b - expected * b * b;
        }
        return value(p);
    }
}
