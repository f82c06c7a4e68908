package io.lifetest.distributions.generators;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A family made from two baselines, one of which tends to explain the early failures and the other the late. */
abstract class TwoBaselineFamily extends Assembly {
    TwoBaselineFamily(Parts parts, List<Parameter> own) {
        super(parts.withFixedSupports(), own);
    }

    /** Returns the generator's own starting values, when the first baseline explains a share of the failures. */
    abstract double[] ownStart(double share);

    /** Returns what one baseline is first fitted to, given the failures that it explains. */
    abstract Sample baselineData(Sample sample, Predicate<Observation> explains);

    /** Returns the generator's own values that give the same law once the baselines have changed places. */
    abstract double[] swappedOwn(double[] p);

    /** Like components are put in the order of their medians, earliest first. */
    @Override
    public final double[] inLabelOrder(double[] p) {
        double[] ordered = super.inLabelOrder(p);
        if (!isAlike() || !(lawOf(0, ordered).quantile(0.5) > lawOf(1, ordered).quantile(0.5))) {
            return ordered;
        }
        return join(swappedOwn(ordered), valuesOf(1, ordered), valuesOf(0, ordered));
    }

    final LawExpression component(List<LawExpression> baselines, int which, Support whole) {
        return baselines.get(which).asComponent(fixedSupport(which), whole);
    }

    private boolean isAlike() {
        return baseline(0).id().equals(baseline(1).id());
    }

    @Override
    public final List<double[]> startingValues(Sample sample) {
        double[] times = sample.observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(Observation::upper)
                .sorted()
                .toArray();
        List<double[]> starts = new ArrayList<>();

        for (double share : times.length == 0 ? new double[0] : new double[] {0.5, 0.2, 0.8}) {
            double split = times[(int) (share * (times.length - 1))];
            Predicate<Observation> early = row -> row.upper() <= split;
            start(sample, share, early).ifPresent(starts::add);
            if (!isAlike()) {
                start(sample, 1 - share, early.negate()).ifPresent(starts::add);
            }
        }
        return starts;
    }

    private Optional<double[]> start(Sample sample, double share, Predicate<Observation> first) {
        return startOf(0, baselineData(sample, first))
                .flatMap(one -> startOf(1, baselineData(sample, first.negate()))
                        .map(other -> join(ownStart(share), one, other)));
    }

    /** Returns the support from the earlier start to the given end. */
    final Support supportUpTo(double upper) {
        double lower = Math.min(fixedSupport(0).lower(), fixedSupport(1).lower());
        return new Support(
                lower,
                IntStream.range(0, 2)
                        .mapToObj(this::fixedSupport)
                        .allMatch(part -> part.lower() > lower || part.includesLower()),
                upper);
    }
}
