package io.lifetest.api.catalog;

import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.QuantityKind;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a quantity such as {@code reliability(0.5)} or {@code quantile(0.1, at(celsius=80))}. */
@API(status = API.Status.EXPERIMENTAL)
public final class Quantities {
    private Quantities() {}

    /** Knows only the built-in kinds; {@link Catalog#quantity} adds those of plugins. */
    public static Quantity parse(String text) {
        return parse(text, List.of());
    }

    /**
     * Reads a built-in kind or a further one. With {@code cause=seal} it is that cause's own, and with {@code without=seal} that of a unit
     * rid of it. Its name is the text as given.
     */
    static Quantity parse(String text, List<QuantityKind> more) {
        boolean isProvided = more.stream().anyMatch(kind -> kind.id().equals(text.split("\\(", 2)[0].strip()));
        Spec spec = Spec.parse(isProvided ? text : BuiltInQuantities.spelledOut(text));
        QuantityKind kind = spec.select(
                "quantity",
                Stream.concat(BuiltInQuantities.KINDS.stream(), more.stream()).toList());
        List<Spec.Argument> given = new ArrayList<>(spec.arguments());
        List<String> only = takeCauses(given, CauseQuantities.CAUSE_KEY, kind);
        List<String> removed = takeCauses(given, CauseQuantities.WITHOUT_KEY, kind);
        Optional<Spec.Argument> conditions = kind.options().contains(ConditionQuantities.FIRST)
                        || kind.options().contains(ConditionQuantities.TESTED)
                ? Optional.empty()
                : given.stream()
                        .filter(each ->
                                ConditionQuantities.conditionsIn(each.value()).isPresent())
                        .findFirst();
        conditions.ifPresent(given::remove);
        Quantity plain = kind.configure(text.strip(), Options.bind(new Spec(spec.name(), given), kind.options()));
        Quantity quantity = conditions
                .flatMap(each -> ConditionQuantities.conditionsIn(each.value()))
                .map(plain::at)
                .orElse(plain);
        return only.isEmpty() && removed.isEmpty() ? quantity : CauseQuantities.restricted(quantity, only, removed);
    }

    /** Removes the arguments with a key, unless it is the kind's own, and returns the causes that they name. */
    private static List<String> takeCauses(List<Spec.Argument> given, String key, QuantityKind kind) {
        if (kind.options().stream().anyMatch(option -> option.name().equals(key))) {
            return List.of();
        }
        List<Spec.Argument> taken =
                given.stream().filter(each -> each.key().equals(key)).toList();
        given.removeAll(taken);
        return taken.stream()
                .flatMap(each -> CauseQuantities.namesIn(each).stream())
                .toList();
    }
}
