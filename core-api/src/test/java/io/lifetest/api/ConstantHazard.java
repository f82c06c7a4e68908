package io.lifetest.api;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** The exponential family, for the tests of this module, which has no plugin. */
public final class ConstantHazard implements LifetimeDistribution {
    public static Law law(double rate) {
        return Law.of(new ConstantHazard(), rate);
    }

    @Override
    public String id() {
        return "constant";
    }

    @Override
    public String summary() {
        return "Constant hazard";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("rate"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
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
