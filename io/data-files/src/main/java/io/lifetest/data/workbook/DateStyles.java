package io.lifetest.data.workbook;

import io.lifetest.data.table.Cell;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The styles that show a number as a date or a clock time. A spreadsheet stores 36:00 as 1.5, which would pass for a time. */
final class DateStyles {
    /** Quoted and escaped text, padding, colours, conditions and locales, and the words for no format. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^]]*+]|general|standard|e[+-]");

    /** The year of an era is written e or g, and a Buddhist one b. */
    private static final Pattern DATE_CODES = Pattern.compile("[dhmsy]|^[^0#?]*[beg][^0#?]*$");

    private static final int SECONDS_A_DAY = 86_400;
    private static final double DAYS_TO_THE_YEAR_10000 = 2_958_466;

    private final BitSet dateStyles = new BitSet();
    private final boolean from1904;

    DateStyles(Parts parts, String workbook, boolean from1904) throws IOException {
        this.from1904 = from1904;
        for (String part : parts.linked(workbook, "styles")) {
            Map<Integer, Boolean> defined = new HashMap<>();
            Xml formats = parts.open(part);
            for (boolean any = formats.find("numFmts"); any && formats.nextBefore("numFmts"); ) {
                defined.put(formats.number("numFmtId", 0), isDateCode(formats.attribute("formatCode")));
            }
            Xml styles = parts.open(part);
            int style = 0;
            for (boolean any = styles.find("cellXfs"); any && styles.nextBefore("cellXfs"); ) {
                if (styles.name().equals("xf")) {
                    int format = styles.number("numFmtId", 0);
                    dateStyles.set(style++, defined.getOrDefault(format, isBuiltInDate(format)));
                }
            }
        }
    }

    boolean isDate(int style) {
        return dateStyles.get(style);
    }

    /** Spells a count of days as a date, or as a clock time if it is under a day. */
    Cell date(double days) {
        if (days < 0 || days >= DAYS_TO_THE_YEAR_10000) {
            return new Cell.Date(Double.toString(days));
        }
        // The usual count takes 1900 for a leap year.
        LocalDateTime origin =
                from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, days < 60 ? 31 : 30, 0, 0);
        long seconds = Math.round(days * SECONDS_A_DAY);
        DateTimeFormatter format = seconds < SECONDS_A_DAY
                ? DateTimeFormatter.ISO_LOCAL_TIME
                : seconds % SECONDS_A_DAY == 0
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME;
        return new Cell.Date(origin.plusSeconds(seconds).format(format));
    }

    private static boolean isDateCode(String code) {
        return DATE_CODES
                .matcher(LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll(""))
                .find();
    }

    /** ECMA-376, part 1, 18.8.30: 27 to 36 and 50 to 58 are East Asian, and 71 to 81 Thai. */
    private static boolean isBuiltInDate(int format) {
        return (format >= 14 && format <= 22)
                || (format >= 27 && format <= 36)
                || (format >= 45 && format <= 47)
                || (format >= 50 && format <= 58)
                || (format >= 71 && format <= 81);
    }
}
