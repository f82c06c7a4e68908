package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Described;
import java.util.List;
import java.util.function.BiFunction;

/** A way to choose an interval that holds a given share of a posterior. */
record CredibleInterval(String id, String summary, BiFunction<Marginal, Double, Interval> rule) implements Described {
    /** The default comes first. */
    static final List<CredibleInterval> ALL = List.of(
            new CredibleInterval(
                    "equal-tailed", "Leaves the same posterior probability on each side", Marginal::equalTailed),
            new CredibleInterval("hpd", "The shortest, which has the highest posterior density", Marginal::shortest));
}
