package io.lifetest.distributions.app;

import static io.lifetest.distributions.app.AlphaPowerPareto.ALPHA;
import static io.lifetest.distributions.app.AlphaPowerPareto.BETA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/**
 * With a = log α, y = β·log x, s = a·exp(−y) and φ = log exprel: log h = log(β/x) − φ(s), and log S = φ(s) − s − y −
 * φ(−a).
 */
final class AlphaPowerParetoKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double[] logTimes;
    private final double[] failures;
    private final double[] exits;
    private final double allExits;

    AlphaPowerParetoKernel(double[] times, double[] failures, double[] exits) {
        this.logTimes = Arrays.stream(times).map(Math::log).toArray();
        this.failures = failures;
        this.exits = exits;
        this.allExits = Arrays.stream(exits).sum();
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(6, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] logU = work[0];
        double[] u = work[1];
        double[] minusSize = work[2];
        double[] drop = work[3];
        double[] exprel = work[4];
        double[] logExprel = work[5];
        int n = exits.length;
        double a = Math.log(p[ALPHA]);
        double beta = p[BETA];
        for (int i = 0; i < n; i++) {
            logU[i] = -beta * logTimes[i];
        }
        ArrayMath.exp(logU, u, n);
        // φ(s) = max(s, 0) + φ(−|s|), which cannot overflow.
        for (int i = 0; i < n; i++) {
            minusSize[i] = -Math.abs(a * u[i]) - Double.MIN_NORMAL;
        }
        ArrayMath.expm1(minusSize, drop, n);
        for (int i = 0; i < n; i++) {
            exprel[i] = drop[i] / minusSize[i];
        }
        ArrayMath.log(exprel, logExprel, n);
        double logBeta = Math.log(beta);
        double sum = -allExits * LogSpace.logExprel(-a);
        for (int i = 0; i < n; i++) {
            double s = a * u[i];
            double phi = (a > 0 ? s : 0) + logExprel[i];
            sum += failures[i] * (logBeta - logTimes[i] - phi) + exits[i] * (phi - s + logU[i]);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(6, exits.length);
        double value = value(p, work);
        double[] logU = work[0];
        double[] u = work[1];
        double[] drop = work[3];
        double a = Math.log(p[ALPHA]);
        double wholeDrop = LogSpace.expm1(-Math.abs(a));
        gradient[ALPHA] += allExits * LogSpace.logExprelSlope(-a, wholeDrop);
        hessian[ALPHA][ALPHA] -= allExits * LogSpace.logExprelBend(-a, wholeDrop);
        for (int i = 0; i < exits.length; i++) {
            double y = -logU[i];
            double s = a * u[i];
            double byS = (exits[i] - failures[i]) * LogSpace.logExprelSlope(s, drop[i]) - exits[i];
            double bySs = (exits[i] - failures[i]) * LogSpace.logExprelBend(s, drop[i]);
            gradient[ALPHA] += byS * u[i];
            gradient[BETA] += failures[i] - y * (exits[i] + byS * s);
            hessian[ALPHA][ALPHA] += bySs * u[i] * u[i];
            hessian[BETA][ALPHA] -= y * u[i] * (bySs * s + byS);
            hessian[BETA][BETA] += y * (bySs * s * s * y + byS * s * (y - 1) - exits[i]);
        }
        return value;
    }
}
