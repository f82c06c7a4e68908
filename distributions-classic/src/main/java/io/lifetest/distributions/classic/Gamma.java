package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.IncompleteGamma;
import java.util.List;
import java.util.Optional;

/** The gamma family. */
public final class Gamma extends PositiveFamily {
    private static final int SHAPE = 0;
    private static final int RATE = 1;

    public Gamma() {
        super("gamma", "Gamma: density proportional to x^(shape - 1) exp(-rate x)", Support.POSITIVE, "shape", "rate");
    }

    @Override
    public double logDensity(double x, double[] p) {
        return IncompleteGamma.logPrefix(p[SHAPE], p[RATE] * x, Math.log(p[RATE]) + Math.log(x)) - Math.log(x);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return at(x, p).upper().log();
    }

    @Override
    public double logCdf(double x, double[] p) {
        return at(x, p).lower().log();
    }

    @Override
    public double logHazard(double x, double[] p) {
        return at(x, p).upper().logRate() - Math.log(x);
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return at(x, p).lower().logRate() - Math.log(x);
    }

    @Override
    public double mean(double[] p) {
        return p[SHAPE] / p[RATE];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("-log(1 - pgamma(rate*x, shape))");
    }

    private static IncompleteGamma at(double x, double[] p) {
        return IncompleteGamma.of(p[SHAPE], p[RATE] * x, Math.log(p[RATE]) + Math.log(x));
    }
}
