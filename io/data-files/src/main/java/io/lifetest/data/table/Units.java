package io.lifetest.data.table;

import java.util.regex.Pattern;

/** Recognises units of measure, as they stand in a row under the names. */
final class Units {
    private static final Pattern UNIT = Pattern.compile(
            "(?:unit: ?|in )?(?:[x×]? ?10[0-9^³⁴⁵⁶]{0,6} ?|thousands? (?:of )?|millions? (?:of )?|(?:kilo|mega|milli|micro|[kmµμun]) ?)?"
                    + "(?:s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|w|wks?|weeks?|mo|mos|mths?|months?|a|y|yrs?|years?"
                    + "|c|cyc|cycles?|revs?|revolutions?|ops|operations|starts|shots|m|mi|miles?|met(?:re|er)s?|pa|n|v|°[cf]|%"
                    + "|std|stunden|tage|zyklen|heures|jours|horas|días|ore|小时|時間|ч)\\.?"
                    + "|\\(.*\\)|\\[.*]|<\\p{L}+>|\\{.*}",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private Units() {}

    static boolean isOne(Cell cell) {
        return cell instanceof Cell.Words && UNIT.matcher(cell.text()).matches();
    }
}
