package io.lifetest.distributions.moee;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Marshall–Olkin extended exponential family. */
public final class MarshallOlkinExponential extends FormulaFamily {
    private static final int ALPHA = 0;
    private static final int LAMBDA = 1;

    public MarshallOlkinExponential() {
        super(
                "moee",
                "Marshall-Olkin extended exponential: S = alpha/(exp(lambda x) - 1 + alpha), x >= 0",
                "alpha*exp(-lambda*x)/(1 - (1 - alpha)*exp(-lambda*x))",
                Support.NON_NEGATIVE,
                "alpha",
                "lambda");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.log1pExp(Math.log(p[ALPHA]) + LogSpace.logExpm1(h)) / p[LAMBDA];
    }

    /** α·log α / (λ(α − 1)), in a form that holds at α = 1. */
    @Override
    public double mean(double[] p) {
        return Math.exp(-LogSpace.logExprel(-Math.log(p[ALPHA]))) / p[LAMBDA];
    }

    /** At α = 1 the family is exponential. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of(
                "S = 1/(1 + c x) with c = lambda/alpha, which is loglogistic(shape=1)",
                Edge.lower("alpha"),
                Edge.lower("lambda")));
    }
}
