package io.lifetest.api.spec;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A name with arguments, such as {@code progressive-2(R=[15, 0^9])}. In a list, {@code 0^14} is fourteen zeros; so
 * are {@code 0*14} and {@code 14*0}, but {@code 2*5} is refused as ambiguous. A key or a word with other
 * characters than a name's stands in double quotes.
 */
@API(status = API.Status.STABLE)
public record Spec(String name, List<Argument> arguments) implements Value {
    public Spec {
        arguments = List.copyOf(arguments);
    }

    /** An argument; its key is empty when it is given by position. */
    public record Argument(String key, Value value) {
        @Override
        public String toString() {
            return key.isEmpty() ? value.toString() : SpecParser.written(key, true) + "=" + value;
        }
    }

    /**
     * Reads a spec.
     *
     * @throws InputException if the text breaks the grammar, nests over 32 deep or lists over ten million numbers
     */
    public static Spec parse(String text) {
        return new SpecParser(text).wholeSpec();
    }

    /**
     * Reads arguments with no name around them, such as {@code alpha=1, beta=2}.
     *
     * @throws InputException as {@link #parse} does
     */
    public static List<Argument> parseArguments(String text) {
        return new SpecParser(text).wholeArguments();
    }

    /**
     * Finds what this spec names.
     *
     * @param what the kind of thing, for the message
     * @throws InputException if no candidate has the name
     */
    public <T extends Described> T select(String what, List<T> candidates) {
        T found = null;
        for (T candidate : candidates) {
            if (candidate.id().equals(name)) {
                if (found != null) {
                    throw new InputException("The " + what + " '" + name
                            + "' is provided twice, so it cannot be used; remove or rename the plugin.");
                }
                found = candidate;
            }
        }
        if (found == null) {
            throw InputException.unknown(
                    what, name, candidates.stream().map(Described::id).toList());
        }
        return found;
    }

    /** Returns the text after the colon, if this spec has the form {@code name: text}. */
    public Optional<String> formula() {
        return arguments.size() == 1 && arguments.get(0).value() instanceof Value.Literal literal
                ? Optional.of(literal.text())
                : Optional.empty();
    }

    @Override
    public String toString() {
        if (formula().isPresent()) {
            return name + ": " + formula().get();
        }
        return arguments.isEmpty()
                ? SpecParser.written(name, false)
                : arguments.stream().map(Argument::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
