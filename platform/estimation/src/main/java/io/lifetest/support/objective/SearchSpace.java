package io.lifetest.support.objective;

import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A {@link Coordinate} for each of a model's free parameters. A threshold's folds at the limit that the data set. */
@API(status = API.Status.EXPERIMENTAL)
public final class SearchSpace {
    /** A threshold coordinate this near 0 puts the threshold within 1e-10 of the first failure. */
    public static final double AT_FIRST_FAILURE = 1e-5;

    private static final int MOST_AXES_TO_SCAN = 5;

    private final List<Parameter> parameters;
    private final double[] fixed;
    private final int[] free;
    private final Coordinate[] coordinates;
    private final int[] thresholdAxes;

    /** Whether the axes are all the parameters, on their domains' own scales. */
    private final boolean isPlain;

    /**
     * Lays an axis along each free parameter.
     *
     * @param fixed a value for each parameter, which is NaN if it is free
     * @param limits gives the value that the data keep a threshold from passing
     */
    public SearchSpace(List<Parameter> parameters, double[] fixed, ToDoubleFunction<Parameter> limits) {
        this.parameters = List.copyOf(parameters);
        this.fixed = fixed.clone();
        int[] places = new int[fixed.length];
        int count = 0;
        for (int index = 0; index < fixed.length; index++) {
            if (Double.isNaN(fixed[index])) {
                places[count++] = index;
            }
        }
        this.free = Arrays.copyOf(places, count);
        this.coordinates = new Coordinate[free.length];
        for (int axis = 0; axis < free.length; axis++) {
            coordinates[axis] = coordinate(parameter(axis), limits);
        }
        boolean plain = free.length == parameters.size();
        for (Parameter parameter : parameters) {
            plain &= !parameter.isThreshold() && !parameter.domain().isReal();
        }
        this.isPlain = plain;
        this.thresholdAxes = plain
                ? new int[0]
                : IntStream.range(0, free.length).filter(this::isThreshold).toArray();
    }

    private SearchSpace(SearchSpace other, int axis, Coordinate coordinate) {
        this.parameters = other.parameters;
        this.fixed = other.fixed;
        this.free = other.free;
        this.isPlain = false;
        this.thresholdAxes = other.thresholdAxes;
        this.coordinates = other.coordinates.clone();
        this.coordinates[axis] = coordinate;
    }

    /** Returns the same space with a threshold kept from passing an earlier time. */
    SearchSpace foldedAt(int axis, double limit) {
        return new SearchSpace(this, axis, Coordinate.foldedAt(limit));
    }

    private static Coordinate coordinate(Parameter parameter, ToDoubleFunction<Parameter> limits) {
        if (parameter.isThreshold()) {
            double limit = limits.applyAsDouble(parameter);
            return parameter.isUpperThreshold() ? Coordinate.foldedAbove(limit) : Coordinate.foldedAt(limit);
        }
        return parameter.isCoefficient() ? Coordinate.linear(parameter.unit()) : Coordinate.over(parameter.domain());
    }

    /** Returns whether a search that has found a peak should still follow an axis' profile. Many coefficients would take too long. */
    public boolean isWorthScanning(int axis) {
        return !parameter(axis).isCoefficient() || free.length <= MOST_AXES_TO_SCAN;
    }

    /** Returns them all, fixed or free. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns a value for each parameter: the fixed one, or NaN where it is free. */
    public double[] fixedValues() {
        return fixed.clone();
    }

    public int size() {
        return free.length;
    }

    /** Returns the place in the model's order of the parameter on an axis. */
    public int index(int axis) {
        return free[axis];
    }

    /** Inverts {@link #index}. */
    public int axisOf(int index) {
        return Arrays.binarySearch(free, index);
    }

    public int[] thresholdAxes() {
        return thresholdAxes.clone();
    }

    /** Returns whether an axis folds at a limit that the data set. */
    public boolean isThreshold(int axis) {
        return parameter(axis).isThreshold();
    }

    public Parameter parameter(int axis) {
        return parameters.get(free[axis]);
    }

    /** Returns all the model's parameter values at a point, of which any further coordinates are ignored. */
    public double[] values(double[] point) {
        double[] values = fixedValues();
        for (int axis = 0; axis < free.length; axis++) {
            values[free[axis]] = value(axis, point[axis]);
        }
        return values;
    }

    public double value(int axis, double z) {
        return coordinates[axis].value(z);
    }

    /** Inverts {@link #values}; a threshold past the first failure is moved back to it. */
    public double[] point(double[] values) {
        double[] point = new double[free.length];
        Arrays.setAll(point, axis -> coordinates[axis].position(values[free[axis]]));
        return point;
    }

    /** Returns the same parameter values with no threshold coordinate negative. */
    public double[] folded(double[] point) {
        double[] folded = point.clone();
        for (int axis : thresholdAxes()) {
            folded[axis] = Math.abs(point[axis]);
        }
        return folded;
    }

    /** Returns whether each value is inside its domain, as rounding can keep it from being. */
    public boolean admits(double[] values) {
        for (int index : free) {
            if (!parameters.get(index).domain().contains(values[index])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value at which a threshold's axis folds. */
    public double limit(int axis) {
        return value(axis, 0);
    }

    /** Returns the derivative along an axis of its parameter's value on the domain's own unconstrained scale. */
    public double slope(int axis, double z) {
        return coordinates[axis].slope(z);
    }

    /** Turns derivatives on the domains' scales, for all the model's parameters, into derivatives on these axes. */
    public Expansion chain(double[] point, Expansion byDomain) {
        if (isPlain) {
            return byDomain;
        }
        double[] slope = new double[free.length];
        double[] gradient = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            slope[i] = slope(i, point[i]);
            gradient[i] = byDomain.gradient()[free[i]] * slope[i];
        }
        double[][] hessian = Vectors.square(byDomain.hessian().length == 0 ? 0 : free.length);
        for (int i = 0; i < hessian.length; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = byDomain.hessian()[free[i]][free[j]] * slope[i] * slope[j];
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] += byDomain.gradient()[free[i]] * coordinates[i].bend(point[i], slope[i]);
        }
        return new Expansion(byDomain.value(), gradient, hessian);
    }
}
