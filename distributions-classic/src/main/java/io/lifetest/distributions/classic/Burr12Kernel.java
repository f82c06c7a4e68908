package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Burr12.C;
import static io.lifetest.distributions.classic.Burr12.K;
import static io.lifetest.distributions.classic.Burr12.SCALE;

import io.lifetest.api.model.BatchLikelihood;

/** With z = c·log(x/scale): log h = log(ck/x) − log(1 + exp(−z)), and H = k·log(1 + exp(z)). */
final class Burr12Kernel implements BatchLikelihood.Kernel {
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
        double logScale = logTimes.relative(p[SCALE]);
        double logFactor = logTimes.relative(p[C]) + Math.log(p[K]);
        double sum = 0;
        for (int i = 0; i < failures.length; i++) {
            double z = p[C] * (logTimes.at(i) - logScale);
            double knee = Math.log1p(Math.exp(-Math.abs(z)));
            sum += failures[i] * (logFactor - logTimes.at(i) + Math.min(z, 0) - knee)
                    - exits[i] * p[K] * (Math.max(z, 0) + knee);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double c = p[C];
        double logScale = logTimes.relative(p[SCALE]);
        for (int i = 0; i < failures.length; i++) {
            double z = c * (logTimes.at(i) - logScale);
            double small = Math.exp(-Math.abs(z));
            double share = (z > 0 ? 1 : small) / (1 + small);
            double rest = (z > 0 ? small : 1) / (1 + small);
            double load = exits[i] * p[K];
            double expected = load * (Math.max(z, 0) + Math.log1p(small));
            double byZ = failures[i] * rest - load * share;
            double byZz = -(failures[i] + load) * share * rest;
            gradient[C] += failures[i] + byZ * z;
            gradient[K] += failures[i] - expected;
            gradient[SCALE] -= byZ * c;
            hessian[C][C] += (byZ + byZz * z) * z;
            hessian[K][C] -= load * share * z;
            hessian[K][K] -= expected;
            hessian[SCALE][C] -= (byZ + byZz * z) * c;
            hessian[SCALE][K] += load * share * c;
            hessian[SCALE][SCALE] += byZz * c * c;
        }
        return value(p);
    }
}
