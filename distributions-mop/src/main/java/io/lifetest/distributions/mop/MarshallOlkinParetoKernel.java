package io.lifetest.distributions.mop;

import static io.lifetest.distributions.mop.MarshallOlkinPareto.ALPHA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.BETA;
import static io.lifetest.distributions.mop.MarshallOlkinPareto.THETA;

import io.lifetest.api.model.BatchLikelihood;
import java.util.stream.IntStream;

/** With y = θ·log(x/β), u = exp(−y) and D = 1 − u + αu: h = θ/(xD), and S = αu/D. */
final class MarshallOlkinParetoKernel implements BatchLikelihood.Kernel {
    private final double[] times;
    private final double[] failures;
    private final double[] exits;
    private final double sumOfLogTimes;

    MarshallOlkinParetoKernel(double[] times, double[] failures, double[] exits) {
        this.times = times;
        this.failures = failures;
        this.exits = exits;
        this.sumOfLogTimes = IntStream.range(0, times.length)
                .mapToDouble(i -> failures[i] * Math.log(times[i]))
                .sum();
    }

    @Override
    public double value(double[] p) {
        double logAlpha = Math.log(p[ALPHA]);
        double logTheta = Math.log(p[THETA]);
        double sum = -sumOfLogTimes;
        for (int i = 0; i < times.length; i++) {
            double y = MarshallOlkinPareto.paretoHazard(times[i], p);
            double logD = Math.log(Math.exp(logAlpha - y) - Math.expm1(-y));
            sum += failures[i] * (logTheta - logD) + exits[i] * (logAlpha - y - logD);
        }
        return sum;
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double theta = p[THETA];
        for (int i = 0; i < times.length; i++) {
            double y = MarshallOlkinPareto.paretoHazard(times[i], p);
            double u = Math.exp(-y);
            double d = p[ALPHA] * u - Math.expm1(-y);
            double survival = p[ALPHA] * u / d;
            double logDByY = u / d - survival;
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
        return value(p);
    }
}
