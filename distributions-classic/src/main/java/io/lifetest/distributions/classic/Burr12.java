package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;

/** The Burr Type XII family. */
public final class Burr12 extends PositiveFamily implements BatchLikelihood {
    static final int C = 0;
    static final int K = 1;
    static final int SCALE = 2;

    public Burr12() {
        super("burr12", "Burr XII: S = (1 + (x/scale)^c)^-k", Support.POSITIVE, "c", "k", "scale");
    }

    @Override
    public double logSurvival(double x, double[] p) {
        double logPower = logPower(x, p);
        return logPower < -40 ? -LogSpace.timesExp(p[K], logPower) : -p[K] * LogSpace.log1pExp(logPower);
    }

    @Override
    public double logCdf(double x, double[] p) {
        double logPower = logPower(x, p);
        return logPower < -40
                ? LogSpace.log1mExpNegExp(Math.log(p[K]) + logPower)
                : LogSpace.log1mExp(logSurvival(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return Math.log(p[K]) + LogSpace.logRatio(p[C], x) - LogSpace.log1pExp(-logPower(x, p));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], LogSpace.logExpm1(h / p[K]) / p[C]);
    }

    @Override
    public double mean(double[] p) {
        return p[K] > 1 / p[C]
                ? LogSpace.timesExp(p[SCALE], Math.log(p[K]) + LogBeta.value(p[K] - 1 / p[C], 1 + 1 / p[C]))
                : Double.POSITIVE_INFINITY;
    }

    /** The second start lies toward the Pareto limit, which can hold a mode of its own. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, 1, sample.typicalTime()}, new double[] {30, 0.03, 0.9 * sample.firstFailure()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                Limit.of("weibull with shape = c", Edge.upper("k"), Edge.upper("scale")),
                Limit.of("pareto with shape = c k and threshold = scale", Edge.upper("c"), Edge.lower("k")));
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new Burr12Kernel(times, failures, exits);
    }

    private static double logPower(double x, double[] p) {
        return p[C] * LogSpace.logRatio(x, p[SCALE]);
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("k*log1p((x/scale)^c)");
    }
}
