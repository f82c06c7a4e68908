package io.lifetest.inference.mle;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.OptionalInt;

/**
 * A parameter or a quantity, as a function of the search axes.
 *
 * @param axis the parameter's own axis; absent for a quantity
 */
record Estimand(Quantity quantity, OptionalInt axis) {
    static Estimand ofParameter(SearchSpace space, int axis) {
        Parameter parameter = space.parameter(axis);
        int index = space.index(axis);
        return new Estimand(
                Quantity.of(parameter.name(), parameter.domain(), law -> law.values()[index]), OptionalInt.of(axis));
    }

    static Estimand of(Quantity quantity) {
        return new Estimand(quantity, OptionalInt.empty());
    }

    String name() {
        return quantity.name();
    }

    Domain domain() {
        return quantity.domain();
    }

    /** Returns the value on its domain's unconstrained scale, or NaN where there is no law. */
    double unconstrained(SearchSpace space, double[] point) {
        return space.law(point).map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    /** Returns the delta-method standard error of {@link #unconstrained}. */
    double unconstrainedError(Optimum optimum, double[][] covariance) {
        Objective function = point -> unconstrained(optimum.space(), point);
        Expansion here = function.expand(optimum.summit().point());
        return here.isFinite() ? Math.sqrt(Vectors.quadraticForm(covariance, here.gradient())) : Double.NaN;
    }

    /** Returns the estimate, which on a plateau exists only if it has stopped changing along the ridge. */
    double estimate(Optimum optimum) {
        Summit summit = optimum.summit();
        double value = optimum.law().map(quantity::valueFor).orElse(Double.NaN);
        if (summit.kind() == Summit.Kind.PEAK) {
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
}
