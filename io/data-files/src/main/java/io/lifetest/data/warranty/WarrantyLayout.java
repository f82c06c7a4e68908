package io.lifetest.data.warranty;

import io.lifetest.api.Message;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the user says about a warranty table. */
public record WarrantyLayout(Options given) {
    public static final String ID = "warranty";
    static final String AS_SHOWN = "as-shown";
    static final Option<String> AGES =
            Option.choice("ages", "a return in the k-th period failed within it, or at exactly k", "interval", "exact");
    static final Option<String> COLUMNS = Option.choice(
            "columns", "calendar periods or ages, if the table does not show which", AS_SHOWN, "periods", "ages");

    static final Option<String> RETURNS = Option.choice(
            "returns", "each period's own returns, or running totals", AS_SHOWN, "per-period", "cumulative");
    static final Option<String> ZEROS = Option.choice(
            "zeros",
            "what a 0 after the latest return means: a period that passed with none, or one still to come",
            AS_SHOWN,
            "observed",
            "unreached");

    public static final List<Option<?>> OPTIONS = List.of(AGES, COLUMNS, RETURNS, ZEROS);

    String get(Option<String> option) {
        return given.get(option);
    }

    boolean isCumulative() {
        return get(RETURNS).equals("cumulative");
    }

    /** Names the layout as it was given, with one of its options changed. */
    Message with(Option<String> option, String value) {
        return Message.option(
                "layout",
                Stream.concat(
                                given.spec().arguments().stream()
                                        .filter(each -> !each.key().equals(option.name()))
                                        .map(Object::toString),
                                Stream.of(option.name() + "=" + value))
                        .collect(Collectors.joining(", ", ID + "(", ")")));
    }
}
