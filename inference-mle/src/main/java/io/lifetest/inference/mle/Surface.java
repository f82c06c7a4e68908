package io.lifetest.inference.mle;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import java.util.Optional;
import java.util.OptionalDouble;

/** A sample's log-likelihood over a search space. */
final class Surface implements Objective {
    private final SearchSpace space;
    private final LogLikelihood likelihood;

    Surface(SearchSpace space, Sample sample) {
        this.space = space;
        this.likelihood = LogLikelihood.of(space.model().family(), sample);
    }

    SearchSpace space() {
        return space;
    }

    @Override
    public double value(double[] point) {
        return likelihood.value(space.values(point));
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] values = space.values(point);
        double[] gradient = new double[values.length];
        double[][] hessian = new double[values.length][values.length];
        OptionalDouble value = likelihood.derivatives(values, gradient, hessian);
        return value.isPresent()
                ? Optional.of(space.chain(point, new Expansion(value.getAsDouble(), gradient, hessian)))
                : Optional.empty();
    }
}
