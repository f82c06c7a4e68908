package io.lifetest.distributions.nh;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Nadarajah–Haghighi family. */
public final class NadarajahHaghighi extends FormulaFamily {
    private static final int ALPHA = 0;
    private static final int LAMBDA = 1;

    public NadarajahHaghighi() {
        super(
                "nh",
                "Nadarajah-Haghighi: S = exp(1 - (1 + lambda x)^alpha), x >= 0",
                "exp(1 - (1 + lambda*x)^alpha)",
                Support.NON_NEGATIVE,
                "alpha",
                "lambda");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.expm1Over(LogSpace.log1p(h) / p[ALPHA], p[LAMBDA]);
    }

    /** At α = 1 the family is exponential. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of(
                "S = exp(1 - exp(c x)) with c = alpha lambda, which is gompertz with shape = rate",
                Edge.upper("alpha"),
                Edge.lower("lambda")));
    }
}
