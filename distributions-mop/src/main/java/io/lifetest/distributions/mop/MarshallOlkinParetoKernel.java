package io.lifetest.distributions.mop;

import static io.lifetest.distributions.mop.MarshallOlkinPareto.ALPHA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.BETA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.THETA;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;

/** With y = θ·log(x/β) and D = exp(y) − 1 + α: h = θ·exp(y)/(xD), and S = α/D. */
final class MarshallOlkinParetoKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    /** Past this, exp(y) nears the end of the range of doubles, and the rest of it is taken out of the sum with α. */
    private static final double MOST_EXPONENT = 600;

    private final double earliest;

    /** Relative to the earliest, so that a threshold just below that loses no digits. */
    private final double[] logTimes;

    private final double[] failures;
    private final double[] exits;
    private final double[] both;
    private final double latestLogTime;
    private final double allFailures;
    private final double allExits;
    private final double failureLogTimes;

    MarshallOlkinParetoKernel(double[] times, double[] failures, double[] exits) {
        this.earliest = Vectors.least(times);
        this.logTimes = ArrayMath.logRatios(times, earliest);
        this.failures = failures;
        this.exits = exits;
        this.both = Vectors.plus(failures, 1, exits);
        this.latestLogTime = Vectors.largest(logTimes);
        this.allFailures = Vectors.sum(failures);
        this.allExits = Vectors.sum(exits);
        this.failureLogTimes = Vectors.dot(failures, logTimes);
    }

    @Override
    public double value(double[] p) {
        return value(p, SCRATCH.columns(5, exits.length));
    }

    /** Leaves its columns filled for the derivatives. */
    private double value(double[] p, double[][] work) {
        double[] y = work[0];
        double[] growth = work[1];
        double[] d = work[2];
        double[] shares = work[3];
        double[] whole = work[4];
        int n = exits.length;
        double alpha = p[ALPHA];
        double theta = p[THETA];
        double gap = earliest == p[BETA] ? 0 : LogSpace.logRatio(earliest, p[BETA]);
        double logAlpha = Math.log(alpha);
        for (int i = 0; i < n; i++) {
            whole[i] = theta * (logTimes[i] + gap);
        }
        double sum = allFailures * LogSpace.logRatio(theta, earliest) - failureLogTimes + allExits * logAlpha;
        if (theta * (latestLogTime + gap) < MOST_EXPONENT) {
            sum += theta * (failureLogTimes + allFailures * gap);
            Arrays.fill(shares, 0, n, alpha);
            ArrayMath.expm1(whole, growth, n);
        } else {
            for (int i = 0; i < n; i++) {
                y[i] = Math.min(whole[i], MOST_EXPONENT);
                shares[i] = whole[i] < MOST_EXPONENT ? alpha : Math.exp(logAlpha + MOST_EXPONENT - whole[i]);
                sum += failures[i] * y[i] + exits[i] * (y[i] - whole[i]);
            }
            ArrayMath.expm1(y, growth, n);
        }
        for (int i = 0; i < n; i++) {
            d[i] = growth[i] + shares[i];
        }
        return sum - ArrayMath.sumOfLogs(d, both, n);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double[][] work = SCRATCH.columns(5, exits.length);
        double value = value(p, work);
        double[] growth = work[1];
        double[] d = work[2];
        double[] shares = work[3];
        double[] whole = work[4];
        double byA = 0;
        double byB = 0;
        double byT = 0;
        double byAa = 0;
        double byAb = 0;
        double byBb = 0;
        double byAt = 0;
        double byBt = 0;
        double byTt = 0;
        for (int i = 0; i < exits.length; i++) {
            double y = whole[i];
            double inverse = 1 / d[i];
            double survival = shares[i] * inverse;
            double excess = inverse - survival;
            double logDByY = (1 + growth[i]) * inverse;
            double byY = -exits[i] - both[i] * excess;
            double byYy = both[i] * excess * logDByY;
            double byAy = both[i] * survival * logDByY;
            byA += exits[i] - both[i] * survival;
            byB += byY;
            byT += failures[i] + y * byY;
            byAa -= both[i] * survival * growth[i] * inverse;
            byAb += byAy;
            byBb += byYy;
            byAt += y * byAy;
            byBt += byY + y * byYy;
            byTt += y * (byY + y * byYy);
        }
        double theta = p[THETA];
        gradient[ALPHA] += byA;
        gradient[BETA] -= theta * byB;
        gradient[THETA] += byT;
        hessian[ALPHA][ALPHA] += byAa;
        hessian[BETA][ALPHA] -= theta * byAb;
        hessian[BETA][BETA] += theta * theta * byBb;
        hessian[THETA][ALPHA] += byAt;
        hessian[THETA][BETA] -= theta * byBt;
        hessian[THETA][THETA] += byTt;
        return value;
    }
}
