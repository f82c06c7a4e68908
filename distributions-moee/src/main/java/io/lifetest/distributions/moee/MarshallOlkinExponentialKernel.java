package io.lifetest.distributions.moee;

import static io.lifetest.distributions.moee.MarshallOlkinExponential.ALPHA;
import static io.lifetest.distributions.moee.MarshallOlkinExponential.LAMBDA;

import io.lifetest.api.model.BatchLikelihood;

/** With y = λx and D = 1 − exp(−y) + α·exp(−y): h = λ/D, and S = α·exp(−y)/D. */
final class MarshallOlkinExponentialKernel implements BatchLikelihood.Kernel {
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
        double logAlpha = Math.log(p[ALPHA]);
        double logLambda = Math.log(p[LAMBDA]);
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            double y = p[LAMBDA] * times[i];
            double logD = Math.log(Math.exp(logAlpha - y) - Math.expm1(-y));
            sum += failures[i] * (logLambda - logD) + exits[i] * (logAlpha - y - logD);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        for (int i = 0; i < times.length; i++) {
            double y = p[LAMBDA] * times[i];
            double decay = Math.exp(-y);
            double d = p[ALPHA] * decay - Math.expm1(-y);
            double survival = p[ALPHA] * decay / d;
            double logDByLambda = y * (decay / d - survival);
            double both = failures[i] + exits[i];
            gradient[ALPHA] += exits[i] - both * survival;
            gradient[LAMBDA] += failures[i] - exits[i] * y - both * logDByLambda;
            hessian[ALPHA][ALPHA] -= both * survival * (1 - survival);
            hessian[LAMBDA][ALPHA] += both * survival * (y + logDByLambda);
            hessian[LAMBDA][LAMBDA] -= exits[i] * y + both * logDByLambda * (1 - y - logDByLambda);
        }
        return value(p);
    }
}
