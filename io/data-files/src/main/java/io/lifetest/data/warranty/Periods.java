package io.lifetest.data.warranty;

import io.lifetest.data.dates.DateOrder;
import io.lifetest.data.dates.MonthNames;
import io.lifetest.data.dates.WrittenDate;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places the labels of a warranty table on one line of time, so that a period with no shipment shifts nothing. */
final class Periods {
    private static final int MONTHS = 12;
    private static final Pattern COUNTED = Pattern.compile("\\D*?(\\d{1,4})(?:\\.0)?\\D*");

    private Periods() {}

    /**
     * Returns each row's period, counted so that the first column's is 0. It gives nothing unless all the labels are of one kind, and the
     * columns follow each other evenly.
     */
    static Optional<long[]> ofRows(List<String> rows, List<String> columns) {
        return readings(Stream.concat(rows.stream(), columns.stream()).toList(), rows.size())
                .flatMap(places -> fromFirstColumn(places, rows.size()).stream())
                .findFirst();
    }

    /** Returns the periods of some labels on their own, in the longest step that fits them all. */
    static Optional<long[]> ofShipments(List<String> labels) {
        return readings(labels, labels.size())
                .filter(places -> Arrays.stream(places).distinct().count() == places.length)
                .map(Periods::inSteps)
                .min(Comparator.comparingLong(
                        places -> Arrays.stream(places).map(Math::abs).max().orElse(0)));
    }

    /** Returns whether labels follow each other without a gap or a repeat, or are no periods at all. */
    static boolean mayBeEven(List<String> labels) {
        return readings(labels, labels.size()).findAny().isEmpty()
                || ofShipments(labels)
                        .filter(places -> IntStream.range(0, places.length).allMatch(i -> places[i] == i))
                        .isPresent();
    }

    /** Returns whether labels name one month after another. */
    static boolean areMonthsInTurn(List<String> labels) {
        List<String> all = inLowerCase(labels);
        return each(all, Periods::monthOfYear)
                .or(() -> each(all, label -> date(label, DateOrder.DMY, true)))
                .or(() -> bareMonths(all, all.size()))
                .filter(months -> IntStream.range(0, months.length).allMatch(i -> months[i] == months[0] + i))
                .isPresent();
    }

    /** Gives the labels' places under each kind of period that suits them all. */
    private static Stream<long[]> readings(List<String> labels, int rows) {
        List<String> all = inLowerCase(labels);
        Stream<Function<String, OptionalLong>> kinds = Stream.of(
                label -> date(label, DateOrder.DMY, true),
                label -> date(label, DateOrder.MDY, true),
                label -> date(label, DateOrder.DMY, false),
                label -> date(label, DateOrder.MDY, false),
                Periods::quarterOrWeek,
                Periods::monthOfYear,
                Periods::count);
        return Stream.concat(kinds.map(kind -> each(all, kind)), Stream.of(all).map(months -> bareMonths(months, rows)))
                .flatMap(Optional::stream);
    }

    static List<String> inLowerCase(List<String> labels) {
        return labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    }

    private static long[] inSteps(long[] places) {
        BigInteger step = Arrays.stream(places)
                .mapToObj(place -> BigInteger.valueOf(place - places[0]))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return Arrays.stream(places)
                .map(place -> (place - places[0]) / Math.max(1, step.longValue()))
                .toArray();
    }

    /** Returns whether labels count up from 0 or 1, as ages do. */
    static boolean areCounts(List<String> labels) {
        return each(labels, Periods::count)
                .filter(counts ->
                        counts[0] <= 1 && IntStream.range(0, counts.length).allMatch(i -> counts[i] == counts[0] + i))
                .isPresent();
    }

    static Optional<long[]> each(List<String> labels, Function<String, OptionalLong> kind) {
        return Optional.of(labels.stream()
                        .map(kind)
                        .flatMapToLong(OptionalLong::stream)
                        .toArray())
                .filter(places -> places.length == labels.size());
    }

    private static Optional<long[]> fromFirstColumn(long[] places, int rows) {
        long step = places.length > rows + 1 ? places[rows + 1] - places[rows] : Math.max(1, places[rows] - places[0]);
        boolean isEven = step > 0
                && IntStream.range(0, places.length)
                        .allMatch(i -> i < rows
                                ? (places[i] - places[rows]) % step == 0
                                : places[i] == places[rows] + (i - rows) * step);
        return isEven
                ? Optional.of(Arrays.stream(places, 0, rows)
                        .map(place -> (place - places[rows]) / step)
                        .toArray())
                : Optional.empty();
    }

    static OptionalLong date(String label, DateOrder order, boolean inMonths) {
        return WrittenDate.ofTextOrSerial(label).flatMap(date -> date.under(order)).stream()
                .map(moment -> moment.time().toLocalDate())
                .mapToLong(day -> inMonths ? (long) MONTHS * day.getYear() + day.getMonthValue() : day.toEpochDay())
                .findAny();
    }

    static OptionalLong monthOfYear(String label) {
        List<String> parts = label.matches("\\d{6}")
                ? List.of(label.substring(0, 4), label.substring(4))
                : WrittenDate.partsOf(label).stream()
                        .filter(part -> !part.matches("[m年月]"))
                        .toList();
        if (parts.size() != 2) {
            return OptionalLong.empty();
        }
        int place = parts.get(0).matches("\\d{4}") || !parts.get(1).matches("\\d+") ? 0 : 1;
        String month = parts.get(1 - place);
        int number = month.matches("\\d\\d?")
                ? Integer.parseInt(month)
                : MonthNames.number(month).orElse(0);
        return parts.get(place).matches("(?:\\d\\d){1,2}") && number >= 1 && number <= MONTHS
                ? OptionalLong.of((long) MONTHS * WrittenDate.fullYear(parts.get(place)) + number)
                : OptionalLong.empty();
    }

    static OptionalLong quarterOrWeek(String label) {
        Matcher part = Pattern.compile("(q|[ck]?w(?:eek|k)?) ?(\\d\\d?)(?!\\d)").matcher(label);
        if (!part.find()) {
            return OptionalLong.empty();
        }
        int number = Integer.parseInt(Objects.requireNonNull(part.group(2)));
        boolean isQuarter = "q".equals(part.group(1));
        String year =
                (label.substring(0, part.start()) + " " + label.substring(part.end())).replaceAll("^\\D+|\\D+$", "");
        if (!year.matches("(?:\\d\\d){1,2}")) {
            return OptionalLong.empty();
        }
        // The 4th of January always lies in the first week.
        LocalDate inFirstWeek = LocalDate.of(WrittenDate.fullYear(year), 1, 4);
        return OptionalLong.of(
                isQuarter
                        ? 4L * inFirstWeek.getYear() + number
                        : (inFirstWeek.toEpochDay() - inFirstWeek.getDayOfWeek().getValue()) / 7 + number);
    }

    private static OptionalLong count(String label) {
        Matcher number = COUNTED.matcher(label);
        return number.matches()
                ? OptionalLong.of(Long.parseLong(Objects.requireNonNull(number.group(1))))
                : OptionalLong.empty();
    }

    /** With no year, each month is the first of its name after the one before, and the columns start no earlier than the rows. */
    static Optional<long[]> bareMonths(List<String> labels, int rows) {
        return each(
                        labels,
                        label ->
                                MonthNames.number(label).stream().asLongStream().findAny())
                .map(months -> {
                    for (int i = 1; i < months.length; i++) {
                        long earliest = i == rows ? months[0] : months[i - 1] + 1;
                        months[i] = earliest + Math.floorMod(months[i] - earliest, MONTHS);
                    }
                    return months;
                })
                .filter(months -> IntStream.range(1, rows).allMatch(i -> months[i] - months[i - 1] <= MONTHS / 2));
    }
}
