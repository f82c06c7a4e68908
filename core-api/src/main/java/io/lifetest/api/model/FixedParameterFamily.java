package io.lifetest.api.model;

import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import java.util.Arrays;
import java.util.List;

/** A model as a family of its free parameters alone. */
final class FixedParameterFamily implements LifetimeDistribution {
    private final Model model;
    private final LifetimeDistribution whole;
    private final int[] free;

    FixedParameterFamily(Model model) {
        this.model = model;
        this.whole = model.family();
        this.free = model.freeIndices();
    }

    @Override
    public String id() {
        return model.toString();
    }

    @Override
    public String summary() {
        return whole.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return Arrays.stream(free).mapToObj(model.parameters()::get).toList();
    }

    @Override
    public Support support(double[] p) {
        return whole.support(all(p));
    }

    @Override
    public double logDensity(double x, double[] p) {
        return whole.logDensity(x, all(p));
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return whole.logSurvival(x, all(p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return whole.logCdf(x, all(p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return whole.logHazard(x, all(p));
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return whole.logReversedHazard(x, all(p));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return whole.timeAtCumulativeHazard(h, all(p));
    }

    @Override
    public double mean(double[] p) {
        return whole.mean(all(p));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return whole.startingValues(sample).stream().map(this::free).toList();
    }

    @Override
    public double[] inLabelOrder(double[] p) {
        return free(model.inLabelOrder(all(p)));
    }

    @Override
    public List<Warning> warnings(double[] p) {
        return whole.warnings(all(p));
    }

    Model model() {
        return model;
    }

    private double[] free(double[] all) {
        return Arrays.stream(free).mapToDouble(i -> all[i]).toArray();
    }

    private double[] all(double[] p) {
        double[] values = model.fixedValues();
        for (int i = 0; i < free.length; i++) {
            values[free[i]] = p[i];
        }
        return values;
    }
}
