package io.lifetest.inference.mle;

import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.IntervalTrait;
import java.util.Set;

/** What the built-in intervals declare. */
abstract class NamedInterval implements IntervalMethod {
    private final String id;
    private final String summary;
    private final int precedence;
    private final Set<IntervalTrait> traits;

    NamedInterval(String id, String summary, int precedence, IntervalTrait... traits) {
        this.id = id;
        this.summary = summary;
        this.precedence = precedence;
        this.traits = Set.of(traits);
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
    public final int precedence() {
        return precedence;
    }

    @Override
    public final Set<IntervalTrait> traits() {
        return traits;
    }
}
