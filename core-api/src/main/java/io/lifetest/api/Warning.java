package io.lifetest.api;

import org.apiguardian.api.API;

/**
 * Something the user must know before relying on a result.
 *
 * @param text what happened and what to do, with any options that would settle it
 */
@API(status = API.Status.STABLE)
public record Warning(WarningKind kind, Message text, Place place) {
    /** A kind that is known only by its code. */
    private record Coded(String code, String meaning) implements WarningKind {}

    /** Takes a code that is stable and in kebab case, and plain words. */
    public Warning(String code, String message) {
        this(new Coded(code, ""), Message.of(message), Place.NOWHERE);
    }

    public String code() {
        return kind.code();
    }

    /** Returns the text in the {@link Spelling#PLAIN plain} spelling. */
    public String message() {
        return text.toString();
    }

    @API(status = API.Status.EXPERIMENTAL)
    public Warning at(Place other) {
        return new Warning(kind, text, other);
    }

    /** Puts some words in front, such as the part of a result that it concerns. */
    @API(status = API.Status.EXPERIMENTAL)
    public Warning ledBy(String lead) {
        return new Warning(kind, Message.of(lead, text), place);
    }
}
