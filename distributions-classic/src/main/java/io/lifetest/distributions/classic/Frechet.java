package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/** The Fréchet, or inverse Weibull, family. */
public final class Frechet extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public Frechet() {
        super(
                "frechet",
                "Frechet: S = 1 - exp(-(x/scale)^-shape), x > 0",
                "1 - exp(-(x/scale)^-shape)",
                Support.POSITIVE,
                "shape",
                "scale");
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
}
