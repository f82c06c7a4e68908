package io.lifetest.distributions.fwd;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The flexible Weibull family: S(x) = exp(−exp(αx − λ/x)) for x &gt; 0. */
public final class FlexibleWeibull implements LifetimeDistribution, BatchLikelihood {
    static final int ALPHA = 0;
    static final int LAMBDA = 1;

    @Override
    public String id() {
        return "fwd";
    }

    @Override
    public String summary() {
        return "Flexible Weibull: S = exp(-exp(alpha x - lambda/x)), x > 0";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("alpha"), Parameter.positive("lambda"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard(x, p) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -Math.exp(logCumulativeHazard(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return LogSpace.log1mExpNegExp(logCumulativeHazard(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logSlope(x, p) + logCumulativeHazard(x, p);
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return logSlope(x, p) - LogSpace.logExprel(-logSurvival(x, p));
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

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new FlexibleWeibullKernel(times, failures, exits);
    }

    private static double logCumulativeHazard(double x, double[] p) {
        return p[ALPHA] * x - p[LAMBDA] / x;
    }

    /** Returns log(α + λ/x²). */
    private static double logSlope(double x, double[] p) {
        double slope = p[ALPHA] + p[LAMBDA] / x / x;
        return slope > 1e-290 && slope < 1e290
                ? Math.log(slope)
                : LogSpace.logSumExp(Math.log(p[ALPHA]), Math.log(p[LAMBDA]) - 2 * Math.log(x));
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("exp(alpha*x - lambda/x)");
    }
}
