package io.lifetest.distributions.mop;

import static io.lifetest.distributions.mop.MarshallOlkinPareto.ALPHA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.BETA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.THETA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/** With y = θ·log(x/β), u = exp(−y) and D = 1 − u + αu: h = θ/(xD), and S = αu/D. */
final class MarshallOlkinParetoKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double earliest;

    /** Relative to the earliest, so that a threshold just below that loses no digits. */
    private final double[] logTimes;

    private final double[] failures;
    private final double[] exits;

    MarshallOlkinParetoKernel(double[] times, double[] failures, double[] exits) {
        this.earliest = Arrays.stream(times).min().orElseThrow();
        this.logTimes = ArrayMath.logRatios(times, earliest);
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
        int n = exits.length;
        double alpha = p[ALPHA];
        double theta = p[THETA];
        double gap = LogSpace.logRatio(earliest, p[BETA]);
        for (int i = 0; i < n; i++) {
            logU[i] = -theta * (logTimes[i] + gap);
        }
        ArrayMath.exp(logU, u, n);
        ArrayMath.expm1(logU, d, n);
        for (int i = 0; i < n; i++) {
            d[i] = alpha * u[i] - d[i];
        }
        ArrayMath.log(d, logD, n);
        double logAlpha = Math.log(alpha);
        double logFactor = LogSpace.logRatio(theta, earliest);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += failures[i] * (logFactor - logTimes[i] - logD[i]) + exits[i] * (logAlpha + logU[i] - logD[i]);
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
        double theta = p[THETA];
        for (int i = 0; i < exits.length; i++) {
            double y = -logU[i];
            double survival = p[ALPHA] * u[i] / d[i];
            double logDByY = u[i] / d[i] - survival;
            double both = failures[i] + exits[i];
            double byY = -exits[i] - both * logDByY;
            double byYY = both * logDByY * (1 + logDByY);
            double byAlphaY = both * survival * (1 + logDByY);
            gradient[ALPHA] += exits[i] - both * survival;
            gradient[BETA] -= theta * byY;
            gradient[THETA] += failures[i] + y * byY;
            hessian[ALPHA][ALPHA] -= both * survival * (1 - survival);
            hessian[BETA][ALPHA] -= theta * byAlphaY;
            hessian[BETA][BETA] += theta * theta * byYY;
            hessian[THETA][ALPHA] += y * byAlphaY;
            hessian[THETA][BETA] -= theta * (byY + y * byYY);
            hessian[THETA][THETA] += y * (byY + y * byYY);
        }
        return value;
    }
}
