package io.lifetest.distributions.app;

import static io.lifetest.distributions.app.AlphaPowerPareto.ALPHA;
import static io.lifetest.distributions.app.AlphaPowerPareto.BETA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.LogSpace;
import java.util.Arrays;

/**
 * With a = log α, y = β·log x, s = a·exp(−y) and φ = log exprel: log h = log(β/x) − φ(s), and log S = φ(s) − s − y −
 * φ(−a).
 */
final class AlphaPowerParetoKernel implements BatchLikelihood.Kernel {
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
        double a = Math.log(p[ALPHA]);
        double logBeta = Math.log(p[BETA]);
        double sum = -allExits * LogSpace.logExprel(-a);
        for (int i = 0; i < logTimes.length; i++) {
            double y = p[BETA] * logTimes[i];
            double s = a * Math.exp(-y);
            double phi = LogSpace.logExprel(s);
            sum += failures[i] * (logBeta - logTimes[i] - phi) + exits[i] * (phi - s - y);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double a = Math.log(p[ALPHA]);
        gradient[ALPHA] += allExits * phiSlope(-a);
        hessian[ALPHA][ALPHA] -= allExits * phiBend(-a);
        for (int i = 0; i < logTimes.length; i++) {
            double y = p[BETA] * logTimes[i];
            double u = Math.exp(-y);
            double s = a * u;
            double byS = (exits[i] - failures[i]) * phiSlope(s) - exits[i];
            double bySs = (exits[i] - failures[i]) * phiBend(s);
            gradient[ALPHA] += byS * u;
            gradient[BETA] += failures[i] - y * (exits[i] + byS * s);
            hessian[ALPHA][ALPHA] += bySs * u * u;
            hessian[BETA][ALPHA] -= y * u * (bySs * s + byS);
            hessian[BETA][BETA] += y * (bySs * s * s * y + byS * s * (y - 1) - exits[i]);
        }
        return value(p);
    }

    private static double phiSlope(double t) {
        return Math.abs(t) < 0.01 ? 0.5 + t / 12 - t * t * t / 720 : -1 / Math.expm1(-t) - 1 / t;
    }

    private static double phiBend(double t) {
        return Math.abs(t) < 0.01 ? 1.0 / 12 - t * t / 240 : 1 / (t * t) + 1 / (Math.expm1(t) * Math.expm1(-t));
    }
}
