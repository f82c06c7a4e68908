package io.lifetest.api;

import java.io.Serializable;
import org.apiguardian.api.API;

/**
 * Where in the user's input something lies.
 *
 * @param source a file or a table, or empty if that is not known yet
 * @param line counted from 1, or 0 for the whole
 * @param isRow whether that counts the rows of a table in memory
 * @param column a heading, or empty
 */
@API(status = API.Status.EXPERIMENTAL)
public record Place(String source, long line, boolean isRow, String column) implements Serializable {
    public static final Place NOWHERE = new Place("", 0, false, "");

    public static Place of(String source) {
        return new Place(source, 0, false, "");
    }

    /** Returns a table in memory, whose lines are its rows. */
    public static Place ofRows(String source) {
        return new Place(source, 0, true, "");
    }

    public Place atLine(long number) {
        return new Place(source, number, isRow, column);
    }

    public Place inColumn(String heading) {
        return new Place(source, line, isRow, heading);
    }

    /** Fills in what this leaves open from a wider place. */
    public Place within(Place wider) {
        return source.isEmpty()
                ? new Place(
                        wider.source,
                        line > 0 ? line : wider.line,
                        wider.isRow,
                        column.isEmpty() ? wider.column : column)
                : this;
    }

    /** Returns the source and the line. A message names the column itself. */
    @Override
    public String toString() {
        return line == 0 ? source : (source.isEmpty() ? "" : source + ", ") + (isRow ? "row " : "line ") + line;
    }
}
