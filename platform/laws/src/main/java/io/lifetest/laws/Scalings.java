package io.lifetest.laws;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.LinearSystems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Finds each parameter's {@link Scaling} from the family's laws, so that an author need not say. Stretching time by a factor
 * c must move every log quantile by log c, which fixes how each parameter moves; and likewise for the cumulative hazard.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Scalings {
    private static final double TOLERANCE = 1e-3;
    private static final double STEP = 1e-4;

    /** A study asks for each of its samples. */
    private static final Map<LifetimeDistribution, List<Scaling>> WITH_TIME =
            Collections.synchronizedMap(new WeakHashMap<>());

    private static final Map<LifetimeDistribution, List<Scaling>> WITH_HAZARD =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Scalings() {}

    /** Gives none if the family changes with the unit of time, or follows it in some other way. */
    public static List<Scaling> withTime(LifetimeDistribution family) {
        return WITH_TIME.computeIfAbsent(family, any -> probe(family, Redundancy::quantileSlopes, 1));
    }

    /** Gives none unless a multiple of the hazard is again in the family. A Weibull scale goes by 1/shape. */
    public static List<Scaling> withHazard(LifetimeDistribution family) {
        return WITH_HAZARD.computeIfAbsent(family, any -> probe(family, Scalings::hazardSlopes, 1, -1));
    }

    private static List<Scaling> probe(
            LifetimeDistribution family, BiFunction<Model, Law, double[][]> slopes, int... exponents) {
        Model model = Model.of(family);
        double[] one = Probe.law(model, 0).values();
        double[] other = Probe.law(model, 1).values();
        Optional<double[]> first = motion(slopes.apply(model, Law.of(family, one)));
        Optional<double[]> second = motion(slopes.apply(model, Law.of(family, other)));
        if (first.isEmpty() || second.isEmpty()) {
            return List.of();
        }
        List<Scaling> scalings = new ArrayList<>();
        for (int i = 0; i < one.length; i++) {
            double a = first.get()[i];
            double b = second.get()[i];
            steady(a, b, OptionalInt.empty(), 1)
                    .or(() -> Arrays.stream(exponents)
                            .boxed()
                            .flatMap(exponent -> IntStream.range(0, one.length)
                                    .mapToObj(by -> steady(
                                            a / Math.pow(one[by], exponent),
                                            b / Math.pow(other[by], exponent),
                                            OptionalInt.of(by),
                                            exponent)))
                            .flatMap(Optional::stream)
                            .findFirst())
                    .ifPresent(scalings::add);
        }
        return scalings.size() == one.length ? List.copyOf(scalings) : List.of();
    }

    private static Optional<Scaling> steady(double one, double other, OptionalInt by, int exponent) {
        return Math.abs(one - other) < TOLERANCE
                ? Optional.of(new Scaling(Math.round(one * 60) / 60.0, by, exponent))
                : Optional.empty();
    }

    private static Optional<double[]> motion(double[][] slopes) {
        return slopes.length == 0
                ? Optional.empty()
                : LinearSystems.solve(
                        slopes,
                        DoubleStream.generate(() -> 1).limit(slopes.length).toArray(),
                        1e-5);
    }

    /** Returns the slopes of the log cumulative hazard by the unconstrained values, with a row for each of some times. */
    private static double[][] hazardSlopes(Model model, Law law) {
        return IntStream.range(1, 25)
                .mapToDouble(row -> law.quantile(row / 25.0))
                .mapToObj(time -> IntStream.range(0, model.parameters().size())
                        .mapToDouble(i -> Math.log(Probe.moved(law, i, STEP).logSurvival(time)
                                        / Probe.moved(law, i, -STEP).logSurvival(time))
                                / (2 * STEP))
                        .toArray())
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .toArray(double[][]::new);
    }
}
