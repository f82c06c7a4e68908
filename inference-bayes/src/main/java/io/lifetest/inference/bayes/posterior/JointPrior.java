package io.lifetest.inference.bayes.posterior;

import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The log prior density over a posterior's axes, Jacobian included. Its methods take a point with its {@link #values}. */
final class JointPrior {
    private static final double STEP = 1e-6;

    private final SearchSpace space;
    private final Priors priors;
    private final List<Axis> axes;
    private final List<Optional<Prior.ClosedForm>> closedForms;

    /** For a coefficient under the joint default, its row of that normal's Hessian. Other rows are empty. */
    private final double[][] bends;

    JointPrior(SearchSpace space, Priors priors, List<Axis> axes) {
        this.space = space;
        this.priors = priors;
        this.axes = axes;
        this.closedForms = IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).closedForm(priors.get(axis)))
                .toList();
        this.bends = new double[axes.size()][];
        Arrays.setAll(bends, this::bendsOf);
    }

    /** Returns the values that the priors describe, with the fixed ones, in the family's order. */
    double[] values(double[] point) {
        double[] values = space.fixedValues();
        for (int i = 0; i < point.length; i++) {
            values[axes.get(i).index()] = axes.get(i).value(point[i]);
        }
        return values;
    }

    double addedTo(double start, double[] point, double[] values) {
        double sum = start;
        for (int i = 0; i < point.length; i++) {
            sum += isEffect(i)
                    ? point[i] * slope(i, point, values) / 2
                    : part(i, point[i], values[axes.get(i).index()], values);
        }
        return sum;
    }

    double slope(int i, double[] point, double[] values) {
        if (isEffect(i)) {
            return Vectors.dot(bends[i], point);
        }
        Axis axis = axes.get(i);
        // The baseline's priors do not depend on a coefficient.
        if (!priors.areIndependent() && !axis.parameter().isCoefficient()) {
            return difference(at -> addedTo(0, at, values(at)), point, i);
        }
        Optional<Prior.ClosedForm> closed = closedForms.get(i);
        return closed.isPresent()
                ? closed.get().slope(point[i], values[axis.index()])
                : difference(at -> part(i, at[0], axis.value(at[0]), values), new double[] {point[i]}, 0);
    }

    /** Returns two derivatives, where none of the baseline's priors depends on another value. */
    Expansion expand(double[] point, double[] values) {
        double[] gradient = new double[point.length];
        double[][] hessian = Vectors.square(point.length);
        for (int i = 0; i < point.length; i++) {
            double z = point[i];
            double x = values[axes.get(i).index()];
            if (isEffect(i)) {
                gradient[i] = slope(i, point, values);
                hessian[i] = bends[i].clone();
            } else if (closedForms.get(i).isPresent()) {
                gradient[i] = closedForms.get(i).get().slope(z, x);
                hessian[i][i] = closedForms.get(i).get().bend(z, x);
            } else {
                int axis = i;
                Objective own = at -> part(axis, at[0], axes.get(axis).value(at[0]), values);
                Expansion along = own.expand(new double[] {z});
                gradient[i] = along.gradient()[0];
                hessian[i][i] = along.hessian()[0][0];
            }
        }
        return new Expansion(addedTo(0, point, values), gradient, hessian);
    }

    /** Returns a rough slope. It only steers trajectories, whose ends are weighed by exact values. */
    static double difference(Objective function, double[] point, int axis) {
        double[] moved = point.clone();
        moved[axis] = point[axis] + STEP;
        double above = function.value(moved);
        moved[axis] = point[axis] - STEP;
        return (above - function.value(moved)) / (2 * STEP);
    }

    private double[] bendsOf(int i) {
        Axis own = axes.get(i);
        return own.parameter().isCoefficient() && priors.isDefault(i)
                ? axes.stream()
                        .mapToDouble(other -> -priors.effects().precision(own.index(), other.index())
                                * own.slope(0)
                                * other.unit().orElse(0))
                        .toArray()
                : new double[0];
    }

    private boolean isEffect(int axis) {
        return bends[axis].length > 0;
    }

    private double part(int axis, double z, double x, double[] values) {
        Optional<Prior.ClosedForm> closed = closedForms.get(axis);
        return closed.isPresent()
                ? closed.get().value(z, x)
                : priors.get(axis).density().log(x, values) + axes.get(axis).logJacobian(z);
    }
}
