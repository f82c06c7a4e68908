package io.lifetest.testkit;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Structure;
import io.lifetest.api.model.Support;
import java.util.List;

/** Two groups with Weibull laws of their own, for plans that span groups. A unit in no group is like one of the first. */
final class TwoGroups implements LifetimeDistribution, Structure {
    /** Under the second law the hazards cross. */
    static final List<Law> LAWS =
            List.of(Law.of(new TwoGroups(), 1, 1, 1, 0.4), Law.of(new TwoGroups(), 2, 1.3, 0.7, 0.8));

    @Override
    public String id() {
        return "testkit-two-groups";
    }

    @Override
    public String summary() {
        return "A Weibull law for each of two groups";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.positive("shape1"),
                Parameter.positive("scale1"),
                Parameter.positive("shape2"),
                Parameter.positive("scale2"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return groups(p).get(0).logDensity(x);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return groups(p).get(0).logSurvival(x);
    }

    @Override
    public List<Law> groups(double[] p) {
        return List.of(ContractWeibull.law(p[0], p[1]), ContractWeibull.law(p[2], p[3]));
    }
}
