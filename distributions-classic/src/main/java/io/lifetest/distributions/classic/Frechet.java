package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;

/** The Fréchet, or inverse Weibull, family. */
public final class Frechet extends PositiveFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public Frechet() {
        super("frechet", "Frechet: S = 1 - exp(-(x/scale)^-shape)", Support.POSITIVE, "shape", "scale");
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return LogSpace.log1mExpNegExp(logExponent(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return -Math.exp(logExponent(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) - LogSpace.logExprel(-logCdf(x, p));
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x) + logExponent(x, p);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        double logExponent = h > 40 ? -h : Math.log(-LogSpace.log1mExp(-h));
        return LogSpace.timesExp(p[SCALE], -logExponent / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        return p[SHAPE] > 1
                ? LogSpace.timesExp(p[SCALE], LogGamma.value((p[SHAPE] - 1) / p[SHAPE]))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, Math.min(sample.typicalTime(), 3 * sample.firstFailure())});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    private static double logExponent(double x, double[] p) {
        return -p[SHAPE] * LogSpace.logRatio(x, p[SCALE]);
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("-log(1 - exp(-(x/scale)^-shape))");
    }
}
