package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Weibull.SCALE;
import static io.lifetest.distributions.classic.Weibull.SHAPE;

import io.lifetest.api.model.BatchLikelihood;

/** With z = shape·log(x/scale): log h = log(shape/x) + z, and H = exp(z). */
final class WeibullKernel implements BatchLikelihood.Kernel {
    private final LogTimes logTimes;
    private final double[] failures;
    private final double[] exits;

    WeibullKernel(double[] times, double[] failures, double[] exits) {
        this.logTimes = new LogTimes(times);
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        double logScale = logTimes.relative(p[SCALE]);
        double logShape = logTimes.relative(p[SHAPE]);
        double sum = 0;
        for (int i = 0; i < failures.length; i++) {
            double z = p[SHAPE] * (logTimes.at(i) - logScale);
            sum += failures[i] * (logShape - logTimes.at(i) + z) - exits[i] * Math.exp(z);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double shape = p[SHAPE];
        double logScale = logTimes.relative(p[SCALE]);
        for (int i = 0; i < failures.length; i++) {
            double z = shape * (logTimes.at(i) - logScale);
            double expected = exits[i] * Math.exp(z);
            double residual = failures[i] - expected;
            gradient[SHAPE] += failures[i] + residual * z;
            gradient[SCALE] -= residual * shape;
            hessian[SHAPE][SHAPE] += (residual - expected * z) * z;
            hessian[SCALE][SHAPE] -= (residual - expected * z) * shape;
            hessian[SCALE][SCALE] -= expected * shape * shape;
        }
        return value(p);
    }
}
