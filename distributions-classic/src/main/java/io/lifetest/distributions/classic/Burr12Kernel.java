package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Burr12.C;
import static io.lifetest.distributions.classic.Burr12.K;
import static io.lifetest.distributions.classic.Burr12.SCALE;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;

/** With z = c·log(x/scale): log h = log(ck/x) − log(1 + exp(−z)), and H = k·log(1 + exp(z)). */
final class Burr12Kernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final LogTimes logTimes;
    private final double[] failures;
    private final double[] exits;

    Burr12Kernel(double[] times, double[] failures, double[] exits) {
        this.logTimes = new LogTimes(times);
        this.failures = failures;
        this.exits = exits;
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(4, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] z = work[0];
        double[] logSmall = work[1];
        double[] small = work[2];
        double[] knee = work[3];
        int n = exits.length;
        double logScale = logTimes.relative(p[SCALE]);
        double logFactor = logTimes.relative(p[C]) + Math.log(p[K]);
        for (int i = 0; i < n; i++) {
            z[i] = p[C] * (logTimes.at(i) - logScale);
            logSmall[i] = -Math.abs(z[i]);
        }
        ArrayMath.exp(logSmall, small, n);
        ArrayMath.log1p(small, knee, n);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += failures[i] * (logFactor - logTimes.at(i) + Math.min(z[i], 0) - knee[i])
                    - exits[i] * p[K] * (Math.max(z[i], 0) + knee[i]);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(4, exits.length);
        double value = value(p, work);
        double[] z = work[0];
        double[] small = work[2];
        double[] knee = work[3];
        double c = p[C];
        for (int i = 0; i < exits.length; i++) {
            double share = (z[i] > 0 ? 1 : small[i]) / (1 + small[i]);
            double rest = (z[i] > 0 ? small[i] : 1) / (1 + small[i]);
            double load = exits[i] * p[K];
            double expected = load * (Math.max(z[i], 0) + knee[i]);
            double byZ = failures[i] * rest - load * share;
            double byZz = -(failures[i] + load) * share * rest;
            gradient[C] += failures[i] + byZ * z[i];
            gradient[K] += failures[i] - expected;
            gradient[SCALE] -= byZ * c;
            hessian[C][C] += (byZ + byZz * z[i]) * z[i];
            hessian[K][C] -= load * share * z[i];
            hessian[K][K] -= expected;
            hessian[SCALE][C] -= (byZ + byZz * z[i]) * c;
            hessian[SCALE][K] += load * share * c;
            hessian[SCALE][SCALE] += byZz * c * c;
        }
        return value;
    }
}
