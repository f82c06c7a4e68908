package io.lifetest.distributions.assembly.named;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** The time at which a Brownian motion with drift first reaches a level. */
public final class InverseGaussian extends NamedFormula {
    public InverseGaussian() {
        super(
                "inverse-gaussian",
                "Inverse Gaussian: the first passage time with a mean and a shape",
                Support.POSITIVE,
                new Formulas(
                        "pnorm(-sqrt(shape/x)*(x/mean - 1)) - exp(2*shape/mean)*pnorm(-sqrt(shape/x)*(x/mean + 1))",
                        "pnorm(sqrt(shape/x)*(x/mean - 1)) + exp(2*shape/mean)*pnorm(-sqrt(shape/x)*(x/mean + 1))",
                        "sqrt(shape/(2*pi))*x^-1.5*exp(-shape*(x/mean - 1)^2/(2*x))"),
                Parameter.positive("mean"),
                Parameter.positive("shape"));
    }

    @Override
    public double mean(double[] p) {
        return p[0];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1 / sample.crudeRate(), sample.typicalTime()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of("the Levy law, a first passage without drift", Edge.upper("mean")));
    }
}
