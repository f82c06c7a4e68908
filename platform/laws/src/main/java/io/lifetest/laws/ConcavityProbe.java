package io.lifetest.laws;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Tries whether every term of a likelihood is concave in one parameter: in its unconstrained value, in itself or in its
 * reciprocal. Sums of such terms are concave too, so for any values of the others the likelihood has one peak at most.
 */
final class ConcavityProbe {
    private static final double[] OWN_PLACES = {0.2, -2.1, 2.3, -5.2, 5.1};
    private static final double[] OTHER_PLACES = {0.3, -2.2, 2.4};
    private static final double[] HAZARDS = {0.002, 0.1, 0.9, 7};
    private static final double STEP = 0.7;

    private final Model model;
    private final int index;

    /** The scales that no term has yet ruled out. */
    private final List<DoubleUnaryOperator> scales = new ArrayList<>();

    private ConcavityProbe(Model model, int index) {
        this.model = model;
        this.index = index;
        Domain domain = model.parameters().get(index).domain();
        scales.addAll(List.of(domain::toUnconstrained, value -> value));
        if (domain.lower() >= 0) {
            scales.add(value -> 1 / value);
        }
    }

    static boolean holds(Model model, int index) {
        ConcavityProbe probe = new ConcavityProbe(model, index);
        for (double own : OWN_PLACES) {
            for (double other : OTHER_PLACES) {
                probe.tryAt(own, other);
                if (probe.scales.isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void tryAt(double own, double other) {
        double[] values = model.fixedValues();
        for (int i : model.freeIndices()) {
            values[i] = model.parameters().get(i).domain().fromUnconstrained(i == index ? own : other);
        }
        Law middle = Law.of(model.family(), values);
        List<Law> laws = List.of(Probe.moved(middle, index, -STEP), middle, Probe.moved(middle, index, STEP));
        double before = middle.support().lower();
        for (double hazard : HAZARDS) {
            double earlier = before;
            double time = middle.timeAtCumulativeHazard(hazard);
            if (time > earlier && middle.support().contains(time)) {
                requireConcave(laws, law -> law.logDensity(time));
                requireConcave(laws, law -> law.logSurvival(time));
                requireConcave(laws, law -> law.logProbability(earlier, time));
                before = time;
            }
        }
    }

    private void requireConcave(List<Law> laws, ToDoubleFunction<Law> term) {
        double low = term.applyAsDouble(laws.get(0));
        double middle = term.applyAsDouble(laws.get(1));
        double high = term.applyAsDouble(laws.get(2));
        scales.removeIf(scale -> {
            double first = scale.applyAsDouble(laws.get(0).values()[index]);
            double share = (scale.applyAsDouble(laws.get(1).values()[index]) - first)
                    / (scale.applyAsDouble(laws.get(2).values()[index]) - first);
            return !(middle >= (1 - share) * low + share * high - 1e-8 * (1 + Math.abs(middle)));
        });
    }
}
