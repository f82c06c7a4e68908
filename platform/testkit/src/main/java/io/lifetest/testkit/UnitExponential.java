package io.lifetest.testkit;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** The contracts' own family, so that they need no plugin but the one under test. */
final class UnitExponential implements LifetimeDistribution {
    static final Model MODEL = Model.of(new UnitExponential());
    static final Law LAW = Law.of(MODEL.family(), 1);

    /** Returns a Type-II sample at the law's own quantiles, whose estimated rate is near 1. */
    static Sample evenSample(int failures, int withdrawn) {
        Sample.Builder sample = Sample.builder();
        double time = 0;
        for (int i = 0; i < failures; i++) {
            time += 1.0 / (failures + withdrawn - i);
            sample.add(Observation.failure(time));
        }
        return sample.add(Observation.censored(time).times(withdrawn)).build();
    }

    @Override
    public String id() {
        return "testkit-exponential";
    }

    @Override
    public String summary() {
        return "S = exp(-rate x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("rate"));
    }

    @Override
    public Support support(double[] p) {
        return Support.NON_NEGATIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return Math.log(p[0]) - p[0] * x;
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -p[0] * x;
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return h / p[0];
    }
}
