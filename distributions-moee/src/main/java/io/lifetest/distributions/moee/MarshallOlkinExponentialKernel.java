package io.lifetest.distributions.moee;

import static io.lifetest.distributions.moee.MarshallOlkinExponential.ALPHA;
import static io.lifetest.distributions.moee.MarshallOlkinExponential.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;

/** With y = λx and D = exp(y) − 1 + α: h = λ·exp(y)/D, and S = α/D. */
final class MarshallOlkinExponentialKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    /** Past this, exp(y) nears the end of the range of doubles, and the rest of it is taken out of the sum with α. */
    private static final double MOST_EXPONENT = 600;

    private final double[] times;
    private final double[] failures;
    private final double[] exits;
    private final double[] both;

    MarshallOlkinExponentialKernel(double[] times, double[] failures, double[] exits) {
        this.times = times;
        this.failures = failures;
        this.exits = exits;
        this.both = Vectors.plus(failures, 1, exits);
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(4, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] y = work[0];
        double[] growth = work[1];
        double[] d = work[2];
        double[] shares = work[3];
        int n = times.length;
        double alpha = p[ALPHA];
        double lambda = p[LAMBDA];
        double logAlpha = Math.log(alpha);
        double logLambda = Math.log(lambda);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double whole = lambda * times[i];
            y[i] = whole < MOST_EXPONENT ? whole : MOST_EXPONENT;
            shares[i] = whole < MOST_EXPONENT ? alpha : Math.exp(logAlpha + MOST_EXPONENT - whole);
            sum += failures[i] * (logLambda + y[i]) + exits[i] * (logAlpha + (y[i] - whole));
        }
        ArrayMath.expm1(y, growth, n);
        for (int i = 0; i < n; i++) {
            d[i] = growth[i] + shares[i];
        }
        return sum - ArrayMath.sumOfLogs(d, both, n);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(4, exits.length);
        double value = value(p, work);
        double[] growth = work[1];
        double[] d = work[2];
        double[] shares = work[3];
        double lambda = p[LAMBDA];
        double byA = 0;
        double byL = 0;
        double byAa = 0;
        double byAl = 0;
        double byLl = 0;
        for (int i = 0; i < times.length; i++) {
            double y = lambda * times[i];
            double inverse = 1 / d[i];
            double survival = shares[i] * inverse;
            double logDByLambda = y * (1 + growth[i]) * inverse;
            double excess = y * (inverse - survival);
            byA += exits[i] - both[i] * survival;
            byL += failures[i] - exits[i] * y - both[i] * excess;
            byAa -= both[i] * survival * growth[i] * inverse;
            byAl += both[i] * survival * logDByLambda;
            byLl -= exits[i] * y + both[i] * excess * (1 - logDByLambda);
        }
        gradient[ALPHA] += byA;
        gradient[LAMBDA] += byL;
        hessian[ALPHA][ALPHA] += byAa;
        hessian[LAMBDA][ALPHA] += byAl;
        hessian[LAMBDA][LAMBDA] += byLl;
        return value;
    }
}
