package io.lifetest.support.estimation;

import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Summit;
import io.lifetest.support.likelihood.LikelihoodObjective;
import io.lifetest.support.likelihood.SampleObjective;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.SearchSpace;
import io.lifetest.support.search.Factors;
import io.lifetest.support.search.Interest;
import io.lifetest.support.search.Optimum;
import java.util.List;
import java.util.Optional;

/**
 * An optimum, read as a law of a model.
 *
 * @param asked what was searched
 * @param solved the same without any factors that the search set aside
 * @param law the law at a peak, or near the limit on a plateau
 */
record Solution(SampleObjective asked, SampleObjective solved, Optimum optimum, Optional<Law> law) {
    /** An estimand as a function of the axes of one optimum, which may be a factor's. */
    record Local(Optimum optimum, Interest interest) {}

    static Solution search(SampleObjective objective) {
        return of(objective, Optimum.search(objective));
    }

    static Solution of(SampleObjective asked, Optimum optimum) {
        List<Hints.Factor> aside = optimum.factors().setAside();
        SampleObjective solved =
                !aside.isEmpty() && asked instanceof LikelihoodObjective whole ? whole.without(aside) : asked;
        return new Solution(
                asked,
                solved,
                optimum,
                optimum.hasEstimate() ? solved.model().lawAt(optimum.values()) : Optional.empty());
    }

    SearchSpace space() {
        return optimum.space();
    }

    Summit summit() {
        return optimum.summit();
    }

    /** Returns the law at a point of the optimum's space, whose thresholds may fold elsewhere than the objective's. */
    Optional<Law> lawAt(double[] point) {
        return solved.model().lawAt(space().values(point));
    }

    /** Returns whether an estimand owes nothing to a factor that has events but no estimate, and something to one that has an estimate. */
    boolean determines(Estimand estimand) {
        Factors factors = optimum.factors();
        if (estimand.axis().isPresent() || law.isEmpty() || factors.setAside().isEmpty()) {
            return true;
        }
        List<Hints.Factor> needed = factorsOf(estimand.quantity());
        return factors.unsolved().stream().noneMatch(part -> needed.contains(part.factor()))
                && !factors.setAside().containsAll(needed);
    }

    /** Returns an estimand as a function of all the axes. */
    Interest interest(Estimand estimand) {
        return estimand.axis().isPresent()
                ? Interest.ofAxis(space(), estimand.axis().getAsInt())
                : Interest.ofFunction(
                        new QuantityFunction(
                                estimand.quantity(),
                                space(),
                                this::lawAt,
                                solved.model().movingSupport().isEmpty()),
                        estimand.domain());
    }

    /** Returns an estimand within the one factor that it depends on, or else within the whole. */
    Local localise(Estimand estimand) {
        Factors factors = optimum.factors();
        for (Factors.Solved part : factors.fitted()) {
            SearchSpace own = part.optimum().space();
            if (estimand.axis().isPresent()) {
                int[] axes = part.axesIn(space());
                for (int axis = 0; axis < axes.length; axis++) {
                    if (axes[axis] == estimand.axis().getAsInt()) {
                        return new Local(part.optimum(), Interest.ofAxis(own, axis));
                    }
                }
            } else if (factorsOf(estimand.quantity()).stream()
                    .allMatch(factor ->
                            factor.equals(part.factor()) || factors.setAside().contains(factor))) {
                Objective function =
                        new QuantityFunction(estimand.quantity(), own, point -> lawWith(part, point), false);
                return new Local(part.optimum(), Interest.ofFunction(function, estimand.domain()));
            }
        }
        return new Local(optimum, interest(estimand));
    }

    private List<Hints.Factor> factorsOf(Quantity quantity) {
        return asked instanceof LikelihoodObjective whole ? whole.factorsOf(quantity, law.orElseThrow()) : List.of();
    }

    /** Returns the fitted law with one factor moved to a point of its own. */
    private Optional<Law> lawWith(Factors.Solved part, double[] point) {
        SearchSpace own = part.optimum().space();
        double[] values = law.orElseThrow().values();
        for (int axis = 0; axis < own.size(); axis++) {
            values[part.factor().places()[own.index(axis)]] = own.value(axis, point[axis]);
        }
        return solved.model().lawAt(values);
    }
}
