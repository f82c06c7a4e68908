package io.lifetest.distributions.assembly.named;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** Stacy's generalised gamma family, which holds the gamma and the Weibull. */
public final class GeneralisedGamma extends NamedFormula {
    public GeneralisedGamma() {
        super(
                "generalised-gamma",
                "Generalised gamma: cdf pgamma((x/scale)^power, shape)",
                Support.POSITIVE,
                Formulas.of("1 - pgamma((x/scale)^power, shape)"),
                Parameter.positive("shape"),
                Parameter.positive("power"),
                Parameter.positive("scale"));
    }

    @Override
    public double mean(double[] p) {
        return LogSpace.timesExp(p[2], LogGamma.value(1 / p[1]) - LogBeta.value(p[0], 1 / p[1]));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, 1, 1 / sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                Limit.of("the lognormal", Edge.upper("shape"), Edge.lower("power"), Edge.lower("scale")),
                Limit.of("a power law that ends at the scale", Edge.lower("shape"), Edge.upper("power")));
    }
}
