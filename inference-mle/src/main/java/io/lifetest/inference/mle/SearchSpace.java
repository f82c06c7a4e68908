package io.lifetest.inference.mle;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Unconstrained coordinates for a model's free parameters.
 *
 * <p>A real parameter is sinh z, so that far from 0 it moves as a logarithm does. A threshold is (first failure)/cosh
 * z: its usual estimate, on the edge of what the data allow, is then an ordinary smooth peak at z = 0. The other
 * parameters use their domain's own map.
 */
final class SearchSpace {
    /** A threshold coordinate this near 0 puts the threshold within 1e-10 of the first failure. */
    static final double AT_FIRST_FAILURE = 1e-5;

    private final Model model;
    private final int[] free;
    private final double firstFailure;

    /** Whether the axes are all the parameters, on their domains' own scales. */
    private final boolean isPlain;

    SearchSpace(Model model, Sample sample) {
        this.model = model;
        this.free = model.freeIndices();
        this.firstFailure = sample.firstFailure();
        boolean plain = free.length == model.parameters().size();
        for (Parameter parameter : model.parameters()) {
            plain &= !parameter.isThreshold() && !parameter.domain().isReal();
        }
        this.isPlain = plain;
    }

    Model model() {
        return model;
    }

    int size() {
        return free.length;
    }

    /** Returns the place in the family's order of the parameter on an axis. */
    int index(int axis) {
        return free[axis];
    }

    Parameter parameter(int axis) {
        return model.parameters().get(free[axis]);
    }

    /** Returns all the family's parameter values at a point. */
    double[] values(double[] point) {
        double[] values = model.fixedValues();
        for (int axis = 0; axis < free.length; axis++) {
            values[free[axis]] = value(axis, point[axis]);
        }
        return values;
    }

    double value(int axis, double z) {
        Parameter parameter = parameter(axis);
        if (parameter.isThreshold()) {
            return firstFailure / Math.cosh(z);
        }
        return parameter.domain().isReal() ? Math.sinh(z) : parameter.domain().fromUnconstrained(z);
    }

    /** Inverts {@link #values}; a threshold past the first failure is moved back to it. */
    double[] point(double[] values) {
        double[] point = new double[free.length];
        Arrays.setAll(point, axis -> {
            Parameter parameter = parameter(axis);
            double value = values[free[axis]];
            if (parameter.isThreshold()) {
                double ratio = Math.max(1, firstFailure / value);
                return Math.log(ratio) + Math.log1p(Math.sqrt(1 - 1 / (ratio * ratio)));
            }
            return parameter.domain().isReal()
                    ? Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value)
                    : parameter.domain().toUnconstrained(value);
        });
        return point;
    }

    /** Returns the same parameter values with no threshold coordinate negative. */
    double[] folded(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(axis -> parameter(axis).isThreshold() ? Math.abs(point[axis]) : point[axis])
                .toArray();
    }

    /** Returns the law at a point, unless rounding has pushed a value onto the edge of its domain. */
    Optional<Law> law(double[] point) {
        double[] values = values(point);
        for (int axis = 0; axis < free.length; axis++) {
            if (!parameter(axis).domain().contains(values[free[axis]])) {
                return Optional.empty();
            }
        }
        return Optional.of(Law.of(model.family(), values));
    }

    /** Returns the derivative along an axis of its parameter's value on the domain's own unconstrained scale. */
    double slope(int axis, double z) {
        Parameter parameter = parameter(axis);
        return parameter.isThreshold() ? -Math.tanh(z) : parameter.domain().isReal() ? Math.cosh(z) : 1;
    }

    /** Turns derivatives on the domains' scales, for all the family's parameters, into derivatives on these axes. */
    Expansion chain(double[] point, Expansion byDomain) {
        if (isPlain) {
            return byDomain;
        }
        double[] slope = new double[free.length];
        double[] gradient = new double[free.length];
        double[][] hessian = Vectors.square(free.length);
        for (int i = 0; i < free.length; i++) {
            double bend = 0;
            slope[i] = slope(i, point[i]);
            if (parameter(i).isThreshold()) {
                bend = slope[i] * slope[i] - 1;
            } else if (parameter(i).domain().isReal()) {
                bend = Math.sinh(point[i]);
            }
            gradient[i] = byDomain.gradient()[free[i]] * slope[i];
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = byDomain.hessian()[free[i]][free[j]] * slope[i] * slope[j];
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] += byDomain.gradient()[free[i]] * bend;
        }
        return new Expansion(byDomain.value(), gradient, hessian);
    }
}
