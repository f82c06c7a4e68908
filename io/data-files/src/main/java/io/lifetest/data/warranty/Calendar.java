package io.lifetest.data.warranty;

import io.lifetest.data.dates.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The periods of the calendar that a warranty table's columns name, carried on past the last.
 *
 * @param unit such as "months"
 * @param coming names the first period after the table, the second and so on
 */
public record Calendar(String unit, LongFunction<String> coming) {
    private static final Map<Long, String> IN_MONTHS = Map.of(1L, "months", 3L, "quarters", 12L, "years");
    private static final Map<Long, String> IN_DAYS = Map.of(1L, "days", 7L, "weeks");

    /** Takes the labels of the periods that have passed. It gives nothing unless they are two or more, evenly spaced in the calendar. */
    static Optional<Calendar> of(List<String> passed) {
        List<String> labels = Periods.inLowerCase(passed);
        Optional<long[]> marked = Periods.each(labels, Periods::quarterOrWeek);
        return Stream.of(
                        inMonths(Periods.each(labels, Periods::monthOfYear)),
                        ofDates(labels, true),
                        ofDates(labels, false),
                        labels.stream().allMatch(label -> label.contains("q"))
                                ? carriedOn(marked, Map.of(1L, "quarters"), Calendar::quarter)
                                : carriedOn(marked, Map.of(1L, "weeks"), Calendar::week),
                        carriedOn(
                                Periods.bareMonths(labels, labels.size()),
                                IN_MONTHS,
                                month -> Month.JANUARY.plus(month - 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Two dates do not show their step: they may be a week apart and in two months, or be read in either order. */
    private static Optional<Calendar> ofDates(List<String> labels, boolean inMonths) {
        return Stream.of(DateOrder.DMY, DateOrder.MDY)
                .filter(any -> labels.size() > 2)
                .map(order -> Periods.each(labels, label -> Periods.date(label, order, inMonths)))
                .map(places -> inMonths
                        ? inMonths(places)
                        : carriedOn(
                                places,
                                IN_DAYS,
                                day -> LocalDate.ofEpochDay(day).toString()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Calendar> inMonths(Optional<long[]> places) {
        return carriedOn(
                places,
                IN_MONTHS,
                month -> YearMonth.of(0, 1).plusMonths(month - 1).toString());
    }

    private static Optional<Calendar> carriedOn(
            Optional<long[]> read, Map<Long, String> units, LongFunction<String> name) {
        return read.filter(places -> places.length > 1).flatMap(places -> {
            long step = places[1] - places[0];
            boolean isEven = IntStream.range(0, places.length).allMatch(i -> places[i] == places[0] + i * step);
            return Optional.ofNullable(units.get(step))
                    .filter(any -> isEven)
                    .map(unit -> new Calendar(unit, ahead -> name.apply(places[places.length - 1] + ahead * step)));
        });
    }

    private static String quarter(long place) {
        return (place - 1) / 4 + "-Q" + ((place - 1) % 4 + 1);
    }

    /** Weeks are counted so that the first holds 1 January 1970, a Thursday. */
    private static String week(long place) {
        LocalDate thursday = LocalDate.ofEpochDay(7 * place);
        return String.format(
                Locale.ROOT, "%d-W%02d", thursday.getYear(), thursday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }
}
