package io.lifetest.support.search;

import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.List;
import java.util.Optional;

/** A typed mixture does not say that its components are alike, so its copies are told apart by which is nearer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OwnLabelling(Objective objective, double[] top, List<double[]> copies) implements Objective {
    @Override
    public double value(double[] point) {
        return objective.value(point);
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        return objective.exactly(point);
    }

    @Override
    public boolean isOnSpike(double[] point) {
        return objective.isOnSpike(point);
    }

    @Override
    public boolean isInLabelOrder(double[] point) {
        return objective.isInLabelOrder(point)
                && copies.stream().allMatch(copy -> squaredDistance(point, top) <= squaredDistance(point, copy));
    }

    private static double squaredDistance(double[] a, double[] b) {
        double[] gap = Vectors.plus(a, -1, b);
        return Vectors.dot(gap, gap);
    }
}
