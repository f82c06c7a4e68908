package io.lifetest.numerics.search;

import java.util.Optional;
import org.apiguardian.api.API;

/** One coordinate as a function of the point. Unlike other functions, it can be held exactly while the rest climb. */
@API(status = API.Status.EXPERIMENTAL)
public record AxisPosition(int axis) implements Objective {
    @Override
    public double value(double[] point) {
        return point[axis];
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] gradient = new double[point.length];
        gradient[axis] = 1;
        return Optional.of(new Expansion(point[axis], gradient, Vectors.square(point.length)));
    }
}
