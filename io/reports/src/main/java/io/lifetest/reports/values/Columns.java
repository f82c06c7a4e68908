package io.lifetest.reports.values;

import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The facts about each item of a list, stated once for both its row in a table and its values. */
public final class Columns<T> {
    private final int names;
    private final List<Cell> titles = new ArrayList<>();
    private final List<Function<T, ?>> cells = new ArrayList<>();
    private final List<BiConsumer<Values, T>> members = new ArrayList<>();

    /** Takes the count of leading columns that hold words. */
    public Columns(int names) {
        this.names = names;
    }

    /** Adds a column whose cells are also the values under a key. A title or a cell is anything that {@link Cell#of} takes. */
    public Columns<T> add(String key, Object title, Function<T, ?> cell) {
        return shown(title, cell).with((values, item) -> values.put(key, Datum.of(Cell.of(cell.apply(item)))));
    }

    /** Does the same where the key is the title. */
    public Columns<T> add(String key, Function<T, ?> cell) {
        return add(key, key, cell);
    }

    /** Adds a column to the table alone. */
    public Columns<T> shown(Object title, Function<T, ?> cell) {
        titles.add(Cell.of(title));
        cells.add(cell);
        return this;
    }

    /** Leaves the last column out of the table, though not out of the values, unless it is wanted. */
    public Columns<T> onlyIf(boolean isWanted) {
        if (!isWanted) {
            titles.remove(titles.size() - 1);
            cells.remove(cells.size() - 1);
        }
        return this;
    }

    /** Adds to the values alone. */
    public Columns<T> with(BiConsumer<Values, T> more) {
        members.add(more);
        return this;
    }

    public List<Cell> titles() {
        return List.copyOf(titles);
    }

    public List<Cell> row(T item) {
        return cells.stream().map(cell -> Cell.of(cell.apply(item))).toList();
    }

    public Table table(List<? extends T> items) {
        return new Table(names, titles(), items.stream().map(this::row).toList(), Optional.empty(), false);
    }

    public Values values(T item) {
        Values values = new Values();
        members.forEach(member -> member.accept(values, item));
        return values;
    }
}
