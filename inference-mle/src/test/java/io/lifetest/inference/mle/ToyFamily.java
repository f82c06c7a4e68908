package io.lifetest.inference.mle;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** Families that an outsider might write, each with one of the faults that a search must cope with. */
record ToyFamily(String id, List<Parameter> parameters, Curve logHazard, Curve cumulativeHazard)
        implements LifetimeDistribution {
    static final ToyFamily SHIFTED_WEIBULL = new ToyFamily(
            "shifted-weibull",
            List.of(Parameter.positive("shape"), Parameter.positive("scale"), Parameter.threshold("shift")),
            (x, p) -> Math.log(p[0] / p[1]) + (p[0] - 1) * Math.log((x - p[2]) / p[1]),
            (x, p) -> Math.pow((x - p[2]) / p[1], p[0]));

    static final ToyFamily PRODUCT_RATE = new ToyFamily(
            "product-rate",
            List.of(Parameter.positive("a"), Parameter.positive("b")),
            (x, p) -> Math.log(p[0] * p[1]),
            (x, p) -> p[0] * p[1] * x);

    static final ToyFamily LOG_CAUCHY = new ToyFamily(
            "log-cauchy",
            List.of(Parameter.positive("median")),
            (x, p) -> -Math.log(x * (1 + Math.pow(Math.log(x / p[0]), 2)) * Math.atan2(1, Math.log(x / p[0]))),
            (x, p) -> -Math.log(Math.atan2(1, Math.log(x / p[0])) / Math.PI));

    interface Curve {
        double at(double x, double[] p);
    }

    @Override
    public String summary() {
        return id;
    }

    @Override
    public Support support(double[] p) {
        boolean shifted = parameters.get(p.length - 1).isThreshold();
        return new Support(shifted ? p[p.length - 1] : 0, false, Double.POSITIVE_INFINITY);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard.at(x, p) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -cumulativeHazard.at(x, p);
    }
}
