package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How each of a family's parameters follows the unit of time, found from its quantiles so that an author need not say.
 * Stretching time by a factor c must move every log quantile by log c, which fixes how each parameter moves.
 */
final class TimeUnits {
    private static final double STEP = 1e-4;
    private static final double TOLERANCE = 1e-3;
    private static final int QUANTILES = 24;

    /**
     * A parameter's unconstrained value moves by log c times {@code power}, and times the value of the parameter
     * {@code by} if there is one. A scale has power 1 and a rate −1; λ in exp(−λxᵏ) has power −1 by k.
     */
    record Unit(double power, OptionalInt by) {}

    private TimeUnits() {}

    /** Gives nothing if the family changes with the unit of time, or follows it in some other way. */
    static Optional<List<Unit>> of(LifetimeDistribution family) {
        double[] one = probe(family, 0.37);
        double[] other = probe(family, 0.71);
        Optional<double[]> first = motion(family, one);
        Optional<double[]> second = motion(family, other);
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

    /** Returns moderate values with no special relation among them, at which a family is unlikely to degenerate. */
    private static double[] probe(LifetimeDistribution family, double stride) {
        List<Parameter> parameters = family.parameters();
        return IntStream.range(0, parameters.size())
                .mapToDouble(i -> parameters.get(i).domain().fromUnconstrained(0.2 + (i + 1) * stride % 1))
                .toArray();
    }

    private static Optional<double[]> motion(LifetimeDistribution family, double[] values) {
        RealMatrix slopes = new Array2DRowRealMatrix(QUANTILES, values.length);
        for (int i = 0; i < values.length; i++) {
            double[] rise =
                    Vectors.plus(logQuantiles(family, values, i, STEP), -1, logQuantiles(family, values, i, -STEP));
            // A law that leaves some units alive for good has no late quantiles.
            slopes.setColumn(
                    i,
                    Arrays.stream(rise)
                            .map(change -> Double.isFinite(change) ? change / (2 * STEP) : 0)
                            .toArray());
        }
        RealVector ones = new ArrayRealVector(Arrays.stream(logQuantiles(family, values, 0, 0))
                .map(log -> Double.isFinite(log) ? 1 : 0)
                .toArray());
        RealVector motion = new SingularValueDecomposition(slopes).getSolver().solve(ones);
        return slopes.operate(motion).getLInfDistance(ones) < 1e-6 ? Optional.of(motion.toArray()) : Optional.empty();
    }

    private static double[] logQuantiles(LifetimeDistribution family, double[] values, int moved, double step) {
        Domain domain = family.parameters().get(moved).domain();
        double[] shifted = values.clone();
        shifted[moved] = domain.fromUnconstrained(domain.toUnconstrained(values[moved]) + step);
        Law law = Law.of(family, shifted);
        return IntStream.range(0, QUANTILES)
                .mapToDouble(k -> Math.log(law.timeAtCumulativeHazard(5 * Math.pow(0.7, k))))
                .toArray();
    }
}
