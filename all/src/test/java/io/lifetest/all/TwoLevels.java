package io.lifetest.all;

import io.lifetest.api.Domain;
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

/** A baseline tested at two levels, at the second of which life is longer by the factor exp(effect). */
record TwoLevels(LifetimeDistribution baseline) implements LifetimeDistribution, Structure {
    /** Offers it as {@code two-levels(weibull)}. */
    public static final class Maker implements Generator {
        @Override
        public String id() {
            return "two-levels";
        }

        @Override
        public String summary() {
            return "A life effect between two groups";
        }

        @Override
        public LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options) {
            return new TwoLevels(baselines.get(0));
        }
    }

    @Override
    public String id() {
        return "two-levels(" + baseline.id() + ")";
    }

    @Override
    public String summary() {
        return id();
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(baseline.parameters().stream(), Stream.of(Parameter.of("effect", Domain.REAL)))
                .toList();
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return baseline.logDensity(x, own(p));
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return baseline.logSurvival(x, own(p));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return baseline.timeAtCumulativeHazard(h, own(p));
    }

    @Override
    public List<Law> groups(double[] p) {
        Law first = Law.of(baseline, own(p));
        return List.of(first, Law.of(new Stretched("stretched", "", List.of(), first, p[p.length - 1])));
    }

    private static double[] own(double[] p) {
        return Arrays.copyOf(p, p.length - 1);
    }

    private record Stretched(String id, String summary, List<Parameter> parameters, Law law, double effect)
            implements LifetimeDistribution {
        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return law.logDensity(x * Math.exp(-effect)) - effect;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return law.logSurvival(x * Math.exp(-effect));
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            return law.timeAtCumulativeHazard(h) * Math.exp(effect);
        }
    }
}
