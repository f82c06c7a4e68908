package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;

/** The fatigue-life family. */
public final class BirnbaumSaunders extends FormulaFamily {
    public BirnbaumSaunders() {
        super(
                "birnbaum-saunders",
                "Birnbaum-Saunders: cdf pnorm((sqrt(x/scale) - sqrt(scale/x))/shape)",
                "pnorm((sqrt(scale/x) - sqrt(x/scale))/shape)",
                Support.POSITIVE,
                "shape",
                "scale");
    }

    @Override
    public double mean(double[] p) {
        return p[1] * (1 + p[0] * p[0] / 2);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.typicalTime()});
    }

    @Override
    public boolean isComparedByDefault() {
        return false;
    }
}
