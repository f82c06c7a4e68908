package io.lifetest.support.search;

import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The factors of an objective, by how their searches ended.
 *
 * @param unsolved those with events but no estimate
 * @param silent those with no event
 */
public record Factors(List<Solved> fitted, List<Solved> unsolved, List<Hints.Factor> silent) {
    /** Those of an objective that was searched whole. */
    static final Factors NONE = new Factors(List.of(), List.of(), List.of());

    /** A factor with its own optimum. */
    public record Solved(Hints.Factor factor, Optimum optimum) {
        /** Returns the whole model's axis for each of this factor's. */
        public int[] axesIn(SearchSpace whole) {
            int[] axes = new int[optimum.space().size()];
            Arrays.setAll(
                    axes, axis -> whole.axisOf(factor.places()[optimum.space().index(axis)]));
            return axes;
        }

        /** Returns a point of the whole model, with this factor's coordinates in place of its own. */
        double[] placed(double[] own, double[] point, SearchSpace whole) {
            double[] all = point.clone();
            int[] axes = axesIn(whole);
            for (int axis = 0; axis < axes.length; axis++) {
                all[axes[axis]] = own[axis];
            }
            return all;
        }
    }

    public boolean isEmpty() {
        return fitted.isEmpty();
    }

    /** Returns those that the estimate leaves out. */
    public List<Hints.Factor> setAside() {
        if (unsolved.isEmpty()) {
            return silent;
        }
        List<Hints.Factor> aside = new ArrayList<>(silent);
        unsolved.forEach(part -> aside.add(part.factor()));
        return aside;
    }

    /** Returns the covariance on the whole model's axes, which is NaN on those of a factor that has none. */
    Optional<double[][]> covariance(SearchSpace whole) {
        double[][] matrix = Vectors.square(whole.size());
        boolean hasAny = false;
        for (Solved part : fitted) {
            Optional<double[][]> own = part.optimum().covariance();
            int[] axes = part.axesIn(whole);
            for (int i = 0; i < axes.length; i++) {
                for (int j = 0; j < axes.length; j++) {
                    matrix[axes[i]][axes[j]] = own.isPresent() ? own.get()[i][j] : Double.NaN;
                }
            }
            hasAny |= own.isPresent();
        }
        return hasAny ? Optional.of(matrix) : Optional.empty();
    }
}
