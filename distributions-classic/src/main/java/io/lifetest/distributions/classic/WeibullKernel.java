package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Weibull.SCALE;
import static io.lifetest.distributions.classic.Weibull.SHAPE;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;

/** With z = shape·log(x/scale): log h = log(shape/x) + z, and H = exp(z). */
final class WeibullKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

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
        return value(p, SCRATCH.columns(2, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] z = work[0];
        double[] cumulative = work[1];
        int n = exits.length;
        double shape = p[SHAPE];
        double logScale = logTimes.relative(p[SCALE]);
        double logShape = logTimes.relative(shape);
        for (int i = 0; i < n; i++) {
            z[i] = shape * (logTimes.at(i) - logScale);
        }
        ArrayMath.exp(z, cumulative, n);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += failures[i] * (logShape - logTimes.at(i) + z[i]) - exits[i] * cumulative[i];
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(2, exits.length);
        double value = value(p, work);
        double[] z = work[0];
        double[] cumulative = work[1];
        double byShape = 0;
        double byZ = 0;
        double mixed = 0;
        double mixedByZ = 0;
        double allExpected = 0;
        for (int i = 0; i < exits.length; i++) {
            double expected = exits[i] * cumulative[i];
            double residual = failures[i] - expected;
            byShape += failures[i] + residual * z[i];
            byZ += residual;
            mixed += residual - expected * z[i];
            mixedByZ += (residual - expected * z[i]) * z[i];
            allExpected += expected;
        }
        gradient[SHAPE] += byShape;
        gradient[SCALE] -= byZ * p[SHAPE];
        hessian[SHAPE][SHAPE] += mixedByZ;
        hessian[SCALE][SHAPE] -= mixed * p[SHAPE];
        hessian[SCALE][SCALE] -= allExpected * p[SHAPE] * p[SHAPE];
        return value;
    }
}
