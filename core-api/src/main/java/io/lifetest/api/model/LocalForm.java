package io.lifetest.api.model;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A costly function's value for one law, and a cheap form of it for the laws close by, which reuses that law's nodes or brackets.
 * Differences take dozens of those for each value.
 *
 * @param nearby gives NaN for a law that is not close enough
 */
@API(status = API.Status.EXPERIMENTAL)
public record LocalForm(double value, ToDoubleFunction<Law> nearby) {
    /** Takes a value that has no such form. */
    public static LocalForm only(double value) {
        return new LocalForm(value, law -> Double.NaN);
    }

    /** Returns this form for laws that must first be turned into others. */
    public LocalForm through(UnaryOperator<Law> other) {
        return new LocalForm(value, law -> nearby.applyAsDouble(other.apply(law)));
    }
}
