package io.lifetest.distributions.assembly.named;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** The fatigue-life family. */
public final class BirnbaumSaunders extends NamedFormula {
    public BirnbaumSaunders() {
        super(
                "birnbaum-saunders",
                "Birnbaum-Saunders: cdf pnorm((sqrt(x/scale) - sqrt(scale/x))/shape)",
                Support.POSITIVE,
                new Formulas(
                        "pnorm((sqrt(scale/x) - sqrt(x/scale))/shape)",
                        "pnorm((sqrt(x/scale) - sqrt(scale/x))/shape)",
                        "(sqrt(x/scale) + sqrt(scale/x))/(2*shape*x)*dnorm((sqrt(x/scale) - sqrt(scale/x))/shape)"),
                Parameter.positive("shape"),
                Parameter.positive("scale"));
    }

    @Override
    public double mean(double[] p) {
        return p[1] * (1 + p[0] * p[0] / 2);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.typicalTime()});
    }
}
