package io.lifetest.api.catalog;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** The quantities that tell causes of failure apart, and the arguments that take any quantity for some causes alone. */
final class CauseQuantities {
    static final String CAUSE_KEY = "cause";
    static final String WITHOUT_KEY = "without";

    static final Option<String> CAUSE =
            Option.of(CAUSE_KEY, "the cause of failure", "the name of a cause", CauseQuantities::nameIn);
    static final Option<Double> BY = Option.number("t", "the time, if not all failures count", Domain.REAL)
            .orElse(Double.POSITIVE_INFINITY);

    private CauseQuantities() {}

    static Quantity incidence(String name, double time, String cause) {
        return ofCause(name, cause, (law, own) -> {
            double failed = law.cdf(time);
            return failed == 0 ? 0 : failed * law.chancesOfCauses(Double.NEGATIVE_INFINITY, time)[own];
        });
    }

    static Quantity share(String name, double time, String cause) {
        return ofCause(name, cause, (law, own) -> law.chancesOfCauses(Double.NEGATIVE_INFINITY, time)[own]);
    }

    /** Returns the causes that an argument names, several of them between bars. */
    static List<String> namesIn(Spec.Argument argument) {
        String names = nameIn(argument.value())
                .orElseThrow(() -> new InputException(Text.quote(argument.toString())
                        + " does not name a cause; write it like " + argument.key() + "=seal."));
        return Arrays.stream(names.split("\\|", -1)).map(String::strip).toList();
    }

    /** Takes the causes to keep, or none for all of them, and those to remove. */
    static Quantity restricted(Quantity whole, List<String> only, List<String> removed) {
        Function<Law, CauseSet> kept = law ->
                (only.isEmpty() ? CauseSet.upTo(law.causes().size()) : find(law, only)).minus(find(law, removed));
        Quantity theirs = whole.through(law -> {
            CauseSet causes = kept.apply(law);
            if (causes.isEmpty()) {
                throw new InputException("No cause of failure is left; keep one.");
            }
            return only.size() == 1
                    ? law.causes().get(causes.numbers()[0] - 1)
                    : law.without(CauseSet.upTo(law.causes().size()).minus(causes));
        });
        return theirs.dependingOn(kept);
    }

    private static CauseSet find(Law law, List<String> names) {
        return CauseSet.of(names.stream().mapToInt(law::causeNumber).toArray());
    }

    private static Quantity ofCause(String name, String cause, ToDoubleBiFunction<Law, Integer> function) {
        return Quantity.of(name, Domain.UNIT, law -> function.applyAsDouble(law, law.causeNumber(cause) - 1))
                .requiring(law -> law.at(ConditionQuantities.USE).causeNumber(cause));
    }

    /** A cause may be a code, such as 2. */
    private static Optional<String> nameIn(Value value) {
        if (value instanceof Spec word) {
            return Optional.of(word.name()).filter(any -> word.arguments().isEmpty());
        }
        return value instanceof Value.Scalar ? Optional.of(value.toString()) : Optional.empty();
    }
}
