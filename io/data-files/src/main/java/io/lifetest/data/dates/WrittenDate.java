package io.lifetest.data.dates;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as a file spells it, before the order of its day and month is settled. {@code java.time} needs a pattern for each
 * spelling, and there are hundreds, so this splits the text and leaves the calendar to that library.
 */
public final class WrittenDate {
    private static final int LONGEST = 60;
    private static final Pattern CLOCK = Pattern.compile(
            "(?:[\\s:,]+(?:at )?|(?<=\\d)t)(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))?\\s*(?:([ap])\\.?m\\.?)?"
                    + "\\s*(z|utc|gmt)?\\s*([+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern MIDNIGHT =
            Pattern.compile("\\D+(?:0?0:00(?::00(?:[.,]0+)?)?(?![\\d:.,])|12:00(?::00)?\\s*a)");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{L}\\d\\s.,/'\\p{Pd}]+");
    private static final Pattern FILLER = Pattern.compile(
            "st|nd|rd|th|er|de|of|[年月日년월일]|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?");
    /** A spreadsheet's counts of days from 1954 to 2118, which is what a date becomes when it loses its format. */
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");

    private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime ORIGIN_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    /** A year of two digits from this on is in the 1900s, as in POSIX. */
    private static final int CENTURY_PIVOT = 69;

    private final List<String> parts;
    private final Optional<Duration> clock;

    /** Databases and pandas write a bare date with the time 00:00:00. */
    private final boolean isMidnight;

    private WrittenDate(List<String> parts, Optional<Duration> clock, boolean isMidnight) {
        this.isMidnight = isMidnight;
        this.parts = parts;
        this.clock = clock;
    }

    /** Gives nothing unless the text is a date under some order. */
    public static Optional<WrittenDate> of(String spelling) {
        return split(spelling)
                .filter(date -> Arrays.stream(DateOrder.values())
                        .anyMatch(order -> date.under(order).isPresent()));
    }

    /** Also takes a spreadsheet's count of days, for a cell that is known to hold a date. */
    public static Optional<WrittenDate> ofTextOrSerial(String spelling) {
        return ofTextOrSerial(spelling, false);
    }

    public static Optional<WrittenDate> ofTextOrSerial(String spelling, boolean countsFrom1904) {
        if (!SERIAL.matcher(spelling).matches()) {
            return of(spelling);
        }
        long seconds = Math.round(Double.parseDouble(spelling.replace(',', '.'))
                * Duration.ofDays(1).toSeconds());
        return of((countsFrom1904 ? ORIGIN_OF_1904 : SERIAL_ORIGIN)
                .plusSeconds(seconds)
                .toString());
    }

    /** Returns the one order that fits, if only one of day first and month first does. */
    public Optional<DateOrder> onlyOrder() {
        boolean dayFirst = under(DateOrder.DMY).isPresent();
        return dayFirst == under(DateOrder.MDY).isPresent()
                ? Optional.empty()
                : Optional.of(dayFirst ? DateOrder.DMY : DateOrder.MDY);
    }

    /** Returns the date, if it is the same with the day or the month first. */
    public Optional<Timestamp> whateverTheOrder() {
        Optional<Timestamp> dayFirst = under(DateOrder.DMY);
        return parts.get(0).length() == 4 || dayFirst.equals(under(DateOrder.MDY)) ? dayFirst : Optional.empty();
    }

    public Optional<Timestamp> under(DateOrder order) {
        boolean startsWithName = isName(0);
        boolean isYearFirst = !startsWithName
                && (parts.get(0).length() == 4
                        || (order == DateOrder.YMD && parts.get(2).length() != 4));
        boolean isMonthFirst = startsWithName || (order == DateOrder.MDY && !isName(1));
        String year = parts.get(isYearFirst ? 0 : 2);
        String month = parts.get(isMonthFirst && !isYearFirst ? 0 : 1);
        String day = parts.get(isYearFirst ? 2 : isMonthFirst ? 1 : 0);
        if (!isDigits(year)
                || year.length() % 2 != 0
                || !isDigits(day)
                || (order == DateOrder.YMD && !isYearFirst && !isName(0) && !isName(1))) {
            return Optional.empty();
        }
        try {
            LocalDate date = LocalDate.of(
                    fullYear(year),
                    isDigits(month)
                            ? Integer.parseInt(month)
                            : MonthNames.number(month).orElse(0),
                    Integer.parseInt(day));
            return Optional.of(new Timestamp(
                    date.atStartOfDay().plus(clock.orElse(Duration.ZERO)), clock.isPresent() && !isMidnight));
        } catch (DateTimeException notInCalendar) {
            return Optional.empty();
        }
    }

    /** Reads a year of two or four digits. */
    public static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    /** Returns the runs of digits and of letters in a text. */
    public static List<String> partsOf(String text) {
        return PART.matcher(text).results().map(MatchResult::group).toList();
    }

    private boolean isName(int place) {
        return !isDigits(parts.get(place));
    }

    private static boolean isDigits(String part) {
        return part.length() <= 4 && Character.isDigit(part.charAt(0));
    }

    private static Optional<WrittenDate> split(String spelling) {
        if (spelling.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(spelling, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher time = CLOCK.matcher(text);
        Optional<Duration> clock = text.indexOf(':') > 0 && time.find() ? sinceMidnight(time) : Optional.empty();
        String date = clock.isPresent() ? text.substring(0, time.start()) : text;
        List<String> parts = partsOf(date).stream()
                .filter(part -> Character.isDigit(part.charAt(0))
                        || !FILLER.matcher(part).matches())
                .toList();
        if (parts.size() == 1 && parts.get(0).matches("(?:19|20)\\d{6}")) {
            String digits = parts.get(0);
            parts = List.of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
        }
        return parts.size() == 3 && SEPARATORS.matcher(date).matches()
                ? Optional.of(new WrittenDate(parts, clock, clock.isPresent() && isMidnight(time)))
                : Optional.empty();
    }

    private static boolean isMidnight(Matcher time) {
        return MIDNIGHT.matcher(time.group()).lookingAt();
    }

    private static Optional<Duration> sinceMidnight(Matcher time) {
        IntFunction<String> group = number -> Objects.requireNonNullElse(time.group(number), "");
        int hour = Integer.parseInt(group.apply(1));
        int minute = Integer.parseInt(group.apply(2));
        double second = Double.parseDouble("0" + group.apply(3).replace(',', '.'));
        String half = group.apply(4);
        if (hour > (half.isEmpty() ? minute + second > 0 ? 23 : 24 : 12) || minute > 59 || second >= 61) {
            return Optional.empty();
        }
        try {
            ZoneOffset zone = group.apply(6).isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(group.apply(6));
            return Optional.of(Duration.ofHours(half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                    .plusMinutes(minute)
                    .plusMillis(Math.round(1000 * second))
                    .minusSeconds(zone.getTotalSeconds()));
        } catch (DateTimeException noSuchZone) {
            return Optional.empty();
        }
    }
}
