package io.lifetest.api;

import java.util.Locale;
import org.apiguardian.api.API;

/** One thing that can be warned of. Each module lists its own in an enum, from which docs/warnings.md is made. */
@API(status = API.Status.EXPERIMENTAL)
public interface WarningKind {
    /** Returns what it means for the result, in a sentence or two that hold for every such warning. */
    String meaning();

    /** Returns what programs know it by, which never changes. By default that is an enum constant's name in kebab case. */
    default String code() {
        return toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether it bears on predictions from the fit, as one about the parameters' own estimates does not. */
    default boolean concernsPredictions() {
        return true;
    }

    /** Returns a warning of this kind, with the {@link Message#of pieces} of its message. */
    default Warning of(Object... pieces) {
        return new Warning(this, Message.of(pieces), Place.NOWHERE);
    }
}
