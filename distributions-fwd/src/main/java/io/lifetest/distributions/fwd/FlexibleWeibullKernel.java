package io.lifetest.distributions.fwd;

import static io.lifetest.distributions.fwd.FlexibleWeibull.ALPHA;
import static io.lifetest.distributions.fwd.FlexibleWeibull.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/** With a = αx and b = λ/x: log h = log((a + b)/x) + a − b, and H = exp(a − b). */
final class FlexibleWeibullKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double[] times;
    private final double[] inverses;
    private final double[] failures;
    private final double[] exits;

    FlexibleWeibullKernel(double[] times, double[] failures, double[] exits) {
        this.times = times;
        this.inverses = new double[times.length];
        Arrays.setAll(inverses, i -> 1 / times[i]);
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(3, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] logH = work[0];
        double[] slope = work[1];
        double[] cumulative = work[2];
        int n = times.length;
        double alpha = p[ALPHA];
        double lambda = p[LAMBDA];
        for (int i = 0; i < n; i++) {
            double b = lambda * inverses[i];
            logH[i] = alpha * times[i] - b;
            slope[i] = alpha + b * inverses[i];
        }
        ArrayMath.exp(logH, cumulative, n);
        double sum = ArrayMath.sumOfLogs(slope, failures, n);
        for (int i = 0; i < n; i++) {
            sum += failures[i] * logH[i] - exits[i] * cumulative[i];
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(3, exits.length);
        double value = value(p, work);
        double[] cumulative = work[2];
        double byA = 0;
        double byB = 0;
        double byAa = 0;
        double byAb = 0;
        double byBb = 0;
        for (int i = 0; i < times.length; i++) {
            double a = p[ALPHA] * times[i];
            double b = p[LAMBDA] * inverses[i];
            double shareA = a / (a + b);
            double shareB = b / (a + b);
            double expected = exits[i] * cumulative[i];
            double residual = failures[i] - expected;
            double mixing = failures[i] * shareA * shareB;
            byA += failures[i] * shareA + residual * a;
            byB += failures[i] * shareB - residual * b;
            byAa += mixing + residual * a - expected * a * a;
            byAb += expected * a * b - mixing;
            byBb += mixing - residual * b - expected * b * b;
        }
        gradient[ALPHA] += byA;
        gradient[LAMBDA] += byB;
        hessian[ALPHA][ALPHA] += byAa;
        hessian[LAMBDA][ALPHA] += byAb;
        hessian[LAMBDA][LAMBDA] += byBb;
        return value;
    }
}
