package io.lifetest.data.dates;

import io.lifetest.api.InputException;
import java.util.Arrays;
import java.util.List;

/** The order of the three numbers in a date that does not start with a year of four digits. */
public enum DateOrder {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String words;

    DateOrder(String words) {
        this.words = words;
    }

    public static DateOrder parse(String text) {
        return Arrays.stream(values())
                .filter(order -> order.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown("date order", text, List.of("dmy", "mdy", "ymd")));
    }

    @Override
    public String toString() {
        return words;
    }
}
