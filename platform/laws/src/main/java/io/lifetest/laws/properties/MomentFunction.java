package io.lifetest.laws.properties;

import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.expressions.FamilyHazards;
import io.lifetest.numerics.integration.PowerMeans;
import io.lifetest.numerics.integration.TailAxis;
import io.lifetest.numerics.integration.TimePower;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A function of a law's moments, by quadrature. It is infinite for a law that lacks one of them. */
public final class MomentFunction {
    private static final double FROM_BIRTH = Double.NEGATIVE_INFINITY;

    /** The family's own mean, which has derivatives only if it is the default. */
    public static final MomentFunction MEAN = centred(FROM_BIRTH, 1, (z, means) -> z.origin() + z.unit() * means[0]);

    public static final MomentFunction STANDARD_DEVIATION =
            centred(FROM_BIRTH, 2, (z, means) -> z.unit() * Math.sqrt(central(means, 2)));

    /** Differences of a formula cost less than any quadrature. */
    private static final ClassValue<Boolean> HAS_OWN_MEAN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> family) {
            return Arrays.stream(family.getMethods())
                    .anyMatch(method -> method.getName().equals("mean")
                            && method.getDeclaringClass() != LifetimeDistribution.class);
        }
    };

    private final double passed;
    private final double highestOrder;
    private final Function<TailAxis, List<TimePower>> powers;
    private final Formula formula;

    /** Takes the first of the powers, for its origin and unit, and the means of them all. */
    private interface Formula {
        double of(TimePower first, double[] means);
    }

    private MomentFunction(
            double passed, double highestOrder, Function<TailAxis, List<TimePower>> powers, Formula formula) {
        this.passed = passed;
        this.highestOrder = highestOrder;
        this.powers = powers;
        this.formula = formula;
    }

    /** Returns the skewness for order 3, and for 4 the kurtosis. */
    public static MomentFunction standardised(int order) {
        return centred(
                FROM_BIRTH,
                Math.max(2, order),
                (z, means) -> central(means, order) / Math.pow(central(means, 2), order / 2.0));
    }

    /** Returns the mean of a power of the lifetime. */
    public static MomentFunction raw(double order) {
        return new MomentFunction(
                FROM_BIRTH,
                order,
                axis -> List.of(new TimePower(
                        0, order < 0 ? axis.earlyTime : Math.max(-axis.earlyTime, axis.longLife()), order)),
                (z, means) -> Math.pow(z.unit(), order) * means[0]);
    }

    /** Returns the mean further life of a unit that has reached a time. */
    public static MomentFunction residualLife(double time) {
        return centred(time, 1, (z, means) -> z.origin() - time + z.unit() * means[0]);
    }

    private static MomentFunction centred(double passed, int highestOrder, Formula formula) {
        return new MomentFunction(passed, highestOrder, axis -> axis.centredPowers(highestOrder), formula);
    }

    /** Moves a moment to the mean by the binomial theorem. */
    private static double central(double[] means, int order) {
        double sum = 0;
        double coefficient = 1;
        for (int k = order; k >= 0; k--) {
            sum += coefficient * (k == 0 ? 1 : means[k - 1]);
            coefficient *= -means[0] * k / (order - k + 1);
        }
        return sum;
    }

    /** Gives NaN where the family cannot give its tails, or no unit reaches the time in question. */
    public double of(Law law) {
        if (isOwnMeanOf(law)) {
            return law.mean();
        }
        if (!Double.isFinite(law.logSurvival(passed))) {
            return Double.NaN;
        }
        return TailAxis.forMoment(law, passed, highestOrder)
                .map(axis -> {
                    List<TimePower> all = powers.apply(axis);
                    double[] means = new PowerMeans(
                                    axis,
                                    all,
                                    FamilyHazards.exact(law.family())
                                            .map(batch -> batchOf(batch, law))
                                            .orElse(PowerMeans.Batch.NONE))
                            .means();
                    return Double.isInfinite(means[means.length - 1])
                            ? Double.POSITIVE_INFINITY
                            : formula.of(all.get(0), means);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the value on some scale, and writes its derivatives by the parameters' unconstrained values. There are none unless the
     * family has a formula or {@link Hazards}. They leave out the terms that a moving end of the support would add.
     */
    public OptionalDouble derivatives(Law law, DoubleUnaryOperator scale, double[] gradient, double[][] hessian) {
        if (isOwnMeanOf(law)) {
            return OptionalDouble.empty();
        }
        return FamilyHazards.exact(law.family())
                .flatMap(batch -> TailAxis.forMoment(law, passed, highestOrder).map(axis -> {
                    List<TimePower> all = powers.apply(axis);
                    return new MomentSlopes(batch, law, axis, all)
                            .of(means -> scale.applyAsDouble(formula.of(all.get(0), means)), gradient, hessian);
                }))
                .orElse(OptionalDouble.empty());
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isOwnMeanOf(Law law) {
        return this == MEAN
                && (law.family() instanceof CompetingCauses
                        || HAS_OWN_MEAN.get(law.family().getClass()));
    }

    static PowerMeans.Batch batchOf(Hazards family, Law law) {
        return (times, out) -> family.at(times, false).fill(law.values(), 0, new double[][] {out});
    }
}
