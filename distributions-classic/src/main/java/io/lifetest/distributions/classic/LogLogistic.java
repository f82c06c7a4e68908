package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The log-logistic family. */
public final class LogLogistic extends PositiveFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public LogLogistic() {
        super("loglogistic", "Log-logistic: S = 1/(1 + (x/scale)^shape)", Support.POSITIVE, "shape", "scale");
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -LogSpace.log1pExp(logOdds(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return -LogSpace.log1pExp(-logOdds(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) + logCdf(x, p);
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) + logSurvival(x, p);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], LogSpace.logExpm1(h) / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        if (p[SHAPE] <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        // sin(π/shape) equals sin(π(shape − 1)/shape); the smaller angle keeps its digits.
        return p[SCALE] * Math.PI / p[SHAPE] / Math.sin(Math.PI * Math.min(1, p[SHAPE] - 1) / p[SHAPE]);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.typicalTime()});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    private static double logOdds(double x, double[] p) {
        return p[SHAPE] * LogSpace.logRatio(x, p[SCALE]);
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("log1p((x/scale)^shape)");
    }
}
