package io.lifetest.data.table;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The rows of a text or a sheet, titles and all, to be read once.
 *
 * @param remarks what was found out about its form, for the user; complete once the rows are read
 * @param pointIsDoubtful whether its form hints that a point may set off thousands
 */
public record RowSource(Iterator<Row> rows, Supplier<List<String>> remarks, boolean pointIsDoubtful) {}
