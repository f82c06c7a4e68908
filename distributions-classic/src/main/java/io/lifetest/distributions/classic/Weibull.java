package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;

/** The Weibull family. */
public final class Weibull extends PositiveFamily implements BatchLikelihood {
    static final int SHAPE = 0;
    static final int SCALE = 1;

    public Weibull() {
        super("weibull", "Weibull: S = exp(-(x/scale)^shape)", Support.POSITIVE, "shape", "scale");
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -Math.exp(logCumulativeHazard(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return LogSpace.log1mExpNegExp(logCumulativeHazard(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) + logCumulativeHazard(x, p);
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) - LogSpace.logExprel(-logSurvival(x, p));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], Math.log(h) / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        return LogSpace.timesExp(p[SCALE], LogGamma.value(1 + 1 / p[SHAPE]));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, 1 / sample.crudeRate()});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new WeibullKernel(times, failures, exits);
    }

    private static double logCumulativeHazard(double x, double[] p) {
        return p[SHAPE] * LogSpace.logRatio(x, p[SCALE]);
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("(x/scale)^shape");
    }
}
