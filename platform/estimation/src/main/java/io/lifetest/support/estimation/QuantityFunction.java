package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A quantity on its domain's unconstrained scale, as a function of a point; NaN where there is no law.
 *
 * @param isDifferentiable whether the quantity's own derivatives hold, and are by the parameters of this space
 */
record QuantityFunction(
        Quantity quantity, SearchSpace space, Function<double[], Optional<Law>> laws, boolean isDifferentiable)
        implements Objective {
    @Override
    public double value(double[] point) {
        return laws.apply(point).map(quantity::unconstrainedFor).orElse(Double.NaN);
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        return laws.apply(point)
                .flatMap(law -> byDerivatives(law, point)
                        .or(() -> quantity.localForm(law).map(form -> byDifferences(form, point))));
    }

    /** Those shortcuts give a whole Hessian, and a gradient alone costs less by differences. */
    @Override
    public Optional<Expansion> exactGradient(double[] point) {
        return Optional.empty();
    }

    private Optional<Expansion> byDerivatives(Law law, double[] point) {
        double[] gradient = new double[space.parameters().size()];
        double[][] hessian = Vectors.square(gradient.length);
        OptionalDouble value = isDifferentiable ? quantity.derivatives(law, gradient, hessian) : OptionalDouble.empty();
        return value.isPresent()
                ? Optional.of(space.chain(point, new Expansion(value.getAsDouble(), gradient, hessian)))
                : Optional.empty();
    }

    private Expansion byDifferences(LocalForm form, double[] centre) {
        Domain domain = quantity.domain();
        double value = domain.toUnconstrained(form.value());
        Objective nearby = point -> {
            double quick = Arrays.equals(point, centre)
                    ? value
                    : domain.toUnconstrained(laws.apply(point).stream()
                            .mapToDouble(form.nearby())
                            .findAny()
                            .orElse(Double.NaN));
            return Double.isNaN(quick) ? value(point) : quick;
        };
        return nearby.expand(centre);
    }
}
