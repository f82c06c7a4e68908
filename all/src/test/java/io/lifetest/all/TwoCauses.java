package io.lifetest.all;

import io.lifetest.api.model.Generator;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Structure;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Options;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A baseline cause of failure that competes with shocks at a constant rate. */
record TwoCauses(LifetimeDistribution wear, LifetimeDistribution exponential)
        implements LifetimeDistribution, Structure {
    /** Offers it as {@code two-causes(weibull, exponential)}. */
    public static final class Maker implements Generator {
        @Override
        public String id() {
            return "two-causes";
        }

        @Override
        public String summary() {
            return "Wear and shocks";
        }

        @Override
        public int baselines() {
            return 2;
        }

        @Override
        public LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options) {
            return new TwoCauses(baselines.get(0), baselines.get(1));
        }
    }

    @Override
    public String id() {
        return "two-causes(" + wear.id() + ", exponential)";
    }

    @Override
    public String summary() {
        return id();
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(wear.parameters().stream(), Stream.of(Parameter.positive("shocks")))
                .toList();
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
    public double logHazard(double x, double[] p) {
        return Math.log(Math.exp(wear.logHazard(x, own(p))) + p[p.length - 1]);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return wear.logSurvival(x, own(p)) - p[p.length - 1] * x;
    }

    @Override
    public List<Law> causes(double[] p) {
        return List.of(Law.of(wear, own(p)), Law.of(exponential, p[p.length - 1]));
    }

    private static double[] own(double[] p) {
        return Arrays.copyOf(p, p.length - 1);
    }
}
