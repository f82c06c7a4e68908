package io.lifetest.distributions.app;

import static io.lifetest.distributions.app.AlphaPowerPareto.ALPHA;
import static io.lifetest.distributions.app.AlphaPowerPareto.BETA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;

/**
 * With a = log α, y = β·log x, s = a·exp(−y) and φ = log exprel: log f = log(β/x) − s − y − φ(−a), and log S = φ(s) − s − y −
 * φ(−a). So only the rows at which units leave or enter need φ(s).
 */
final class AlphaPowerParetoKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final double[] logTimes;
    private final double[] failures;
    private final double[] exits;
    private final double allExits;

    AlphaPowerParetoKernel(double[] times, double[] failures, double[] exits) {
        this.logTimes = new double[times.length];
        ArrayMath.log(times, logTimes, times.length);
        this.failures = failures;
        this.exits = exits;
        this.allExits = Vectors.sum(exits);
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(2, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] logU = work[0];
        double[] u = work[1];
        int n = exits.length;
        double a = Math.log(p[ALPHA]);
        double beta = p[BETA];
        for (int i = 0; i < n; i++) {
            logU[i] = -beta * logTimes[i];
        }
        ArrayMath.exp(logU, u, n);
        double logBeta = Math.log(beta);
        double sum = -allExits * LogSpace.logExprel(-a);
        for (int i = 0; i < n; i++) {
            double s = a * u[i];
            sum += failures[i] * (logBeta - logTimes[i] - s) + exits[i] * logU[i];
            if (exits[i] != failures[i]) {
                sum += (exits[i] - failures[i]) * LogSpace.logExprel(-s);
            }
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(2, exits.length);
        double value = value(p, work);
        double[] logU = work[0];
        double[] u = work[1];
        double a = Math.log(p[ALPHA]);
        double wholeDrop = LogSpace.expm1(-Math.abs(a));
        double byA = allExits * LogSpace.logExprelSlope(-a, wholeDrop);
        double byB = 0;
        double byAa = -allExits * LogSpace.logExprelBend(-a, wholeDrop);
        double byAb = 0;
        double byBb = 0;
        for (int i = 0; i < exits.length; i++) {
            double y = -logU[i];
            double s = a * u[i];
            double byS = -exits[i];
            double bySs = 0;
            if (exits[i] != failures[i]) {
                double drop = LogSpace.expm1(-Math.abs(s));
                byS += (exits[i] - failures[i]) * LogSpace.logExprelSlope(s, drop);
                bySs = (exits[i] - failures[i]) * LogSpace.logExprelBend(s, drop);
            }
            byA += byS * u[i];
            byB += failures[i] - y * (exits[i] + byS * s);
            byAa += bySs * u[i] * u[i];
            byAb -= y * u[i] * (bySs * s + byS);
            byBb += y * (bySs * s * s * y + byS * s * (y - 1) - exits[i]);
        }
        gradient[ALPHA] += byA;
        gradient[BETA] += byB;
        hessian[ALPHA][ALPHA] += byAa;
        hessian[BETA][ALPHA] += byAb;
        hessian[BETA][BETA] += byBb;
        return value;
    }
}
