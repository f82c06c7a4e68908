package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Masking;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.integration.CauseQuadrature;
import io.lifetest.numerics.search.Vectors;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The law of a unit that fails from the first of some independent causes. It ignores the parameter values that it is given. */
record CauseSum(List<String> causeNames, List<Law> laws, Masking masking)
        implements LifetimeDistribution, UnderConditions {
    private static final int MOST_NEWTON_STEPS = 20;
    private static final double LIGHT_TAIL = 5;

    static CauseSum of(Structure structure, double[] p) {
        return new CauseSum(structure.causeNames(), structure.causes(p), structure.masking());
    }

    @Override
    public String id() {
        return laws.stream().map(Law::toString).collect(Collectors.joining(", ", "causes(", ")"));
    }

    @Override
    public String summary() {
        return "Independent causes of failure";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public List<Law> causes(double[] p) {
        return laws;
    }

    @Override
    public List<Law> groups(double[] p) {
        List<List<Law>> byCause = laws.stream().map(Law::groups).toList();
        int size = byCause.stream().mapToInt(List::size).max().orElse(0);
        return new AbstractList<>() {
            @Override
            public Law get(int index) {
                return with(cause -> byCause.get(cause).isEmpty()
                        ? laws.get(cause)
                        : byCause.get(cause).get(index));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    public List<Law> representatives(double[] p) {
        return List.of();
    }

    @Override
    public Law at(double[] p, List<Spec.Argument> conditions) {
        return with(cause -> laws.get(cause).at(conditions));
    }

    @Override
    public String describe(int group) {
        return "group " + group;
    }

    Law without(CauseSet removed) {
        return with(cause -> removed.contains(cause + 1) ? NoFailure.LAW : laws.get(cause));
    }

    @Override
    public Support support(double[] p) {
        Support first = NoFailure.LAW.support();
        double upper = Double.POSITIVE_INFINITY;
        for (Law law : laws) {
            Support own = law.support();
            first = own.lower() < first.lower() || (own.lower() == first.lower() && own.includesLower()) ? own : first;
            upper = Math.min(upper, own.upper());
        }
        return new Support(first.lower(), first.includesLower(), upper);
    }

    @Override
    public double logDensity(double x, double[] p) {
        double logSurvival = logSurvival(x, p);
        return Double.isInfinite(logSurvival) ? logSurvival : logHazard(x, p) + logSurvival;
    }

    @Override
    public double logSurvival(double x, double[] p) {
        double sum = 0;
        for (int i = 0; i < laws.size(); i++) {
            sum += laws.get(i).logSurvival(x);
        }
        return sum;
    }

    @Override
    public double logCdf(double x, double[] p) {
        double logSurvival = logSurvival(x, p);
        return logSurvival > -1e-20
                ? laws.stream().mapToDouble(law -> law.logCdf(x)).reduce(Double.NEGATIVE_INFINITY, LogSpace::logSumExp)
                : LogSpace.log1mExp(logSurvival);
    }

    @Override
    public double logHazard(double x, double[] p) {
        double sum = laws.get(0).logHazard(x);
        for (int i = 1; i < laws.size(); i++) {
            sum = LogSpace.logSumExp(sum, laws.get(i).logHazard(x));
        }
        return sum;
    }

    /** Newton's method on logarithmic axes, from when the first cause would get there alone. Bisection takes over if it strays. */
    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        double latest = Double.POSITIVE_INFINITY;
        for (Law law : laws) {
            double own = law.timeAtCumulativeHazard(h);
            latest = own < latest ? own : latest;
        }
        double time = latest;
        for (int step = 0; step < MOST_NEWTON_STEPS && Domain.POSITIVE.contains(time); step++) {
            double reached = -logSurvival(time, p);
            double miss = Math.log(h / reached);
            double move = miss * reached / (time * Math.exp(logHazard(time, p)));
            time = Math.min(latest, time * Math.exp(move));
            if (Math.abs(miss) < 1e-9 && Math.abs(move) < 1e-9) {
                return time;
            }
        }
        return LifetimeDistribution.super.timeAtCumulativeHazard(h, p);
    }

    /** The nodes that integrate the density serve for the mean too, at a tenth of the cost, unless a tail is heavy. */
    @Override
    public double mean(double[] p) {
        if (new Law(this, p).tailIndex() > LIGHT_TAIL) {
            CauseQuadrature.Rule rule = CauseQuadrature.over(laws, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            double sum = 0;
            for (int n = 0; n < rule.times().length; n++) {
                sum += rule.weights()[n] * rule.times()[n] * Math.exp(logDensity(rule.times()[n], p));
            }
            if (Math.abs(Vectors.sum(rule.integrals()) - 1) < 1e-9
                    && Vectors.least(rule.times()) > -1e3 * Math.abs(sum)) {
                return sum;
            }
        }
        return LifetimeDistribution.super.mean(p);
    }

    private Law with(IntFunction<Law> ofCause) {
        Law[] others = new Law[laws.size()];
        Arrays.setAll(others, ofCause);
        return new Law(new CauseSum(causeNames, List.of(others), masking), new double[0]);
    }
}
