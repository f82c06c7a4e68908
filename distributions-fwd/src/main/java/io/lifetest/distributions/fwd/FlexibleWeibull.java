package io.lifetest.distributions.fwd;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;

/** The flexible Weibull family. */
public final class FlexibleWeibull extends FormulaFamily {
    private static final int ALPHA = 0;
    private static final int LAMBDA = 1;

    public FlexibleWeibull() {
        super(
                "fwd",
                "Flexible Weibull: S = exp(-exp(alpha x - lambda/x)), x > 0",
                "exp(-exp(alpha*x - lambda/x))",
                Support.POSITIVE,
                "alpha",
                "lambda");
    }

    /** The positive root of αx² − x·log h − λ, in whichever form adds like signs. */
    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        double logH = Math.log(h);
        double square = logH * logH + 4 * p[ALPHA] * p[LAMBDA];
        double root = square > 1e-290 && square < 1e290
                ? Math.sqrt(square)
                : Math.hypot(logH, 2 * Math.sqrt(p[ALPHA]) * Math.sqrt(p[LAMBDA]));
        return logH > 0 ? (logH + root) / (2 * p[ALPHA]) : 2 * p[LAMBDA] / (root - logH);
    }

    /** Roughly solves αx − λ/x = log H at the first failure and at the last time. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        double last = sample.lastTime();
        double first = Math.min(sample.firstFailure(), last);
        double lambda = first * Math.log(1 + 2 * sample.units());
        double lastHazard = Math.log((sample.units() + 1) / (sample.censored() + 1));
        double alpha = Math.max(0.5, Math.log(lastHazard) + lambda / last) / last;
        return List.of(new double[] {alpha, lambda + alpha * first * first});
    }

    /** The log-likelihood is concave in (α, λ). */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                Limit.of("S = exp(-exp(-lambda/x)), under which 37% of units never fail", Edge.lower("alpha")),
                Limit.of("S = exp(-exp(alpha x)), under which 63% of units fail at once", Edge.lower("lambda")));
    }
}
