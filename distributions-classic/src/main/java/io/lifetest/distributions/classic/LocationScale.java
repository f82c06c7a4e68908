package io.lifetest.distributions.classic;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;

/** A family on the whole real line, with a location mu and a scale sigma. Each has a log-concave density. */
abstract class LocationScale extends FormulaFamily {
    static final double EULER = 0.5772156649015329;

    private final double standardMean;

    /** Takes the survival function in z, which stands for (x − mu)/sigma. */
    LocationScale(String id, String summary, String survival, double standardMean) {
        super(
                id,
                summary + ", z = (x - mu)/sigma, x real",
                survival.replace("z", "((x - mu)/sigma)"),
                Support.REAL,
                Parameter.of("mu", Domain.REAL),
                Parameter.positive("sigma"));
        this.standardMean = standardMean;
    }

    /** Returns the z at which the cumulative hazard reaches a value, or NaN if it must be sought. */
    abstract double standardTime(double hazard);

    @Override
    public final double timeAtCumulativeHazard(double h, double[] p) {
        double z = standardTime(h);
        return Double.isFinite(z) ? p[0] + p[1] * z : super.timeAtCumulativeHazard(h, p);
    }

    @Override
    public final double mean(double[] p) {
        return p[0] + p[1] * standardMean;
    }

    @Override
    public final List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {sample.centre(), sample.spread()});
    }

    @Override
    public final boolean hasSinglePeak() {
        return true;
    }

    @Override
    public boolean isComparedByDefault() {
        return false;
    }
}
