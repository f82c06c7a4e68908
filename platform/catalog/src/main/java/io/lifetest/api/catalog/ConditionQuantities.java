package io.lifetest.api.catalog;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The quantities that hold the laws under two sets of conditions against each other. */
final class ConditionQuantities {
    static final List<Spec.Argument> USE = List.of();

    static final Option<List<Spec.Argument>> FIRST = conditions("first", "the conditions of one unit");
    static final Option<List<Spec.Argument>> SECOND = conditions("second", "those of the other");
    static final Option<List<Spec.Argument>> TESTED = conditions("tested", "the conditions of the test");
    static final Option<List<Spec.Argument>> AGAINST = conditions(
                    "against", "those to compare with, if not the use conditions")
            .orElse(USE);

    /** The step of the trapezoid rule over the log odds of failing, whose error then falls off exponentially. */
    private static final double SPACING = 0.125;

    private static final int NODES_EACH_WAY = 300;

    private ConditionQuantities() {}

    /** Returns the arguments of a value such as {@code at(celsius=80)}. */
    static Optional<List<Spec.Argument>> conditionsIn(Value value) {
        return value instanceof Spec spec && spec.name().equals("at")
                ? Optional.of(spec.arguments())
                : Optional.empty();
    }

    static Quantity acceleration(String name, Options options) {
        List<Spec.Argument> tested = options.get(TESTED);
        List<Spec.Argument> against = options.get(AGAINST);
        return Quantity.of(name, Domain.POSITIVE, law -> ratioOfMedians(law.at(against), law.at(tested)))
                .requiring(law -> List.of(tested, against).forEach(law::at));
    }

    /** Medians of opposite signs have none. */
    private static double ratioOfMedians(Law one, Law other) {
        double ratio = one.quantile(0.5) / other.quantile(0.5);
        return ratio < 0 ? Double.NaN : ratio;
    }

    static Quantity outlives(String name, Options options) {
        List<Spec.Argument> first = options.get(FIRST);
        List<Spec.Argument> second = options.get(SECOND);
        return Quantity.of(name, Domain.UNIT, law -> outlives(law.at(first), law.at(second)))
                .requiring(law -> List.of(first, second).forEach(law::at));
    }

    /**
     * Averages one law's tail over the other's quantiles. The narrower law supplies the quantiles, so that the tail changes
     * slowly from node to node; the nodes are fixed, so that the result is smooth in the parameters.
     */
    private static double outlives(Law first, Law second) {
        boolean overSecond = !(width(first) < width(second)) || first.shareNeverFailing() > 0;
        double sum = 0;
        for (int k = -NODES_EACH_WAY; k <= NODES_EACH_WAY; k++) {
            double hazard = LogSpace.log1pExp(k * SPACING);
            double weight = SPACING * Math.exp(k * SPACING - 2 * hazard);
            double chance = overSecond
                    ? first.survival(second.timeAtCumulativeHazard(hazard))
                    : second.cdf(first.timeAtCumulativeHazard(hazard));
            sum += Double.isNaN(chance) && weight < 1e-12 ? 0 : weight * chance;
        }
        return Math.min(1, sum);
    }

    private static double width(Law law) {
        double low = law.quantile(0.25);
        double high = law.quantile(0.75);
        return law.support().lower() < 0 ? high - low : high / low;
    }

    private static Option<List<Spec.Argument>> conditions(String name, String description) {
        return Option.of(name, description, "conditions such as at(celsius=80)", ConditionQuantities::conditionsIn);
    }
}
