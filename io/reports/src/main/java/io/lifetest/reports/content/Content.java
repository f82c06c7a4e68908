package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Values;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** What a report says: its page for people, and its values for programs. */
public interface Content {
    /** Adds its facts, tables, notes and plots to a page. */
    void layOut(Page page);

    /** Returns a new tree of its values, without the warnings. It builds no page. */
    Values values();

    /** Returns the keys of the values whose members are the rows of the CSV. */
    default List<String> tableKeys() {
        return List.of();
    }

    /** Returns its CSV, if that has other columns than those members. */
    default Optional<Table> csvTable() {
        return Optional.empty();
    }

    /** Returns false when nothing usable came out, and the report only says why. */
    default boolean hasResult() {
        return true;
    }

    default List<Warning> warnings() {
        return List.of();
    }

    /** Lays it out with its warnings. */
    default void addTo(Page page) {
        layOut(page.warn(warnings()));
    }

    default Values valuesAndWarnings() {
        return values().warnings(warnings());
    }

    /** A result whose text is a data file, with every digit and nothing else. */
    interface Data extends Content {
        void print(PrintWriter out);

        /** Returns whether that is its CSV too. */
        boolean isCsv();
    }
}
