package io.lifetest.requests;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.spec.Described;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * One option of a request, as help, completion, errors and forms show it. Options of one name and type stand for each other,
 * so an analysis can describe a shared one in its own words. It is immutable.
 *
 * @param <T> the type of each value
 */
@API(status = API.Status.EXPERIMENTAL)
public final class RequestOption<T> {
    /** How it is given, and what it does to files. */
    public enum Trait {
        REQUIRED,
        REPEATS,
        /** One text may hold several values between commas. */
        COMMA_SEPARATED,
        /** It is what the analysis is of, and is given without its name. */
        SUBJECT,
        /** It writes or removes files, so a request that is repeated leaves it out. */
        WRITES
    }

    private final String name;
    private final ValueType type;
    private final String label;
    private final Message description;
    private final Set<Trait> traits;
    private final Optional<T> fallback;
    private final Function<Catalog, List<String>> suggestions;

    private RequestOption(
            String name,
            ValueType type,
            String label,
            Message description,
            Set<Trait> traits,
            Optional<T> fallback,
            Function<Catalog, List<String>> suggestions) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.description = description;
        this.traits = traits;
        this.fallback = fallback;
        this.suggestions = suggestions;
    }

    /**
     * Declares an option.
     *
     * @param label stands for a value in help, such as {@code SPEC}
     * @param description the {@link Message#of pieces} of a sentence or two
     */
    public static <T> RequestOption<T> of(String name, ValueType type, String label, Object... description) {
        return new RequestOption<>(
                name, type, label, Message.of(description), Set.of(), Optional.empty(), catalog -> List.of());
    }

    public static RequestOption<Boolean> ofSwitch(String name, Object... description) {
        return RequestOption.<Boolean>of(name, ValueType.SWITCH, "", description)
                .orElse(false);
    }

    /** Returns it with these traits in place of its own. */
    public RequestOption<T> being(Trait... others) {
        return new RequestOption<>(name, type, label, description, Set.of(others), fallback, suggestions);
    }

    public RequestOption<T> describedAs(Object... pieces) {
        return new RequestOption<>(name, type, label, Message.of(pieces), traits, fallback, suggestions);
    }

    public RequestOption<T> orElse(T value) {
        return new RequestOption<>(name, type, label, description, traits, Optional.of(value), suggestions);
    }

    public RequestOption<T> suggesting(String... words) {
        return new RequestOption<>(name, type, label, description, traits, fallback, catalog -> List.of(words));
    }

    /** Suggests the ids of some plugins. */
    public RequestOption<T> suggesting(Function<Catalog, List<? extends Described>> plugins) {
        return new RequestOption<>(
                name,
                type,
                label,
                description,
                traits,
                fallback,
                catalog -> plugins.apply(catalog).stream()
                        .map(Described::id)
                        .distinct()
                        .toList());
    }

    public String name() {
        return name;
    }

    public ValueType type() {
        return type;
    }

    public String label() {
        return label;
    }

    public Message description() {
        return description;
    }

    /** Returns what help adds to the description: whether it repeats, and its default. */
    public String notes() {
        String usual = fallback.filter(any -> type != ValueType.SWITCH)
                .map(value -> " Default: " + (value instanceof Double number ? Text.number(number) : value) + ".")
                .orElse("");
        return usual + (is(Trait.REPEATS) ? " May repeat." : "");
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Optional<T> defaultValue() {
        return fallback;
    }

    /** Returns usual values, which need not be all that it takes. */
    public List<String> suggestions(Catalog catalog) {
        return suggestions.apply(catalog);
    }

    /** Names it in a message, with any values to give it. */
    public Message named(String... values) {
        return Message.option(name, values);
    }

    @Override
    public String toString() {
        return name;
    }
}
