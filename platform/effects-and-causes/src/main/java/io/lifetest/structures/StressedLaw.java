package io.lifetest.structures;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.SteppedHazard;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.List;

/**
 * A baseline law under steps of stress; constant conditions are one step. Each step stretches time by a factor, so that
 * exposure accumulates, and multiplies the hazard by another.
 */
final class StressedLaw implements LifetimeDistribution, SteppedHazard {
    /** Below this a cdf is its cumulative hazard. */
    private static final double LOG_NEGLIGIBLE = -36;

    private final Law baseline;
    private final double[] starts;
    private final double[] logLives;
    private final double[] logHazards;

    /** At the start of each step: the baseline's time, its cumulative hazard, and this law's. */
    private final double[] exposures;

    private final double[] baselineHazards;
    private final double[] hazards;

    /** Keeps the arrays. The first step starts at 0, and holds for any earlier time too. */
    StressedLaw(Law baseline, double[] starts, double[] logLives, double[] logHazards) {
        this.baseline = baseline;
        this.starts = starts;
        this.logLives = logLives;
        this.logHazards = logHazards;
        exposures = new double[starts.length];
        baselineHazards = new double[starts.length];
        hazards = new double[starts.length];
        for (int step = 1; step < starts.length; step++) {
            exposures[step] = exposure(starts[step], step - 1);
            baselineHazards[step] = -baseline.logSurvival(exposures[step]);
            hazards[step] = hazard(baselineHazards[step], step - 1);
        }
    }

    @Override
    public String id() {
        return baseline + " under stress";
    }

    @Override
    public String summary() {
        return baseline.family().summary();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public double[] stepTimes() {
        return Arrays.copyOfRange(starts, 1, starts.length);
    }

    @Override
    public Support support(double[] p) {
        Support own = baseline.support();
        return new Support(timeAt(own.lower()), own.includesLower(), timeAt(own.upper()));
    }

    @Override
    public double logDensity(double x, double[] p) {
        int step = stepOf(starts, x);
        return isProportional(step)
                ? logHazard(x, p) + logSurvival(x, p)
                : baseline.logDensity(exposure(x, step)) - logLives[step];
    }

    @Override
    public double logSurvival(double x, double[] p) {
        int step = stepOf(starts, x);
        return -hazard(-baseline.logSurvival(exposure(x, step)), step);
    }

    @Override
    public double logCdf(double x, double[] p) {
        double logCdf = LogSpace.log1mExp(logSurvival(x, p));
        if (logCdf > LOG_NEGLIGIBLE || stepOf(starts, x) > 0) {
            return logCdf;
        }
        double own = baseline.logCdf(exposure(x, 0));
        return own < LOG_NEGLIGIBLE ? own + logHazards[0] : logCdf;
    }

    @Override
    public double logHazard(double x, double[] p) {
        int step = stepOf(starts, x);
        return baseline.logHazard(exposure(x, step)) + logHazards[step] - logLives[step];
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        int step = stepOf(hazards, h);
        return timeAt(
                baseline.timeAtCumulativeHazard(baselineHazards[step] + scaled(h - hazards[step], -logHazards[step])));
    }

    @Override
    public double mean(double[] p) {
        return starts.length == 1 && logHazards[0] == 0
                ? scaled(baseline.mean(), logLives[0])
                : LifetimeDistribution.super.mean(p);
    }

    /** Returns the time at use conditions that does the same damage. */
    double exposure(double x) {
        return exposure(x, stepOf(starts, x));
    }

    private double exposure(double x, int step) {
        return exposures[step] + scaled(x - starts[step], -logLives[step]);
    }

    private double timeAt(double exposure) {
        int step = stepOf(exposures, exposure);
        return starts[step] + scaled(exposure - exposures[step], logLives[step]);
    }

    private double hazard(double ofBaseline, int step) {
        return Double.isInfinite(ofBaseline)
                ? ofBaseline
                : hazards[step] + scaled(ofBaseline - baselineHazards[step], logHazards[step]);
    }

    /** Returns whether the survival function differs from the baseline's at the same exposure. */
    private boolean isProportional(int step) {
        return logHazards[step] != 0 || hazards[step] != baselineHazards[step];
    }

    /** A step covers the values after its start, up to and including the next one's. */
    static int stepOf(double[] starts, double value) {
        return starts.length == 1 ? 0 : Math.max(0, Ordering.countBelow(starts, value) - 1);
    }

    private static double scaled(double value, double logFactor) {
        return logFactor == 0 || value == 0 || Double.isInfinite(value) ? value : value * Math.exp(logFactor);
    }
}
