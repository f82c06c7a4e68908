package io.lifetest.data.table;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The rows of a text or a sheet, titles and all, to be read once.
 *
 * @param remarks what was found out about its form, for the user; complete once the rows are read
 * @param pointIsDoubtful whether its form hints that a point may set off thousands
 * @param holdsOnlyUnits whether it is known to have no totals or blank rows, as a data frame is
 * @param references the level that comes first, for the columns that have one
 * @param countsDaysFrom1904 whether a number that stands for a date does so in a workbook's other system
 */
public record RowSource(
        Iterator<Row> rows,
        Supplier<List<String>> remarks,
        boolean pointIsDoubtful,
        boolean holdsOnlyUnits,
        Map<String, String> references,
        boolean countsDaysFrom1904) {
    /** Takes the rows of a file. */
    public RowSource(Iterator<Row> rows, Supplier<List<String>> remarks, boolean pointIsDoubtful) {
        this(rows, remarks, pointIsDoubtful, false, Map.of(), false);
    }
}
