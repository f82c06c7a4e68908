package io.lifetest.api.model;

import java.util.List;

/** The law of a cause that has been removed. */
enum NoFailure implements LifetimeDistribution {
    FAMILY;

    static final Law LAW = new Law(FAMILY, new double[0]);

    @Override
    public String id() {
        return "none";
    }

    @Override
    public String summary() {
        return "No unit ever fails";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Support support(double[] p) {
        return new Support(Double.POSITIVE_INFINITY, false, Double.POSITIVE_INFINITY);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return 0;
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean(double[] p) {
        return Double.POSITIVE_INFINITY;
    }
}
