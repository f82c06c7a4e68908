package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.REPEATS;

import org.apiguardian.api.API;

/** A law with a value for every parameter, and the conditions of a test that is yet to be run. */
@API(status = API.Status.EXPERIMENTAL)
public final class LawOptions {
    public static final RequestOption<String> PARAMS = RequestOption.<String>of(
                    "params", ValueType.ASSIGNMENTS, "NAME=VALUE,...", "Its parameter values.")
            .being(REPEATS);
    public static final RequestOption<String> LEVELS = RequestOption.<String>of(
                    "levels",
                    ValueType.ASSIGNMENTS,
                    "NAME=VALUES,...",
                    "The conditions to test at, such as 'celsius=[150, 190, 220]' or 'supplier=north'.")
            .being(REPEATS);
    public static final RequestOption<Double> MASKING = RequestOption.of(
            "masking",
            ValueType.NUMBER,
            "P",
            "The chance that a failure's cause is not found (default: 0, or as in a pilot).");

    private LawOptions() {}
}
