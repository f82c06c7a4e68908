package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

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

    default void printMarkdown(PrintWriter out, List<Warning> notices) {
        MarkdownDocument.print(new Page(this, notices, Optional.empty()), out);
    }

    default void printLatex(PrintWriter out, List<Warning> notices) {
        new LatexDocument("", Optional.empty()).print(new Page(this, notices, Optional.empty()), out);
    }

    default void printCsv(PrintWriter out) {
        JsonRows.print(this, out);
    }

    /** Returns the keys of the JSON whose members are the rows of the CSV. */
    default List<String> tableKeys() {
        return List.of();
    }

    /** Returns false when nothing usable came out, and the report only says why. */
    default boolean hasResult() {
        return true;
    }

    default List<Warning> warnings() {
        return List.of();
    }
}
