package io.lifetest.reports.values;

import io.lifetest.api.fit.Interval;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One node in the tree of a result's values, from which JSON and CSV are written. */
public sealed interface Datum
        permits Values,
                Datum.Words,
                Datum.Flag,
                Datum.Whole,
                Datum.Real,
                Datum.Ends,
                Datum.Items,
                Datum.Groups,
                Datum.Aside {
    Datum NULL = new Real(Double.NaN);

    /** Returns the value that a cell shows. That of a number with its error is the number. */
    static Datum of(Cell cell) {
        if (cell instanceof Cell.Measured measured) {
            return of(measured.value());
        } else if (cell instanceof Cell.Specified specified) {
            return new Words(Cell.of(specified.spec()));
        } else if (cell instanceof Cell.Whole whole) {
            return new Whole(whole.number());
        } else if (cell instanceof Numeral numeral) {
            return new Real(numeral.value());
        }
        return cell instanceof Cell.Absent ? NULL : new Words(cell);
    }

    record Words(Cell cell) implements Datum {}

    record Flag(boolean isSet) implements Datum {}

    record Whole(long number) implements Datum {}

    /** NaN stands for a number that does not exist. */
    record Real(double number) implements Datum {}

    record Ends(Interval interval) implements Datum {}

    /** A list whose items are made as they are written, since a sample may have millions. */
    record Items(int size, IntFunction<Datum> item) implements Datum {
        static <T> Items of(List<T> items, Function<? super T, Datum> datum) {
            return new Items(items.size(), i -> datum.apply(items.get(i)));
        }
    }

    /** Whole results, each under the name of its group. */
    record Groups(Values byName) implements Datum {}

    /** What has no place in a table, such as warnings. */
    record Aside(Datum datum) implements Datum {}
}
