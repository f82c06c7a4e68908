package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What was given for some declared options. It is immutable. Bad input is an {@link InputException}. */
@API(status = API.Status.EXPERIMENTAL)
public final class OptionValues {
    private final List<RequestOption<?>> declared;
    private final Map<String, Given> given;

    /** The key is where a file has them, and otherwise empty. */
    private record Given(List<Object> values, String key) {}

    private OptionValues(List<RequestOption<?>> declared, Map<String, Given> given) {
        this.declared = declared;
        this.given = given;
    }

    public static OptionValues noneOf(List<RequestOption<?>> declared) {
        return new OptionValues(List.copyOf(declared), Map.of());
    }

    /** Keeps the values of those options that some others have too. */
    public OptionValues under(List<RequestOption<?>> others) {
        Map<String, Given> kept = new HashMap<>();
        for (RequestOption<?> option : others) {
            Given own = given.get(option.name());
            if (own != null) {
                requireRoom(option, own.values().size());
                kept.put(option.name(), own);
            }
        }
        return new OptionValues(others, kept);
    }

    /** Returns the declared option of a name, or refuses it and suggests another. */
    public RequestOption<?> option(String name) {
        return declaredAs(name).orElseThrow(() -> {
            List<String> known = declared.stream()
                    .filter(option -> !option.is(RequestOption.Trait.SUBJECT))
                    .map(RequestOption::name)
                    .toList();
            return InputException.of(
                    "Unknown option ",
                    Text.quote(name),
                    "; ",
                    Text.nearest(name, known)
                            .map(near -> Message.of("did you mean ", Message.option(near), "?"))
                            .orElseGet(() -> Message.of(
                                    "choose from ",
                                    Message.join(
                                            ", ",
                                            known.stream()
                                                    .map(each -> Message.option(each))
                                                    .toList()),
                                    ".")));
        });
    }

    /** Adds a value to an option that repeats, and otherwise sets it. */
    public <T> OptionValues with(RequestOption<T> option, T value) {
        return withAll(option, List.of(value));
    }

    public <T> OptionValues withAll(RequestOption<T> option, List<T> values) {
        return withValues(option.name(), values);
    }

    /** Does the same for an interface that knows an option only by its name. A text is read as the option's type requires. */
    public OptionValues withValues(String name, List<?> values) {
        RequestOption<?> option = option(name);
        requireRoom(option, values.size());
        List<Object> all = new ArrayList<>(option.is(RequestOption.Trait.REPEATS) ? all(option) : List.of());
        for (Object value : values) {
            if (value instanceof String text && option.is(RequestOption.Trait.COMMA_SEPARATED)) {
                Arrays.stream(text.replaceFirst(",$", "").split(",", -1))
                        .forEach(part -> all.add(typed(option, part.strip())));
            } else {
                all.add(typed(option, value));
            }
        }
        return values.isEmpty() ? this : changed(name, new Given(List.copyOf(all), ""));
    }

    public OptionValues without(RequestOption<?> option) {
        Map<String, Given> fewer = new HashMap<>(given);
        fewer.remove(option.name());
        return new OptionValues(declared, fewer);
    }

    /** Says under which key a file has an option, which then stands in front of its faults. */
    public OptionValues fromKey(RequestOption<?> option, String key) {
        return has(option) ? changed(option.name(), new Given(List.copyOf(all(option)), key)) : this;
    }

    /** Refuses values that leave out a required option. */
    public void requireComplete() {
        for (RequestOption<?> option : declared) {
            if (option.is(RequestOption.Trait.REQUIRED) && !has(option)) {
                throw option.is(RequestOption.Trait.SUBJECT)
                        ? new InputException("The " + option + " must be given.")
                        : InputException.of("This needs ", option.named(), ". ", option.description());
            }
        }
    }

    public boolean has(RequestOption<?> option) {
        return given.containsKey(option.name());
    }

    /** Returns the values in the order given, and no default. */
    @SuppressWarnings("unchecked") // Each was checked against the type of the option of that name.
    public <T> List<T> all(RequestOption<T> option) {
        Given own = given.get(option.name());
        return own == null ? List.of() : (List<T>) own.values();
    }

    /** Returns the value, or else any default. */
    public <T> Optional<T> find(RequestOption<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? option.defaultValue() : Optional.of(values.get(0));
    }

    /** Takes an option that is required or has a default. */
    public <T> T get(RequestOption<T> option) {
        return find(option).orElseThrow(() -> InputException.of("This needs ", option.named(), "."));
    }

    /** Changes something by each of an option's values in turn. */
    public <T, S> S fold(RequestOption<T> option, S start, BiFunction<S, T, S> change) {
        return blaming(option, () -> {
            S state = start;
            for (T value : all(option)) {
                state = change.apply(state, value);
            }
            return state;
        });
    }

    /** Takes a step whose faults are those of an option, and puts any key of that in front of them. */
    public <S> S blaming(RequestOption<?> option, Supplier<S> step) {
        Given own = given.get(option.name());
        try {
            return step.get();
        } catch (InputException fault) {
            throw own == null || own.key().isEmpty() ? fault : fault.in(own.key());
        }
    }

    /** Reads each distinct spec of an option. */
    public <S> List<S> readAll(RequestOption<String> option, Function<String, S> reader) {
        Map<String, S> read = fold(option, new LinkedHashMap<>(), (before, spec) -> {
            before.computeIfAbsent(spec.strip(), reader);
            return before;
        });
        return List.copyOf(read.values());
    }

    /** Reads the spec of an option that is required or has a default. */
    public <S> S read(RequestOption<String> option, Function<String, S> reader) {
        return has(option) ? readAll(option, reader).get(0) : reader.apply(get(option));
    }

    /** Returns the files and folders that an option names. */
    public List<Path> paths(RequestOption<?> option) {
        return all(option).stream()
                .flatMap(value -> value instanceof DataFile file
                        ? file.path().stream()
                        : value instanceof Document document
                                ? Stream.of(document.path())
                                        .filter(any -> document.text().isEmpty())
                                : value instanceof Path path ? Stream.of(path) : Stream.empty())
                .toList();
    }

    /** Returns the NAME=VALUE pairs of all an option's values. */
    public List<Spec.Argument> arguments(RequestOption<String> option) {
        return fold(
                option,
                List.of(),
                (before, text) -> Stream.concat(before.stream(), Spec.parseArguments(text).stream())
                        .toList());
    }

    private Optional<RequestOption<?>> declaredAs(String name) {
        return declared.stream().filter(option -> option.name().equals(name)).findFirst();
    }

    private static void requireRoom(RequestOption<?> option, int count) {
        if (count > 1 && !option.is(RequestOption.Trait.REPEATS)) {
            throw InputException.of(
                    "There are " + count + " values for ",
                    option.is(RequestOption.Trait.SUBJECT) ? "the " + option : option.named(),
                    "; give one.");
        }
    }

    private static Object typed(RequestOption<?> option, Object value) {
        Optional<?> read = value instanceof String text ? option.type().parse(text) : Optional.of(value);
        return read.filter(option.type()::holds)
                .orElseThrow(() -> InputException.of(
                        Text.quote(value.toString()),
                        " is not ",
                        option.type().form(),
                        "; correct ",
                        option.named(),
                        "."));
    }

    private OptionValues changed(String name, Given own) {
        Map<String, Given> more = new HashMap<>(given);
        more.put(name, own);
        return new OptionValues(declared, more);
    }
}
