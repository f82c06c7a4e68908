package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.AxisPosition;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A parameter or a quantity, as a function of the search axes.
 *
 * @param axis the parameter's own axis; absent for a quantity
 */
record Estimand(Quantity quantity, OptionalInt axis) {
    /** Returns the free parameters and then the quantities. */
    static List<Estimand> all(FitRequest request, SearchSpace space) {
        List<Estimand> all = new ArrayList<>();
        for (int axis = 0; axis < space.size(); axis++) {
            all.add(ofParameter(space, axis));
        }
        request.quantities().forEach(quantity -> all.add(new Estimand(quantity, OptionalInt.empty())));
        return all;
    }

    static Estimand ofParameter(SearchSpace space, int axis) {
        Parameter parameter = space.parameter(axis);
        int index = space.index(axis);
        return new Estimand(
                Quantity.of(parameter.name(), parameter.domain(), law -> law.values()[index]), OptionalInt.of(axis));
    }

    /** Returns the same estimand in a refit, unless that has set aside a cause which it needs. */
    Optional<Estimand> in(Optimum refit, SearchSpace own) {
        if (axis.isEmpty()) {
            return Optional.of(this).filter(any -> refit.determines(quantity));
        }
        int there = refit.space().axisOf(own.index(axis.getAsInt()));
        return there < 0 ? Optional.empty() : Optional.of(new Estimand(quantity, OptionalInt.of(there)));
    }

    String name() {
        return quantity.name();
    }

    Domain domain() {
        return quantity.domain();
    }

    boolean isThreshold(SearchSpace space) {
        return axis.isPresent() && space.parameter(axis.getAsInt()).isThreshold();
    }

    /** Returns the value on its domain's unconstrained scale, or NaN where there is no law. */
    double unconstrained(SearchSpace space, double[] point) {
        return space.law(point).map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    /** Returns the same at an optimum that has a law. */
    double unconstrained(Optimum optimum) {
        return optimum.law().map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    /** Returns the delta-method standard error of {@link #unconstrained}. */
    double unconstrainedError(Optimum optimum, double[][] covariance) {
        double[] top = optimum.summit().point();
        if (axis.isPresent()) {
            int own = axis.getAsInt();
            return Math.abs(optimum.space().slope(own, top[own])) * Math.sqrt(covariance[own][own]);
        }
        Objective function = point -> unconstrained(optimum.space(), point);
        return function.gradient(top)
                .map(gradient -> Math.sqrt(variance(covariance, gradient)))
                .orElse(Double.NaN);
    }

    /** Returns the estimate on the unconstrained scale, which is infinite if it runs to an edge along a plateau. */
    double unconstrainedLimit(Optimum optimum) {
        double last = unconstrained(optimum.space(), optimum.summit().point());
        if (Double.isInfinite(last) || !Double.isNaN(estimate(optimum))) {
            return last;
        }
        return (last - unconstrained(optimum.space(), optimum.summit().approach())) * Double.POSITIVE_INFINITY;
    }

    /** Returns what a profile moves along: a parameter's own axis, or a quantity's unconstrained value. */
    Objective coordinate(SearchSpace space) {
        return axis.isPresent() ? new AxisPosition(axis.getAsInt()) : new OfLaw(this, space);
    }

    /** Returns the value at a position on {@link #coordinate}. */
    double valueAt(SearchSpace space, double position) {
        return axis.isPresent() ? space.value(axis.getAsInt(), position) : domain().fromUnconstrained(position);
    }

    /** Returns the estimate, which on a plateau exists only if it has stopped changing along the ridge. */
    double estimate(Optimum optimum) {
        Summit summit = optimum.summit();
        double value = optimum.law().map(quantity::valueFor).orElse(Double.NaN);
        if (summit.kind() == Summit.Kind.PEAK || Double.isInfinite(value)) {
            return value;
        }
        if (axis.isPresent()) {
            return optimum.edges().stream().anyMatch(edge -> edge.parameter().equals(name())) ? Double.NaN : value;
        }
        double earlier =
                optimum.space().law(summit.approach()).map(quantity::valueFor).orElse(Double.NaN);
        double scale = Double.isFinite(domain().upper()) ? domain().upper() - domain().lower() : Math.abs(value);
        return Math.abs(value - earlier) <= 1e-3 * scale ? value : Double.NaN;
    }

    /** A factor with no covariance does not matter to what does not depend on it. */
    private static double variance(double[][] covariance, double[] gradient) {
        double[][] relevant = Vectors.square(gradient.length);
        Arrays.setAll(relevant, axis -> gradient[axis] == 0 ? relevant[axis] : covariance[axis]);
        return Vectors.quadraticForm(relevant, gradient);
    }

    private record OfLaw(Estimand estimand, SearchSpace space) implements Objective {
        @Override
        public double value(double[] point) {
            return estimand.unconstrained(space, point);
        }

        @Override
        public Optional<Expansion> exactly(double[] point) {
            return space.law(point)
                    .flatMap(law -> byDerivatives(law, point)
                            .or(() -> estimand.quantity().localForm(law).map(form -> byDifferences(form, point))));
        }

        private Optional<Expansion> byDerivatives(Law law, double[] point) {
            double[] gradient = new double[space.model().parameters().size()];
            double[][] hessian = Vectors.square(gradient.length);
            OptionalDouble value = space.model().movingSupport().isEmpty()
                    ? estimand.quantity().derivatives(law, gradient, hessian)
                    : OptionalDouble.empty();
            return value.isPresent()
                    ? Optional.of(space.chain(point, new Expansion(value.getAsDouble(), gradient, hessian)))
                    : Optional.empty();
        }

        private Expansion byDifferences(LocalForm form, double[] centre) {
            Domain domain = estimand.domain();
            double value = domain.toUnconstrained(form.value());
            Objective nearby = point -> {
                double quick = Arrays.equals(point, centre)
                        ? value
                        : domain.toUnconstrained(space.law(point).stream()
                                .mapToDouble(form.nearby())
                                .findAny()
                                .orElse(Double.NaN));
                return Double.isNaN(quick) ? value(point) : quick;
            };
            return nearby.expand(centre);
        }
    }
}
