package io.lifetest.support.objective;

import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A log-likelihood or another criterion over named parameters: all that the search and the samplers see of a model and its
 * data. A point holds the {@link SearchSpace}'s coordinates, and an array of values all the model's parameters. It is called
 * from many threads.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class ParametricObjective implements Objective {
    private static final double NEARBY = 0.3;

    private final SearchSpace space;

    /** A search runs on one thread. A sampler's threads may lose counts, which nothing reads. */
    private long evaluations;

    /** They take hundreds of evaluations, and both the search and the intervals need them. */
    private volatile @Nullable List<double[]> starts;

    /** How many derivatives are wanted. */
    public enum Order {
        GRADIENT,
        HESSIAN
    }

    protected ParametricObjective(SearchSpace space) {
        this.space = space;
    }

    /** Returns negative infinity or NaN where the criterion is undefined. */
    public abstract double valueAt(double[] values);

    /** Returns the value with exact derivatives to this order, by each parameter on its domain's unconstrained scale, if they are known. */
    public Optional<Expansion> exactlyAt(double[] values, Order order) {
        return Optional.empty();
    }

    public abstract Hints hints();

    public final SearchSpace space() {
        return space;
    }

    @Override
    public final double value(double[] point) {
        return counted(space.values(point));
    }

    @Override
    public final Optional<Expansion> exactly(double[] point) {
        return chained(point, Order.HESSIAN);
    }

    @Override
    public final Optional<Expansion> exactGradient(double[] point) {
        return chained(point, Order.GRADIENT);
    }

    /** Returns how many values or expansions it has given on its own coordinates. */
    public final long evaluations() {
        return evaluations;
    }

    /** Returns points to climb from: those of the model's own starts that are possible, and then the best guesses. */
    public final List<double[]> startingPoints() {
        List<double[]> known = starts == null ? findStarts() : starts;
        starts = known;
        return known.stream().map(double[]::clone).toList();
    }

    /** Returns one start, for a search whose end does not depend on it. */
    public final Optional<double[]> anyStart() {
        return hints().quickStart(this::counted).map(space::point);
    }

    /** Returns the same function with a lower threshold kept from passing an earlier time. */
    public final ParametricObjective foldedAt(int axis, double limit) {
        ParametricObjective whole = this;
        return new ParametricObjective(space.foldedAt(axis, limit)) {
            @Override
            public double valueAt(double[] values) {
                return whole.valueAt(values);
            }

            @Override
            public Optional<Expansion> exactlyAt(double[] values, Order order) {
                return whole.exactlyAt(values, order);
            }

            @Override
            public Hints hints() {
                return whole.hints();
            }
        };
    }

    /** Returns the copy of a point that has its like components in order; the same array if they are already. */
    public final double[] inLabelOrder(double[] point) {
        double[] values = space.values(point);
        double[] ordered = space.admits(values) ? hints().inLabelOrder(values) : values;
        return Arrays.equals(ordered, values) ? point : space.point(ordered);
    }

    @Override
    public final boolean isInLabelOrder(double[] point) {
        return Arrays.equals(inLabelOrder(point), point);
    }

    @Override
    public final boolean isWorthScanning(int axis) {
        return space.isWorthScanning(axis);
    }

    /** A density can be infinite at its threshold, and the likelihood then grows as that nears its limit. */
    @Override
    public final boolean isPole(double[] point) {
        return Arrays.stream(space.thresholdAxes())
                        .filter(axis -> Math.abs(point[axis]) < SearchSpace.AT_FIRST_FAILURE)
                        .anyMatch(axis -> valueWith(point, axis, 1e-7) > valueWith(point, axis, 1e-6) + 0.01
                                && (space.parameter(axis).isUpperThreshold()
                                        || !Double.isFinite(valueWith(point, axis, 0))))
                || hints().isPole(space.values(point));
    }

    @Override
    public final boolean isOnSpike(double[] point) {
        return hints().isOnSpike(space.values(point));
    }

    private double counted(double[] values) {
        Interruption.check();
        evaluations++;
        return valueAt(values);
    }

    private Optional<Expansion> chained(double[] point, Order order) {
        Interruption.check();
        return exactlyAt(space.values(point), order).map(byDomain -> {
            evaluations++;
            return space.chain(point, byDomain);
        });
    }

    private double valueWith(double[] point, int axis, double coordinate) {
        double[] moved = point.clone();
        moved[axis] = coordinate;
        return value(moved);
    }

    /** Starts that nearly coincide lead to the same places, unless the end of a support lies between them. */
    private List<double[]> findStarts() {
        List<double[]> all = new ArrayList<>();
        hints().starts().stream()
                .map(space::point)
                .filter(point -> Double.isFinite(value(point)))
                .forEachOrdered(all::add);
        if (!all.isEmpty() && hints().startsSuffice()) {
            return all;
        }
        boolean keepsAll = !hints().movingSupport().isEmpty();
        for (double[] values : hints().guesses(guess -> value(space.point(guess)))) {
            double[] guess = space.point(values);
            if (keepsAll || all.stream().allMatch(other -> Vectors.distance(other, guess) > NEARBY)) {
                all.add(guess);
            }
        }
        return all;
    }
}
