package io.lifetest.data.text;

import io.lifetest.data.table.Row;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;

/** A way of laying out a table as text. */
interface Dialect {
    Iterator<Row> rows(Reader text);

    /** Describes the dialect to the user, where it is not plain CSV. */
    List<String> remarks();

    /** Returns whether those who write this dialect often set off thousands with a point. */
    default boolean pointIsDoubtful() {
        return false;
    }
}
