package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts the study file's key in front of a fault. */
public final class StudyKeys {
    private StudyKeys() {}

    public static <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException fault) {
            throw fault.in(key);
        }
    }

    /** Reads each entry of a list, counting from 1. */
    static <S, T> List<T> each(String key, List<S> entries, BiFunction<String, S, T> read) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> read.apply(key + "[" + (i + 1) + "]", entries.get(i)))
                .toList();
    }

    public static <T> List<T> each(String key, List<String> entries, Function<String, T> read) {
        return each(key, entries, (place, entry) -> at(place, () -> read.apply(entry)));
    }
}
