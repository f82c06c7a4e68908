package io.lifetest.data;

import io.lifetest.api.data.Observation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A seeded sample, with a table that records it in some choice of columns, names, codes and order. */
final class RandomTable {
    private static final List<List<String>> STATUSES = List.of(
            List.of("status", "1", "0"),
            List.of("Event", "TRUE", "FALSE"),
            List.of("state", "F", "S"),
            List.of("censored", "no", "yes"),
            List.of("observed", "1", "0"),
            List.of("alive", "False", "True"),
            List.of("censor", "failed", "suspended"));
    private static final List<String> NOTES =
            List.of("", "ok", "seal leaked", "hot, dry; wet", "a 5\" pipe", "two\nlines", "Prüfung", "NA");

    final List<Observation> units = new ArrayList<>();
    final List<Column> columns = new ArrayList<>();
    private final SplittableRandom random;

    /** A cell is a BigDecimal, a Marked or a String. */
    record Column(String name, String unit, List<Object> cells) {}

    /** A number with a sign of censoring. */
    record Marked(String before, BigDecimal number, String after) {}

    RandomTable(SplittableRandom random, boolean withNotes) {
        this.random = random;
        int rows = random.nextInt(3, 30);
        int decimals = random.nextInt(5);
        List<BigDecimal> times = IntStream.range(0, rows)
                .mapToObj(i -> BigDecimal.valueOf(random.nextInt(40, pick(List.of(900, 90_000, 9_000_000))), decimals))
                .toList();
        switch (random.nextInt(3)) {
            case 0 -> withStatuses(times);
            case 1 -> withMarks(times);
            default -> withIntervals(times);
        }
        if (random.nextBoolean()) {
            boolean whole = random.nextBoolean();
            add(whole ? pick(List.of("count", "Qty")) : "case_weight", "", row -> {
                BigDecimal weight = BigDecimal.valueOf(random.nextInt(1, 99), whole ? 0 : 1);
                units.set(row, units.get(row).times(weight.doubleValue()));
                return weight;
            });
        }
        if (random.nextBoolean()) {
            add("serial", "", row -> "A" + row);
        }
        if (withNotes && random.nextBoolean()) {
            add("notes", "", row -> pick(NOTES));
        }
        IntStream.range(1, columns.size()).forEach(i -> Collections.swap(columns, i, random.nextInt(i + 1)));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void withStatuses(List<BigDecimal> times) {
        times.forEach(time -> units.add(
                random.nextBoolean()
                        ? Observation.failure(time.doubleValue())
                        : Observation.censored(time.doubleValue())));
        add(pick(List.of("time", "Hours", "Time (h)", "time_to_failure", "T")), "h", times::get);
        List<String> codes = pick(STATUSES);
        add(codes.get(0), "", row -> codes.get(units.get(row).isFailure() ? 1 : 2));
    }

    private void withMarks(List<BigDecimal> times) {
        List<Object> cells = new ArrayList<>();
        for (BigDecimal time : times) {
            int kind = random.nextInt(4);
            cells.add(List.of(time, new Marked("", time, "+"), new Marked(">", time, ""), new Marked("<", time, ""))
                    .get(kind));
            units.add(Observation.between(
                    kind == 3 ? 0 : time.doubleValue(),
                    kind == 1 || kind == 2 ? Double.POSITIVE_INFINITY : time.doubleValue()));
        }
        add(pick(List.of("time", "cycles")), "[cycles]", cells::get);
    }

    private void withIntervals(List<BigDecimal> times) {
        String open = pick(List.of("", "", "NA", "NULL", "*", "."));
        List<Object> lower = new ArrayList<>();
        List<Object> upper = new ArrayList<>();
        for (BigDecimal time : times) {
            int kind = random.nextInt(4);
            BigDecimal end = kind == 0 ? time : time.add(BigDecimal.TEN);
            lower.add(kind == 1 ? open : time);
            upper.add(kind == 2 ? open : end);
            units.add(Observation.between(
                    kind == 1 ? 0 : time.doubleValue(), kind == 2 ? Double.POSITIVE_INFINITY : end.doubleValue()));
        }
        add("lower", "(days)", lower::get);
        add("Upper", "(days)", upper::get);
    }

    private void add(String name, String unit, IntFunction<Object> cell) {
        columns.add(new Column(
                name, unit, IntStream.range(0, units.size()).mapToObj(cell).toList()));
    }
}
