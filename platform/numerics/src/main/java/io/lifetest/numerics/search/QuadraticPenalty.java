package io.lifetest.numerics.search;

import java.util.Arrays;
import java.util.Optional;

/**
 * An objective less a quadratic pull of some function toward a target. Its top is the objective's best point among
 * all that share the function's value there, so it lies exactly on that function's profile however slack the pull is.
 */
record QuadraticPenalty(Objective objective, Objective function, double target, double slack) implements Objective {
    /** With a second derivative above this, a climb stalls from rounding on a narrow ridge, which a simplex cannot cure. */
    private static final double NARROW = 1e6;

    /** A climb that takes more is crawling along a ridge, where further steps gain next to nothing. */
    static final int MOST_STEPS = 50;

    @Override
    public double value(double[] point) {
        double value = objective.value(point);
        if (!Double.isFinite(value)) {
            return value;
        }
        double stretch = (function.value(point) - target) / slack;
        return value - stretch * stretch / 2;
    }

    @Override
    public Expansion expand(double[] point) {
        return pulled(objective.expand(point), point);
    }

    /** The function's own derivatives may be differences, which cost far less than the objective's. */
    @Override
    public Optional<Expansion> exactly(double[] point) {
        return objective.exactly(point).map(free -> pulled(free, point));
    }

    private Expansion pulled(Expansion free, double[] point) {
        Expansion pulled = function.expand(point);
        double gap = pulled.value() - target;
        double stiffness = 1 / (slack * slack);
        double[][] hessian = new double[point.length][];
        Arrays.setAll(
                hessian,
                i -> Vectors.plus(
                        Vectors.plus(free.hessian()[i], -stiffness * gap, pulled.hessian()[i]),
                        -stiffness * pulled.gradient()[i],
                        pulled.gradient()));
        return new Expansion(
                free.value() - stiffness * gap * gap / 2,
                Vectors.plus(free.gradient(), -stiffness * gap, pulled.gradient()),
                hessian);
    }

    /** Climbs by Newton's method, and by a simplex from where that stalls on a kink. */
    Climb climb(double[] start) {
        Climb climb = Newton.climb(this, start, MOST_STEPS);
        if (climb.ending() != Climb.Ending.STALLED
                || Vectors.largestOnDiagonal(objective.expand(climb.point()).hessian()) > NARROW) {
            return climb;
        }
        return Simplex.climb(this, climb);
    }
}
