package io.lifetest.distributions.moee;

import static io.lifetest.distributions.moee.MarshallOlkinExponential.ALPHA;
import static io.lifetest.distributions.moee.MarshallOlkinExponential.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;

/** With y = λx, u = exp(−y) and D = 1 − u + αu: h = λ/D, and S = αu/D. */
final class MarshallOlkinExponentialKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double[] times;
    private final double[] failures;
    private final double[] exits;

    MarshallOlkinExponentialKernel(double[] times, double[] failures, double[] exits) {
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
        double[] logU = work[0];
        double[] u = work[1];
        double[] d = work[2];
        double[] logD = work[3];
        int n = times.length;
        double alpha = p[ALPHA];
        double lambda = p[LAMBDA];
        for (int i = 0; i < n; i++) {
            logU[i] = -lambda * times[i];
        }
        ArrayMath.exp(logU, u, n);
        ArrayMath.expm1(logU, d, n);
        for (int i = 0; i < n; i++) {
            d[i] = alpha * u[i] - d[i];
        }
        ArrayMath.log(d, logD, n);
        double logAlpha = Math.log(alpha);
        double logLambda = Math.log(lambda);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += failures[i] * (logLambda - logD[i]) + exits[i] * (logAlpha + logU[i] - logD[i]);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(4, exits.length);
        double value = value(p, work);
        double[] logU = work[0];
        double[] u = work[1];
        double[] d = work[2];
        for (int i = 0; i < times.length; i++) {
            double y = -logU[i];
            double survival = p[ALPHA] * u[i] / d[i];
            double logDByLambda = y * (u[i] / d[i] - survival);
            double both = failures[i] + exits[i];
            gradient[ALPHA] += exits[i] - both * survival;
            gradient[LAMBDA] += failures[i] - exits[i] * y - both * logDByLambda;
            hessian[ALPHA][ALPHA] -= both * survival * (1 - survival);
            hessian[LAMBDA][ALPHA] += both * survival * (y + logDByLambda);
            hessian[LAMBDA][LAMBDA] -= exits[i] * y + both * logDByLambda * (1 - y - logDByLambda);
        }
        return value;
    }
}
