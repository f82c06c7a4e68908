package io.lifetest.inference.bayes.prior;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.LinearSystems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How each of a family's parameters follows the unit of time, found from its quantiles so that an author need not say.
 * Stretching time by a factor c must move every log quantile by log c, which fixes how each parameter moves.
 */
final class TimeUnits {

    private static final double TOLERANCE = 1e-3;

    /** A study asks for each of its samples. */
    private static final Map<LifetimeDistribution, Optional<List<Unit>>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * A parameter's unconstrained value moves by log c times {@code power}, and times the value of the parameter
     * {@code by} if there is one. A scale has power 1 and a rate −1; λ in exp(−λxᵏ) has power −1 by k.
     */
    record Unit(double power, OptionalInt by) {}

    private TimeUnits() {}

    /** Gives nothing if the family changes with the unit of time, or follows it in some other way. */
    static Optional<List<Unit>> of(LifetimeDistribution family) {
        return KNOWN.computeIfAbsent(family, TimeUnits::probe);
    }

    private static Optional<List<Unit>> probe(LifetimeDistribution family) {
        Model model = Model.of(family);
        double[] one = Probe.law(model, 0).values();
        double[] other = Probe.law(model, 1).values();
        Optional<double[]> first = motion(model, Law.of(family, one));
        Optional<double[]> second = motion(model, Law.of(family, other));
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        }
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < one.length; i++) {
            double a = first.get()[i];
            double b = second.get()[i];
            steady(a, b, OptionalInt.empty())
                    .or(() -> IntStream.range(0, one.length)
                            .mapToObj(by -> steady(a / one[by], b / other[by], OptionalInt.of(by)))
                            .flatMap(Optional::stream)
                            .findFirst())
                    .ifPresent(units::add);
        }
        return units.size() == one.length ? Optional.of(units) : Optional.empty();
    }

    private static Optional<Unit> steady(double one, double other, OptionalInt by) {
        return Math.abs(one - other) < TOLERANCE
                ? Optional.of(new Unit(Math.round(one * 60) / 60.0, by))
                : Optional.empty();
    }

    private static Optional<double[]> motion(Model model, Law law) {
        double[][] slopes = Probe.quantileSlopes(model, law);
        return slopes.length == 0
                ? Optional.empty()
                : LinearSystems.solve(
                        slopes,
                        DoubleStream.generate(() -> 1).limit(slopes.length).toArray(),
                        1e-5);
    }
}
