package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** What a report says, in each of its forms. */
public interface Content {
    void print(PrintWriter out);

    /** Writes the result's own keys into an open JSON object. */
    void write(Json json);

    /** Adds the tables and plots to a page. By default the text is shown as it is. */
    default void fill(Page page) {
        StringWriter text = new StringWriter();
        print(new PrintWriter(text));
        page.preformatted(text.toString());
    }

    /** Returns false when nothing usable came out, and the report only says why. */
    default boolean hasResult() {
        return true;
    }

    default List<Warning> warnings() {
        return List.of();
    }
}
