package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** Stacy's generalised gamma family, which holds the gamma and the Weibull. */
public final class GeneralisedGamma extends FormulaFamily {
    public GeneralisedGamma() {
        super(
                "generalised-gamma",
                "Generalised gamma: cdf pgamma((x/scale)^power, shape)",
                "1 - pgamma((x/scale)^power, shape)",
                Support.POSITIVE,
                "shape",
                "power",
                "scale");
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

    @Override
    public boolean isComparedByDefault() {
        return false;
    }
}
