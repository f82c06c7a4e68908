package io.lifetest.numerics.search;

import java.util.Optional;

/**
 * An objective that falls away once one coordinate passes a bound.
 *
 * @param side 1 if the bound is an upper one, −1 if a lower
 */
record BoundedObjective(Objective objective, int axis, double bound, double side) implements Objective {
    @Override
    public double value(double[] point) {
        return objective.value(point) - Math.pow(trespass(point), 3);
    }

    @Override
    public Expansion expand(double[] point) {
        return bounded(objective.expand(point), point);
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        return objective.exactly(point).map(free -> bounded(free, point));
    }

    private Expansion bounded(Expansion free, double[] point) {
        double trespass = trespass(point);
        free.gradient()[axis] -= 3 * side * trespass * trespass;
        free.hessian()[axis][axis] -= 6 * trespass;
        return new Expansion(free.value() - Math.pow(trespass, 3), free.gradient(), free.hessian());
    }

    @Override
    public boolean isInLabelOrder(double[] point) {
        return objective.isInLabelOrder(point);
    }

    private double trespass(double[] point) {
        return Math.max(0, side * (point[axis] - bound));
    }
}
