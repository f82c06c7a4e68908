package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Weibull.SCALE;
import static io.lifetest.distributions.classic.Weibull.SHAPE;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.LogSpace;
import java.util.Arrays;

/** With z = shape·log(x/scale): log h = log(shape/x) + z, and H = exp(z). */
final class WeibullKernel implements BatchLikelihood.Kernel {
    /** Logs are taken relative to one of the times, so that a large shape does not magnify their rounding. */
    private final double reference;

    private final double[] logTimes;
    private final double[] failures;
    private final double[] exits;

    WeibullKernel(double[] times, double[] failures, double[] exits) {
        this.reference = times[times.length - 1];
        this.logTimes =
                Arrays.stream(times).map(x -> LogSpace.logRatio(x, reference)).toArray();
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        double logScale = LogSpace.logRatio(p[SCALE], reference);
        double logShape = LogSpace.logRatio(p[SHAPE], reference);
        double sum = 0;
        for (int i = 0; i < logTimes.length; i++) {
            double z = p[SHAPE] * (logTimes[i] - logScale);
            sum += failures[i] * (logShape - logTimes[i] + z) - exits[i] * Math.exp(z);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double shape = p[SHAPE];
        double logScale = LogSpace.logRatio(p[SCALE], reference);
        for (int i = 0; i < logTimes.length; i++) {
            double z = shape * (logTimes[i] - logScale);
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
