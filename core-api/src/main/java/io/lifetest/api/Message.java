package io.lifetest.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Words for a user, which name options and analyses without saying how any interface writes them. It is immutable.
 * Join messages with {@link #of}, since {@code +} would fix their spelling.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Message implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // An immutable list is serialisable.
    private final List<Part> parts;

    private sealed interface Part extends Serializable {
        String spelled(Spelling spelling);

        default List<OptionUse> together() {
            return List.of();
        }
    }

    private record Words(String text) implements Part {
        @Override
        public String spelled(Spelling spelling) {
            return text;
        }
    }

    private record NamedOptions(List<OptionUse> together) implements Part {
        @Override
        public String spelled(Spelling spelling) {
            return spelling.options(together);
        }
    }

    private record SpelledOptions(List<OptionUse> together, String text) implements Part {
        @Override
        public String spelled(Spelling spelling) {
            return text;
        }
    }

    private record NamedAnalysis(String name) implements Part {
        @Override
        public String spelled(Spelling spelling) {
            return spelling.analysis(name);
        }
    }

    private Message(List<Part> parts) {
        this.parts = List.copyOf(parts);
    }

    /** Joins other messages and the texts of any other objects. */
    public static Message of(Object... pieces) {
        List<Part> parts = new ArrayList<>();
        for (Object piece : pieces) {
            parts.addAll(piece instanceof Message other ? other.parts : List.of(new Words(piece.toString())));
        }
        return new Message(parts);
    }

    public static Message join(String separator, List<Message> messages) {
        return of(messages.stream()
                .flatMap(each -> Stream.of(separator, each))
                .skip(1)
                .toArray());
    }

    /** Names an option, with the values to give it if there are any. */
    public static Message option(String name, String... values) {
        return options(List.of(new OptionUse(name, List.of(values), false)));
    }

    /** Names an option that takes no value, as one to give. */
    public static Message switchedOn(String name) {
        return options(List.of(new OptionUse(name, List.of(), true)));
    }

    /** Names the options of some messages as ones to give together. */
    public static Message together(Message... named) {
        return options(Arrays.stream(named)
                .flatMap(each -> each.remedies().stream())
                .flatMap(List::stream)
                .toList());
    }

    public static Message analysis(String name) {
        return new Message(List.of(new NamedAnalysis(name)));
    }

    private static Message options(List<OptionUse> together) {
        return new Message(List.of(new NamedOptions(together)));
    }

    /** Returns each set of options that it names, in order. */
    public List<List<OptionUse>> remedies() {
        return parts.stream()
                .map(Part::together)
                .filter(together -> !together.isEmpty())
                .toList();
    }

    /** Fixes the spelling of some options alone, and leaves the rest to the interface. */
    public Message spelledWhere(Predicate<OptionUse> isKnown, Spelling spelling) {
        return new Message(parts.stream()
                .map(part -> part instanceof NamedOptions named
                                && named.together().stream().allMatch(isKnown)
                        ? new SpelledOptions(named.together(), part.spelled(spelling))
                        : part)
                .toList());
    }

    public String spelled(Spelling spelling) {
        return parts.size() == 1
                ? parts.get(0).spelled(spelling)
                : parts.stream().map(part -> part.spelled(spelling)).collect(Collectors.joining());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Message message && toString().equals(message.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns it in the {@link Spelling#PLAIN plain} spelling. */
    @Override
    public String toString() {
        return spelled(Spelling.PLAIN);
    }
}
