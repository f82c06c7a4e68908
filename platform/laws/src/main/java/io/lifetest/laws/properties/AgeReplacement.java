package io.lifetest.laws.properties;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import java.util.function.ToDoubleFunction;

/**
 * Barlow and Proschan's policy of replacing a unit when it fails or reaches some age. It costs a cycle's mean cost over its mean length.
 *
 * @param age the cheapest; infinite if that is to run every unit to failure
 * @param costRate the cost for each unit of time at that age
 */
public record AgeReplacement(double age, double costRate) {
    /** Takes the cost of a planned replacement, and the higher one of a failure. */
    public static AgeReplacement cheapest(Law law, double planned, double failure) {
        return new ReplacementSearch(law, planned, failure).cheapest();
    }

    /** Returns a figure of the same policy, and follows it to the laws close by. */
    public static LocalForm local(Law law, double planned, double failure, ToDoubleFunction<AgeReplacement> figure) {
        ReplacementSearch search = new ReplacementSearch(law, planned, failure);
        return new LocalForm(
                figure.applyAsDouble(search.cheapest()),
                other -> search.nearby(other).stream()
                        .mapToDouble(figure)
                        .findAny()
                        .orElse(Double.NaN));
    }
}
