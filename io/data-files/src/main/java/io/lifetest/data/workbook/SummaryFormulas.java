package io.lifetest.data.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the formulas of one sheet that sum up their own column. */
final class SummaryFormulas {
    /**
     * A statistic of a range in one column or of a table's whole column, perhaps rounded or divided. MAX is not among them,
     * since the survivors of a test are often given the last failure's time that way.
     */
    private static final Pattern SUMMARY = Pattern.compile(
            "=?\\s*(?:(?:M?ROUND\\w*|INT|TRUNC|IFERROR|SQRT)?\\(){0,4}(?:_xlfn\\.)?"
                    + "(?:SUM|SUBTOTAL|AGGREGATE|AVERAGEA?|MEDIAN|COUNTA?|GEOMEAN|(?:STDEV|VAR|PERCENTILE|QUARTILE)[.A-Z]*|MAX\\([^)]*\\)-MIN)\\((?:\\d+, ?){0,2}"
                    + "(?:(?<fixed>\\$?)(?<column>[A-Z]{1,3})\\$?\\d+:\\$?\\k<column>\\$?\\d+|[\\p{L}\\w.]*\\[[^\\[\\]@]+])"
                    + "(?:,[^A-Z]*)?\\)(?:[,/)].*)?",
            Pattern.CASE_INSENSITIVE);

    /** A formula that was filled into further cells is stored once, and those have only its index. */
    private final Map<String, IntPredicate> shared = new HashMap<>();

    boolean summarisesOwnColumn(String formula, String sharedIndex, int column) {
        if (formula.isEmpty()) {
            return shared.getOrDefault(sharedIndex, any -> false).test(column);
        }
        IntPredicate ownColumns = ownColumns(formula.strip(), column);
        if (!sharedIndex.isEmpty()) {
            shared.put(sharedIndex, ownColumns);
        }
        return ownColumns.test(column);
    }

    private static IntPredicate ownColumns(String formula, int column) {
        Matcher summary = SUMMARY.matcher(formula);
        if (!summary.matches()) {
            return any -> false;
        }
        String letters = summary.group("column");
        int summed = letters == null ? column : CellRange.column(letters);
        return "$".equals(summary.group("fixed")) ? other -> other == summed : any -> column == summed;
    }
}
