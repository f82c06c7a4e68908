package io.lifetest.support.estimation;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A {@link Coordinate} for each of a model's free parameters. A threshold's folds at the limit that the data set. */
@API(status = API.Status.EXPERIMENTAL)
public final class SearchSpace {
    /** A threshold coordinate this near 0 puts the threshold within 1e-10 of the first failure. */
    static final double AT_FIRST_FAILURE = 1e-5;

    private static final int MOST_AXES_TO_SCAN = 5;

    private final Model model;
    private final int[] free;
    private final Coordinate[] coordinates;
    private final int[] thresholdAxes;

    /** Whether the axes are all the parameters, on their domains' own scales. */
    private final boolean isPlain;

    public SearchSpace(Model model, Sample sample) {
        this.model = model;
        this.free = model.freeIndices();
        this.coordinates = new Coordinate[free.length];
        for (int axis = 0; axis < free.length; axis++) {
            Parameter parameter = model.parameters().get(free[axis]);
            coordinates[axis] = coordinate(parameter, sample);
        }
        boolean plain = free.length == model.parameters().size();
        for (Parameter parameter : model.parameters()) {
            plain &= !parameter.isThreshold() && !parameter.domain().isReal();
        }
        this.isPlain = plain;
        this.thresholdAxes = plain
                ? new int[0]
                : IntStream.range(0, free.length).filter(this::isThreshold).toArray();
    }

    private SearchSpace(SearchSpace other, int axis, Coordinate coordinate) {
        this.model = other.model;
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

    private static Coordinate coordinate(Parameter parameter, Sample sample) {
        if (parameter.isThreshold()) {
            double limit = parameter.limitIn(sample);
            return parameter.isUpperThreshold() ? Coordinate.foldedAbove(limit) : Coordinate.foldedAt(limit);
        }
        return parameter.isCoefficient() ? Coordinate.linear(parameter.unit()) : Coordinate.over(parameter.domain());
    }

    /** Returns whether a search that has found a peak should still follow an axis' profile. Many coefficients would take too long. */
    public boolean isWorthScanning(int axis) {
        return !parameter(axis).isCoefficient() || free.length <= MOST_AXES_TO_SCAN;
    }

    Model model() {
        return model;
    }

    public int size() {
        return free.length;
    }

    /** Returns the place in the family's order of the parameter on an axis. */
    int index(int axis) {
        return free[axis];
    }

    /** Inverts {@link #index}. */
    int axisOf(int index) {
        return Arrays.binarySearch(free, index);
    }

    int[] thresholdAxes() {
        return thresholdAxes.clone();
    }

    /** Returns whether an axis folds at a limit that the data set. */
    public boolean isThreshold(int axis) {
        return parameter(axis).isThreshold();
    }

    Parameter parameter(int axis) {
        return model.parameters().get(free[axis]);
    }

    /** Returns all the family's parameter values at a point, of which any further coordinates are ignored. */
    public double[] values(double[] point) {
        double[] values = model.fixedValues();
        for (int axis = 0; axis < free.length; axis++) {
            values[free[axis]] = value(axis, point[axis]);
        }
        return values;
    }

    double value(int axis, double z) {
        return coordinates[axis].value(z);
    }

    /** Inverts {@link #values}; a threshold past the first failure is moved back to it. */
    public double[] point(double[] values) {
        double[] point = new double[free.length];
        Arrays.setAll(point, axis -> coordinates[axis].position(values[free[axis]]));
        return point;
    }

    /** Returns the same parameter values with no threshold coordinate negative. */
    double[] folded(double[] point) {
        double[] folded = point.clone();
        for (int axis : thresholdAxes()) {
            folded[axis] = Math.abs(point[axis]);
        }
        return folded;
    }

    /** Returns the point whose law is the same and has its like components in order; the same array if they are already. */
    double[] inLabelOrder(double[] point) {
        double[] values = values(point);
        double[] ordered = model.lawAt(values).isPresent() ? model.inLabelOrder(values) : values;
        return Arrays.equals(ordered, values) ? point : point(ordered);
    }

    /** Returns the law at a point, unless rounding has pushed a value onto the edge of its domain. */
    public Optional<Law> law(double[] point) {
        return model.lawAt(values(point));
    }

    /** Returns the derivative along an axis of its parameter's value on the domain's own unconstrained scale. */
    double slope(int axis, double z) {
        return coordinates[axis].slope(z);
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
            slope[i] = slope(i, point[i]);
            gradient[i] = byDomain.gradient()[free[i]] * slope[i];
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = byDomain.hessian()[free[i]][free[j]] * slope[i] * slope[j];
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] += byDomain.gradient()[free[i]] * coordinates[i].bend(point[i], slope[i]);
        }
        return new Expansion(byDomain.value(), gradient, hessian);
    }
}
