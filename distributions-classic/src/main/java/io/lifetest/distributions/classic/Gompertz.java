package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Gompertz family, whose hazard grows exponentially. */
public final class Gompertz extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int RATE = 1;

    public Gompertz() {
        super(
                "gompertz",
                "Gompertz: hazard = rate exp(shape x), x >= 0",
                "exp(-rate*(exp(shape*x) - 1)/shape)",
                Support.NON_NEGATIVE,
                "shape",
                "rate");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.log1pExp(Math.log(h) + LogSpace.logRatio(p[SHAPE], p[RATE])) / p[SHAPE];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1 / sample.lastTime(), sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of("exponential", Edge.lower("shape")));
    }
}
