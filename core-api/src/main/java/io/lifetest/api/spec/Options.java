package io.lifetest.api.spec;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The arguments of a spec, checked against the options that its plugin declares. */
@API(status = API.Status.STABLE)
public final class Options {
    private final Spec spec;
    private final Map<String, Value> given = new HashMap<>();

    private Options(Spec spec) {
        this.spec = spec;
    }

    /**
     * Matches arguments to options, by key or by position.
     *
     * @throws InputException if an argument is unknown, repeated, missing or of the wrong form
     */
    public static Options bind(Spec spec, List<Option<?>> declared) {
        return bindAfter(0, spec, declared);
    }

    /**
     * Does the same for the arguments after the first few, which have some other meaning.
     *
     * @throws InputException as {@link #bind} does
     */
    public static Options bindAfter(int skipped, Spec spec, List<Option<?>> declared) {
        Options options = new Options(spec);
        List<String> names = spec.arguments().isEmpty()
                ? List.of()
                : declared.stream().map(Option::name).toList();
        for (int i = 0; i < spec.arguments().size() - skipped; i++) {
            Spec.Argument argument = spec.arguments().get(skipped + i);
            if (names.isEmpty() || (argument.key().isEmpty() && i >= names.size())) {
                String takes = names.isEmpty() ? "no arguments" : "only " + String.join(", ", names);
                throw new InputException(
                        spec.name() + " takes " + takes + "; remove " + Text.quote(argument.toString()) + ".");
            }
            String key = argument.key().isEmpty() ? names.get(i) : argument.key();
            if (!names.contains(key)) {
                throw InputException.unknown(spec.name() + " option", key, names);
            }
            if (options.given.put(key, argument.value()) != null) {
                throw new InputException(spec.name() + " has " + key + " twice; give it once.");
            }
        }
        declared.forEach(options::get);
        return options;
    }

    /** Returns the value of a declared option, or its default. */
    public <T> T get(Option<T> option) {
        Value value = given.get(option.name());
        if (value == null) {
            return option.defaultValue()
                    .orElseThrow(() -> new InputException(spec.name() + " needs " + option.name() + " ("
                            + option.description() + "); add " + option.name() + "= and " + option.form() + "."));
        }
        return option.read(value)
                .orElseThrow(() -> new InputException("In " + spec.name() + ", " + option.name() + " is "
                        + Text.quote(value.toString()) + "; it must be " + option.form() + "."));
    }

    /** Returns whether the user gave the option, as against leaving it to its default. */
    public boolean has(Option<?> option) {
        return given.containsKey(option.name());
    }

    /** Returns the spec that was bound. */
    public Spec spec() {
        return spec;
    }
}
