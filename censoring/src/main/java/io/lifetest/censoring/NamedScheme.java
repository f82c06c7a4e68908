package io.lifetest.censoring;

import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.spec.Option;
import java.util.List;

/** The name, summary and options of a built-in scheme. */
abstract class NamedScheme implements CensoringScheme {
    static final Option<Integer> UNITS = Option.integer("n", "units on test", 1);

    private final String id;
    private final String summary;
    private final List<Option<?>> options;

    NamedScheme(String id, String summary, Option<?>... options) {
        this.id = id;
        this.summary = summary;
        this.options = List.of(options);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Option<?>> options() {
        return options;
    }
}
