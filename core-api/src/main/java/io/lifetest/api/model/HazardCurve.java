package io.lifetest.api.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A family of one law, given by its cumulative hazard. */
record HazardCurve(double start, DoubleUnaryOperator cumulativeHazard, DoubleUnaryOperator inverse)
        implements LifetimeDistribution {
    @Override
    public String id() {
        return "curve";
    }

    @Override
    public String summary() {
        return "A law given by its cumulative hazard";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Support support(double[] p) {
        return Support.from(start);
    }

    @Override
    public double logDensity(double x, double[] p) {
        double step = 1e-6 * Math.max(x, Double.MIN_NORMAL);
        double before = Math.max(start, x - step);
        return Math.log((logSurvival(before, p) - logSurvival(x + step, p)) / (x + step - before)) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -cumulativeHazard.applyAsDouble(x);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return inverse.applyAsDouble(h);
    }
}
