package io.lifetest.distributions.classic;

import static io.lifetest.distributions.classic.Weibull.SCALE;
import static io.lifetest.distributions.classic.Weibull.SHAPE;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;

/** With z = shape·log(x/scale): log h = log(shape/x) + z, and H = exp(z). */
final class WeibullKernel implements BatchLikelihood.Kernel {
    private static final Scratch SCRATCH = new Scratch();

    private final LogTimes logTimes;
    private final double[] exits;
    private final double allFailures;
    private final double failureLogTimes;

    WeibullKernel(double[] times, double[] failures, double[] exits) {
        this.logTimes = new LogTimes(times);
        this.exits = exits;
        double count = 0;
        double logs = 0;
        for (int i = 0; i < times.length; i++) {
            count += failures[i];
            logs += failures[i] * logTimes.at(i);
        }
        this.allFailures = count;
        this.failureLogTimes = logs;
    }

    @Override
    public double value(double[] p) {
        double logScale = logTimes.relative(p[SCALE]);
        double[] cumulative = columns(p[SHAPE], logScale)[1];
        double expected = 0;
        for (int i = 0; i < exits.length; i++) {
            expected += exits[i] * cumulative[i];
        }
        return logHazards(p[SHAPE], logScale) - expected;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double shape = p[SHAPE];
        double logScale = logTimes.relative(p[SCALE]);
        double[][] work = columns(shape, logScale);
        double[] z = work[0];
        double[] cumulative = work[1];
        double expected = 0;
        double expectedZ = 0;
        double expectedZz = 0;
        for (int i = 0; i < exits.length; i++) {
            double term = exits[i] * cumulative[i];
            expected += term;
            expectedZ += term * z[i];
            expectedZz += term * z[i] * z[i];
        }
        double residual = allFailures - expected;
        double residualZ = failureZ(shape, logScale) - expectedZ;
        gradient[SHAPE] += allFailures + residualZ;
        gradient[SCALE] -= residual * shape;
        hessian[SHAPE][SHAPE] += residualZ - expectedZz;
        hessian[SCALE][SHAPE] -= (residual - expectedZ) * shape;
        hessian[SCALE][SCALE] -= expected * shape * shape;
        return logHazards(shape, logScale) - expected;
    }

    /** Returns z and H at each time. */
    private double[][] columns(double shape, double logScale) {
        double[][] work = SCRATCH.columns(2, exits.length);
        double[] z = work[0];
        for (int i = 0; i < exits.length; i++) {
            z[i] = shape * (logTimes.at(i) - logScale);
        }
        ArrayMath.exp(z, work[1], exits.length);
        return work;
    }

    private double logHazards(double shape, double logScale) {
        return allFailures * logTimes.relative(shape) - failureLogTimes + failureZ(shape, logScale);
    }

    private double failureZ(double shape, double logScale) {
        return shape * (failureLogTimes - allFailures * logScale);
    }
}
