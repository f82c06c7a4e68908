package io.lifetest.laws;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Structure;
import io.lifetest.numerics.Bisection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** The laws of a model with one free parameter, which shortens every life as it moves one way: a scale, say, when the shape is known. */
@API(status = API.Status.EXPERIMENTAL)
public final class OrderedLaws {
    private static final double[] HAZARDS = {1e-4, 0.01, 0.2, 0.7, 2, 6};
    private static final double FARTHEST = 700;

    private final Model model;
    private final int index;
    /** 1 if lives shorten as the parameter rises, and otherwise -1. */
    private final int direction;

    private OrderedLaws(Model model, int index, int direction) {
        this.model = model;
        this.index = index;
        this.direction = direction;
    }

    /** Gives nothing if more parameters are free, or none, or if trials show survival curves that cross. */
    public static Optional<OrderedLaws> of(Model model) {
        if (model.freeIndices().length != 1 || model.family() instanceof Structure) {
            return Optional.empty();
        }
        int index = model.freeIndices()[0];
        Set<Integer> directions = new HashSet<>();
        for (double step : new double[] {-2, 0, 2}) {
            Law law = Probe.moved(Probe.law(model, 0), index, step);
            Law next = Probe.moved(law, index, 0.1);
            for (double hazard : HAZARDS) {
                double rise = -next.logSurvival(law.timeAtCumulativeHazard(hazard)) / hazard - 1;
                if (Math.abs(rise) > 1e-7) {
                    directions.add(rise > 0 ? 1 : -1);
                }
            }
        }
        return directions.size() == 1
                ? Optional.of(
                        new OrderedLaws(model, index, directions.iterator().next()))
                : Optional.empty();
    }

    /** Returns the law at which a figure that grows with the hazard, such as the hazard by some time, reaches a value; nothing if none does. */
    public Optional<Law> where(ToDoubleFunction<Law> hazard, double value) {
        Domain domain = model.parameters().get(index).domain();
        double reach = domain.isReal() ? 1e300 : Double.isFinite(domain.upper()) ? 36 : FARTHEST;
        DoubleFunction<Optional<Law>> at = place -> {
            double[] values = model.fixedValues();
            values[index] = domain.fromUnconstrained(direction * place);
            return model.lawAt(values);
        };
        DoubleUnaryOperator figure =
                place -> at.apply(place).map(hazard::applyAsDouble).orElse(Double.NaN);
        double place = Bisection.first(
                tried -> {
                    double found = figure.applyAsDouble(tried);
                    return Double.isNaN(found) ? tried > 0 : found >= value;
                },
                -reach,
                reach);
        return at.apply(place).filter(any -> Math.abs(figure.applyAsDouble(place) / value - 1) < 1e-4);
    }
}
