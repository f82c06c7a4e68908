package io.lifetest.distributions.assembly.named;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** A mixture of an exponential and a gamma law with shape 2. */
public final class Lindley extends NamedFormula {
    public Lindley() {
        super(
                "lindley",
                "Lindley: density theta^2 (1 + x) exp(-theta x)/(1 + theta), x >= 0",
                Support.NON_NEGATIVE,
                new Formulas(
                        "(1 + theta*x/(1 + theta))*exp(-theta*x)",
                        "(theta*(1 - exp(-theta*x)) + pgamma(theta*x, 2))/(1 + theta)",
                        "theta^2/(1 + theta)*(1 + x)*exp(-theta*x)"),
                Parameter.positive("theta"));
    }

    @Override
    public double mean(double[] p) {
        return (p[0] + 2) / (p[0] + 1) / p[0];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1.5 * sample.crudeRate()});
    }
}
