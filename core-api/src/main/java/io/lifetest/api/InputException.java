package io.lifetest.api;

import java.util.Collection;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** Input that cannot be used. The message is one sentence for the user, with the cause, the place and the remedy. */
@API(status = API.Status.STABLE)
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final boolean aboutData;
    private final double time;

    public InputException(String message) {
        this(message, false, Double.NaN);
    }

    private InputException(String message, boolean aboutData, double time) {
        super(message);
        this.aboutData = aboutData;
        this.time = time;
    }

    /** Blames one recorded time, so that whoever read the data can add its line. */
    public static InputException atTime(double time, String message) {
        return new InputException(message, true, time);
    }

    /** Blames the data as a whole, so that whoever read them can add the file's name. */
    public static InputException inData(String message) {
        return new InputException(message, true, Double.NaN);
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

    /** Returns the same fault with its place in front, such as a file and line. */
    public InputException in(String place) {
        InputException placed = new InputException(place + ": " + getMessage());
        placed.initCause(this);
        return placed;
    }
}
