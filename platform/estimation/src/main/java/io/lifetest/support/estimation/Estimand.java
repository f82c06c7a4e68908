package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    private static Estimand ofParameter(SearchSpace space, int axis) {
        Parameter parameter = space.parameter(axis);
        int index = space.index(axis);
        return new Estimand(
                Quantity.of(parameter.name(), parameter.domain(), law -> law.values()[index]), OptionalInt.of(axis));
    }

    /** Returns the same estimand in a refit, unless that has set aside a factor which it needs. */
    Optional<Estimand> in(Solution refit, SearchSpace own) {
        if (axis.isEmpty()) {
            return Optional.of(this).filter(any -> refit.determines(this));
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

    /** Returns the fitted value on its domain's unconstrained scale, or NaN where there is no law. */
    double unconstrained(Solution solution) {
        return solution.law().map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    /** Returns the delta-method standard error of {@link #unconstrained}. */
    double unconstrainedError(Solution solution, double[][] covariance) {
        double[] top = solution.summit().point();
        if (axis.isPresent()) {
            int own = axis.getAsInt();
            return Math.abs(solution.space().slope(own, top[own])) * Math.sqrt(covariance[own][own]);
        }
        Objective function = point -> unconstrained(solution, point);
        Expansion here = function.linearise(top);
        return here.isFinite() ? Math.sqrt(variance(covariance, here.gradient())) : Double.NaN;
    }

    /** Returns the estimate on the unconstrained scale, which is infinite if it runs to an edge along a plateau. */
    double unconstrainedLimit(Solution solution) {
        double last = unconstrained(solution);
        if (solution.summit().kind() == Summit.Kind.PEAK
                || Double.isInfinite(last)
                || !Double.isNaN(estimate(solution))) {
            return last;
        }
        return (last - unconstrained(solution, solution.summit().approach())) * Double.POSITIVE_INFINITY;
    }

    /** Returns the estimate, which on a plateau exists only if it has stopped changing along the ridge. */
    double estimate(Solution solution) {
        Summit summit = solution.summit();
        double value = solution.law().map(quantity::valueFor).orElse(Double.NaN);
        if (summit.kind() == Summit.Kind.PEAK || Double.isInfinite(value)) {
            return value;
        }
        if (axis.isPresent()) {
            return solution.optimum().edges().stream()
                            .anyMatch(edge -> edge.parameter().equals(name()))
                    ? Double.NaN
                    : value;
        }
        double earlier =
                solution.lawAt(summit.approach()).map(quantity::valueFor).orElse(Double.NaN);
        double scale = Double.isFinite(domain().upper()) ? domain().upper() - domain().lower() : Math.abs(value);
        return Math.abs(value - earlier) <= 1e-3 * scale ? value : Double.NaN;
    }

    private double unconstrained(Solution solution, double[] point) {
        return solution.lawAt(point).map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    /** A factor with no covariance does not matter to what does not depend on it. */
    private static double variance(double[][] covariance, double[] gradient) {
        double[][] relevant = Vectors.square(gradient.length);
        Arrays.setAll(relevant, axis -> gradient[axis] == 0 ? relevant[axis] : covariance[axis]);
        return Vectors.quadraticForm(relevant, gradient);
    }
}
