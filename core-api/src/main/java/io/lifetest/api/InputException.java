package io.lifetest.api;

import java.util.Collection;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** Input that cannot be used. The message is one sentence for the user, with the cause, the place and the remedy. */
@API(status = API.Status.STABLE)
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Message text;

    /** The text without any line that {@link #at} put in front. */
    private final Message bare;

    private final Place place;
    private final boolean aboutData;
    private final double time;

    public InputException(String message) {
        this(Message.of(message));
    }

    @API(status = API.Status.EXPERIMENTAL)
    public InputException(Message text) {
        this(text, Place.NOWHERE, false, Double.NaN);
    }

    private InputException(Message text, Place place, boolean aboutData, double time) {
        this(text, text, place, aboutData, time);
    }

    private InputException(Message text, Message bare, Place place, boolean aboutData, double time) {
        super(text.toString());
        this.bare = bare;
        this.text = text;
        this.place = place;
        this.aboutData = aboutData;
        this.time = time;
    }

    /** Takes the {@link Message#of pieces} of a message. */
    @API(status = API.Status.EXPERIMENTAL)
    public static InputException of(Object... pieces) {
        return new InputException(Message.of(pieces));
    }

    /** Blames one recorded time, so that whoever read the data can add its line. */
    public static InputException atTime(double time, String message) {
        return atTime(time, Message.of(message));
    }

    @API(status = API.Status.EXPERIMENTAL)
    public static InputException atTime(double time, Message text) {
        return new InputException(text, Place.NOWHERE, true, time);
    }

    /** Blames the data as a whole, so that whoever read them can add the file's name. */
    public static InputException inData(String message) {
        return inData(Message.of(message));
    }

    @API(status = API.Status.EXPERIMENTAL)
    public static InputException inData(Message text) {
        return new InputException(text, Place.NOWHERE, true, Double.NaN);
    }

    /** Refuses a name, and suggests the nearest known one or else lists them all. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        String remedy = Text.nearest(name, known)
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElse(known.isEmpty() ? "there is none to choose." : "choose from " + String.join(", ", known) + ".");
        return new InputException("Unknown " + what + " " + Text.quote(name) + "; " + remedy);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Returns whether the fault lies in the data and has not been placed yet. */
    public boolean isAboutData() {
        return aboutData;
    }

    /** Returns the recorded time at fault, if one is. */
    public OptionalDouble time() {
        return Double.isNaN(time) ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    /** Returns the message with the options that would settle the fault, for an interface to spell. */
    @API(status = API.Status.EXPERIMENTAL)
    public Message text() {
        return text;
    }

    /** Returns as much as is known of where in the data the fault lies. */
    @API(status = API.Status.EXPERIMENTAL)
    public Place place() {
        return place;
    }

    /** Returns the same fault with what it concerns in front, such as a key. */
    public InputException in(String subject) {
        return changed(Message.of(subject, ": ", text), place);
    }

    /** Returns the same fault with its place in the data in front. */
    @API(status = API.Status.EXPERIMENTAL)
    public InputException in(Place wider) {
        Place whole = place.within(wider);
        return changed(Message.of(whole, ": ", bare), whole);
    }

    /** Notes part of the place, such as a column, and stays {@link #isAboutData about the data}. A line leads the message until the file does. */
    @API(status = API.Status.EXPERIMENTAL)
    public InputException at(Place part) {
        Place known = place.within(part);
        Message led = known.line() > 0 && known.source().isEmpty() ? Message.of(known, ": ", bare) : text;
        InputException other = new InputException(led, bare, known, aboutData, time);
        other.setStackTrace(getStackTrace());
        return other;
    }

    /** Notes the line, unless it is known already. */
    @API(status = API.Status.EXPERIMENTAL)
    public InputException atLine(long line) {
        return at(Place.NOWHERE.atLine(line));
    }

    /** Returns the same fault in other words. */
    @API(status = API.Status.EXPERIMENTAL)
    public InputException reworded(Message words) {
        return changed(words, place);
    }

    private InputException changed(Message words, Place where) {
        InputException other = new InputException(words, where, false, Double.NaN);
        other.initCause(this);
        return other;
    }
}
