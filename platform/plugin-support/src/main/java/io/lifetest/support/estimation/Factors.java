package io.lifetest.support.estimation;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The factors of a likelihood of competing causes, by how their searches ended.
 *
 * @param names those of all the causes
 * @param unsolved those with failures but no law
 * @param silent those with no failure
 */
record Factors(List<String> names, List<Solved> fitted, List<Solved> unsolved, List<CompetingCauses.Factor> silent) {
    /** Those of a likelihood that was searched whole. */
    static final Factors NONE = new Factors(List.of(), List.of(), List.of(), List.of());

    /** A factor with its own optimum. */
    record Solved(CompetingCauses.Factor factor, Optimum optimum) {
        boolean hasLaw() {
            return optimum.law().isPresent();
        }

        /** Returns the whole model's axis for each of this factor's. */
        int[] axesIn(SearchSpace whole) {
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

    /** An estimand as a function of one factor's axes. */
    record Local(Optimum optimum, Estimand estimand) {}

    boolean isEmpty() {
        return fitted.isEmpty();
    }

    /** Returns the causes that the fitted law leaves out. */
    CauseSet setAside() {
        CauseSet causes = withoutLaw();
        for (CompetingCauses.Factor factor : silent) {
            causes = causes.plus(factor.causes());
        }
        return causes;
    }

    CauseSet withoutLaw() {
        CauseSet causes = CauseSet.NONE;
        for (Solved each : unsolved) {
            causes = causes.plus(each.factor().causes());
        }
        return causes;
    }

    /** Returns an estimand within the one factor that it depends on, or else as it is. */
    Local localise(Estimand estimand, Optimum whole) {
        Law law = whole.law().orElseThrow();
        for (Solved part : fitted) {
            if (estimand.axis().isPresent()) {
                int[] axes = part.axesIn(whole.space());
                for (int axis = 0; axis < axes.length; axis++) {
                    if (axes[axis] == estimand.axis().getAsInt()) {
                        return new Local(
                                part.optimum(),
                                Estimand.ofParameter(part.optimum().space(), axis));
                    }
                }
            } else if (part.factor()
                    .causes()
                    .containsAll(estimand.quantity().causesIn(law).minus(setAside()))) {
                return new Local(
                        part.optimum(),
                        new Estimand(
                                estimand.quantity().through(own -> embedded(law, part, own)), OptionalInt.empty()));
            }
        }
        return new Local(whole, estimand);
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

    private static Law embedded(Law whole, Solved part, Law own) {
        double[] values = whole.values();
        double[] moved = own.values();
        for (int index : part.factor().model().freeIndices()) {
            values[part.factor().places()[index]] = moved[index];
        }
        return Law.of(whole.family(), values);
    }
}
