package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.Optional;

/** The exponential family. */
public final class Exponential extends PositiveFamily {
    private static final int RATE = 0;

    public Exponential() {
        super("exponential", "Exponential: S = exp(-rate x)", Support.NON_NEGATIVE, "rate");
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -p[RATE] * x;
    }

    @Override
    public double logHazard(double x, double[] p) {
        return Math.log(p[RATE]);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return h / p[RATE];
    }

    @Override
    public double mean(double[] p) {
        return 1 / p[RATE];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {sample.crudeRate()});
    }

    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("rate*x");
    }
}
