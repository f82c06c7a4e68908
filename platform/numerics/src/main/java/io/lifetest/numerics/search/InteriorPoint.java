package io.lifetest.numerics.search;

import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * Maximises an objective that stops dead where any of some smooth slacks falls to 0, by a logarithmic barrier. The region must be
 * convex. Commons Math's constrained optimisers take only linear objectives or simple bounds.
 */
@API(status = API.Status.EXPERIMENTAL)
public record InteriorPoint(Objective objective, UnaryOperator<double[]> slacks) {
    private static final double FIRST_WEIGHT = 0.1;
    private static final int TENFOLD_CUTS = 6;

    /** The weight down to which the barrier's peak is still well conditioned. */
    private static final double TESTED_WEIGHT = 5e-4;

    private static final double STEP = 1e-5;
    private static final double STARTING_SLACK = 0.05;
    private static final double ROOM = 1e-3;

    /** Gives nothing unless it finds a maximum that settles as the barrier fades. */
    public Optional<Climb> maximise(double[] start) {
        // A strong barrier is the surer, but can push the climb off a low hill and onto a plateau.
        return maximise(start, 0).or(() -> maximise(start, 2));
    }

    private Optional<Climb> maximise(double[] start, int firstCut) {
        double[] point = inside(start);
        double[] centre = point;
        double before = Double.NaN;
        double value = objective.value(point);
        for (int cut = firstCut; cut <= TENFOLD_CUTS; cut++) {
            double weight = FIRST_WEIGHT * Math.pow(0.1, cut);
            Barrier barrier = new Barrier(this, weight, centre);
            Climb smooth = Newton.climb(barrier, point);
            Climb climb = smooth.ending() == Climb.Ending.STALLED ? Simplex.climb(barrier, smooth) : smooth;
            boolean hasTop = climb.ending() == Climb.Ending.PEAK || climb.ending() == Climb.Ending.STALLED;
            if (!Double.isFinite(climb.value()) || (weight > TESTED_WEIGHT && !hasTop)) {
                return Optional.empty();
            }
            point = climb.point();
            centre = inside(point);
            before = value;
            value = objective.value(point);
        }
        // A pole holds the climb against its bound, where rounding then keeps the value the same.
        return Math.abs(value - before) < 1e-4 && Vectors.least(slacks.apply(point)) > 1e-14
                ? Optional.of(new Climb(point, value, Climb.Ending.PEAK))
                : Optional.empty();
    }

    /** Steps straight away from whichever bound is nearest. */
    private double[] inside(double[] start) {
        double[] point = start;
        for (int tries = 0; tries < 50; tries++) {
            double[] gaps = slacks.apply(point);
            int least = Ordering.ascending(gaps)[0];
            if (!(gaps[least] < STARTING_SLACK)) {
                break;
            }
            double[] slope = Vectors.column(slopes(point), least);
            point = Vectors.plus(point, (2 * STARTING_SLACK - gaps[least]) / Vectors.dot(slope, slope), slope);
        }
        return point;
    }

    /** Returns the slacks' slopes, with a row for each axis. */
    private double[][] slopes(double[] point) {
        double[][] slopes = new double[point.length][];
        for (int axis = 0; axis < point.length; axis++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[axis] += STEP;
            down[axis] -= STEP;
            double[] rise = Vectors.plus(slacks.apply(up), -1, slacks.apply(down));
            slopes[axis] = Vectors.plus(new double[rise.length], 0.5 / STEP, rise);
        }
        return slopes;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Barrier(InteriorPoint problem, double weight, double[] centre) implements Objective {
        @Override
        public double value(double[] point) {
            double sum =
                    Arrays.stream(problem.slacks.apply(point)).map(Math::log).sum();
            return Double.isFinite(sum) ? problem.objective.value(point) + weight * sum : Double.NEGATIVE_INFINITY;
        }

        /** The objective is expanded a little toward the centre, where differences do not cross a bound. */
        @Override
        public Expansion expand(double[] point) {
            double[] gaps = problem.slacks.apply(point);
            double share =
                    Vectors.least(gaps) > ROOM ? 0 : Math.min(1, ROOM / Vectors.least(problem.slacks.apply(centre)));
            double[] inward = Vectors.plus(new double[point.length], share, Vectors.plus(centre, -1, point));
            Expansion there = problem.objective.expand(Vectors.plus(point, 1, inward));
            if (!there.isFinite()) {
                inward = Vectors.plus(centre, -1, point);
                there = problem.objective.expand(centre);
            }
            double[][] slopes = problem.slopes(point);
            for (double[] row : slopes) {
                Arrays.setAll(row, k -> row[k] / gaps[k]);
            }
            double[] gradient = new double[point.length];
            double[][] hessian = Vectors.square(point.length);
            for (int i = 0; i < point.length; i++) {
                gradient[i] =
                        there.gradient()[i] - Vectors.dot(there.hessian()[i], inward) + weight * Vectors.sum(slopes[i]);
                for (int j = 0; j < point.length; j++) {
                    hessian[i][j] = there.hessian()[i][j] - weight * Vectors.dot(slopes[i], slopes[j]);
                }
            }
            return new Expansion(value(point), gradient, hessian);
        }
    }
}
