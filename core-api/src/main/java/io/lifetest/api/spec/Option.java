package io.lifetest.api.spec;

import io.lifetest.api.Domain;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A typed option that a plugin declares and then reads from {@link Options}. It is required unless it has a default.
 *
 * @param <T> the type of its value
 */
@API(status = API.Status.STABLE)
public final class Option<T> {
    private final String name;
    private final String description;
    private final String form;
    private final Function<Value, Optional<T>> reader;
    private final Optional<T> fallback;

    private Option(
            String name, String description, String form, Function<Value, Optional<T>> reader, Optional<T> fallback) {
        this.name = name;
        this.description = description;
        this.form = form;
        this.reader = reader;
        this.fallback = fallback;
    }

    /**
     * Declares an option of any type.
     *
     * @param form completes "it must be …"
     * @param reader gives nothing for a value that does not have the form
     */
    public static <T> Option<T> of(String name, String description, String form, Function<Value, Optional<T>> reader) {
        return new Option<>(name, description, form, reader, Optional.empty());
    }

    /** Declares a number within a domain. */
    public static Option<Double> number(String name, String description, Domain domain) {
        return of(name, description, domain.toString(), value -> scalar(value).filter(domain::contains));
    }

    /** Declares a whole number no smaller than {@code least}. */
    public static Option<Integer> integer(String name, String description, int least) {
        return of(
                name,
                description,
                "a whole number from " + least + " to " + Integer.MAX_VALUE,
                value -> scalar(value).filter(number -> isWhole(number, least)).map(Double::intValue));
    }

    /** Declares a list of numbers within a domain. */
    public static Option<List<Double>> numbers(String name, String description, Domain domain) {
        return of(
                name,
                description,
                "a list in square brackets, each item " + domain,
                value -> series(value).filter(numbers -> numbers.stream().allMatch(domain::contains)));
    }

    /** Declares a list of whole numbers from 0. */
    public static Option<List<Integer>> counts(String name, String description) {
        return of(
                name,
                description,
                "a list of whole numbers from 0, such as [2, 0^3]",
                value -> series(value)
                        .filter(numbers -> numbers.stream().allMatch(number -> isWhole(number, 0)))
                        .map(numbers -> numbers.stream().map(Double::intValue).toList()));
    }

    /** Declares one of a few words; the first is the default. */
    public static Option<String> choice(String name, String description, String... words) {
        List<String> allowed = List.of(words);
        return of(
                        name,
                        description,
                        String.join(" or ", allowed),
                        value -> Optional.of(value.toString()).filter(allowed::contains))
                .orElse(allowed.get(0));
    }

    /** Returns this option with a default. */
    public Option<T> orElse(T value) {
        return new Option<>(name, description, form, reader, Optional.of(value));
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Returns what a value must look like, such as "a positive number". */
    public String form() {
        return form;
    }

    public Optional<T> defaultValue() {
        return fallback;
    }

    Optional<T> read(Value value) {
        return reader.apply(value);
    }

    private static boolean isWhole(double number, int least) {
        return number == Math.rint(number) && number >= least && number <= Integer.MAX_VALUE;
    }

    private static Optional<Double> scalar(Value value) {
        return value instanceof Value.Scalar scalar ? Optional.of(scalar.number()) : Optional.empty();
    }

    private static Optional<List<Double>> series(Value value) {
        return value instanceof Value.Series series ? Optional.of(series.numbers()) : Optional.empty();
    }
}
