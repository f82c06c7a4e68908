package io.lifetest.data.table;

import io.lifetest.api.Text;

/** One value of a table, with its type. A workbook states the type, and text shows it by its spelling. */
public sealed interface Cell {
    /** Returns the cell as the file spells it, without surrounding space. */
    String text();

    /** Returns whether this is a number of any of the three kinds. */
    default boolean isNumber() {
        return this instanceof Numeric || this instanceof Numeral || this instanceof Bound;
    }

    /** A number that is the same whatever the file's decimal sign. It may be infinite. With no text, it is spelled when asked. */
    record Numeric(String text, double value) implements Cell {
        @Override
        public String text() {
            return text.isEmpty() ? Text.number(value) : text;
        }
    }

    /** A number spelled with points or commas. Its value is NaN under a decimal sign that does not fit it. */
    record Numeral(String text, double withPoint, double withComma) implements Cell {}

    /** A number known only to lie above a limit, as in 12+ and &gt;100, or below it, as in &lt;0.005. */
    record Bound(String text, Cell limit, boolean liesAbove) implements Cell {}

    /** A date or a clock time. A workbook's is spelled as in ISO 8601. */
    record Date(String text) implements Cell {}

    record Truth(String text, boolean value) implements Cell {}

    /** An empty cell, or one of the marks that programs write for no value. */
    record Missing(String text) implements Cell {
        public static final Missing EMPTY = new Missing("");
    }

    record Words(String text) implements Cell {}

    /** A workbook's total or other summary of the cells above it. */
    record Aggregate(String text) implements Cell {}

    /** A workbook's cell that has no true value, which matters only if its column is used. */
    record Unreadable(String text, String description, String remedy) implements Cell {}
}
