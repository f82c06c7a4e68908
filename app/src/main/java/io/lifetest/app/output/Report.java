package io.lifetest.app.output;

import io.lifetest.api.Warning;
import java.io.PrintWriter;
import java.util.List;

/** A command's result, in both its forms. */
public interface Report {
    void print(PrintWriter out);

    /** Writes the result's own keys into an open JSON object. */
    void write(Json json);

    /** Adds the tables and plots to a page. Only the commands that offer {@code --report} have any. */
    default void fill(Page page) {}

    /** Returns false when nothing usable came out, and the report only says why. */
    default boolean hasResult() {
        return true;
    }

    default List<Warning> warnings() {
        return List.of();
    }
}
