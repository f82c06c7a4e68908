package io.lifetest.inference.mle;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A sample's log-likelihood over a search space. */
final class LikelihoodSurface implements Objective {
    private final SearchSpace space;
    private final Sample sample;
    private final LogLikelihood likelihood;

    LikelihoodSurface(SearchSpace space, Sample sample) {
        this.space = space;
        this.sample = sample;
        this.likelihood = LogLikelihood.of(space.model().family(), sample);
    }

    Sample sample() {
        return sample;
    }

    SearchSpace space() {
        return space;
    }

    @Override
    public double value(double[] point) {
        return valueFor(space.values(point));
    }

    /** Takes all the family's parameter values, not a point. */
    double valueFor(double[] values) {
        return likelihood.value(values);
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] values = space.values(point);
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        OptionalDouble value = likelihood.derivatives(values, gradient, hessian);
        return value.isPresent()
                ? Optional.of(space.chain(point, new Expansion(value.getAsDouble(), gradient, hessian)))
                : Optional.empty();
    }

    /** A density can be infinite at its threshold, and the likelihood then grows as that nears the first failure. */
    @Override
    public boolean isPole(double[] point) {
        return IntStream.range(0, point.length)
                .filter(axis ->
                        space.parameter(axis).isThreshold() && Math.abs(point[axis]) < SearchSpace.AT_FIRST_FAILURE)
                .anyMatch(axis -> valueWith(point, axis, 1e-7) > valueWith(point, axis, 1e-6) + 0.01
                        && !Double.isFinite(valueWith(point, axis, 0)));
    }

    private double valueWith(double[] point, int axis, double coordinate) {
        double[] moved = point.clone();
        moved[axis] = coordinate;
        return value(moved);
    }
}
