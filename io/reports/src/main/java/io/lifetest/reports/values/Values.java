package io.lifetest.reports.values;

import io.lifetest.api.Message;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Place;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Interval;
import io.lifetest.reports.page.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Values under their keys, in order. */
public final class Values implements Datum {
    /** A key with its value. */
    public record Member(String key, Datum value) {}

    private final List<Member> members = new ArrayList<>();

    /** Gives one member for each item. */
    public static <T> Values byName(List<T> items, Function<? super T, String> name, Function<? super T, Datum> value) {
        Values values = new Values();
        items.forEach(item -> values.put(name.apply(item), value.apply(item)));
        return values;
    }

    /** Gives one number for each item. */
    public static <T> Values numbers(
            List<T> items, Function<? super T, String> name, ToDoubleFunction<? super T> number) {
        return byName(items, name, item -> new Real(number.applyAsDouble(item)));
    }

    /** Gives a square matrix by the names of its rows and then of its columns. */
    public static Values matrix(List<String> names, ToDoubleBiFunction<String, String> entry) {
        return byName(
                names, row -> row, row -> numbers(names, column -> column, column -> entry.applyAsDouble(row, column)));
    }

    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    public Values put(String key, Datum value) {
        members.add(new Member(key, value));
        return this;
    }

    public Values putAll(Values others) {
        members.addAll(others.members);
        return this;
    }

    public Values put(String key, String text) {
        return put(key, new Words(new Cell.Words(text)));
    }

    public Values put(String key, Message text) {
        return put(key, new Words(new Cell.Remark(text)));
    }

    /** Puts the text of what is there, or else null. */
    public Values put(String key, Optional<?> text) {
        return put(key, text.isPresent() ? new Words(Cell.of(text.get())) : NULL);
    }

    public Values put(String key, boolean flag) {
        return put(key, new Flag(flag));
    }

    public Values put(String key, long whole) {
        return put(key, new Whole(whole));
    }

    public Values put(String key, OptionalLong whole) {
        return put(key, whole.isPresent() ? new Whole(whole.getAsLong()) : NULL);
    }

    public Values put(String key, double number) {
        return put(key, new Real(number));
    }

    public Values put(String key, OptionalDouble number) {
        return put(key, number.orElse(Double.NaN));
    }

    public Values interval(String key, Optional<Interval> interval) {
        return put(key, interval.isPresent() ? new Ends(interval.get()) : new Aside(NULL));
    }

    public <T> Values list(String key, List<T> items, Function<? super T, Datum> value) {
        return put(key, Items.of(items, value));
    }

    public Values warnings(List<Warning> warnings) {
        return put("warnings", new Aside(Items.of(warnings, Values::of)));
    }

    private static Values of(Warning warning) {
        Values values = new Values().put("code", warning.code()).put("message", warning.text());
        List<List<OptionUse>> remedies = warning.text().remedies();
        if (!remedies.isEmpty()) {
            values.list("options", remedies, together -> Items.of(together, Values::of));
        }
        Values place = of(warning.place());
        return place.members.isEmpty() ? values : values.put("place", place);
    }

    private static Values of(OptionUse use) {
        return new Values().put("name", use.name()).list("values", use.values(), value -> new Words(Cell.of(value)));
    }

    private static Values of(Place place) {
        Values known = new Values();
        if (!place.source().isEmpty()) {
            known.put("source", place.source());
        }
        if (place.line() > 0) {
            known.put(place.isRow() ? "row" : "line", place.line());
        }
        return place.column().isEmpty() ? known : known.put("column", place.column());
    }
}
