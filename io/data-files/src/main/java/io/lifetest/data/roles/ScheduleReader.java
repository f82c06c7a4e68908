package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Conditions;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Table;
import io.lifetest.data.table.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a stress schedule, whose steps may have their starts, ends or durations, as the columns {@code from} and {@code to}. */
public final class ScheduleReader {
    private static final Set<String> LENGTHS = Name.words("duration length dwell hold");
    private static final Set<String> FILLERS = Name.words("step time of");

    /** The columns of times tell the row of names. */
    public static final Vocabulary NAMES = new Vocabulary() {
        @Override
        public OptionalInt timeColumn(List<String> headings) {
            return IntStream.range(0, headings.size())
                    .filter(place -> isTiming(Name.of(headings.get(place))))
                    .findFirst();
        }

        @Override
        public Message ifUnnamed() {
            return Message.of("There is no column from, to or duration; give one of those names to the steps' times.");
        }
    };

    private final DecimalSign sign;
    private final List<Column> stresses;
    private final Optional<Column> starts;
    private final Optional<Column> ends;
    private final Optional<Column> lengths;
    private double lastEnd;

    private ScheduleReader(Table table, Optional<Character> decimal, List<String> wanted) {
        sign = new DecimalSign(decimal, table.pointIsDoubtful());
        stresses = new ArrayList<>(Column.all(table));
        stresses.removeIf(
                column -> column.heading().isEmpty() || (column.place() == 0 && ColumnNames.isIndex(column.heading())));
        stresses.forEach(column -> Column.named(stresses, column.heading()));
        starts = take(TimeEvidence::isOpening, wanted);
        ends = take(TimeEvidence::isClosing, wanted);
        lengths = take(name -> name.says(LENGTHS, FILLERS), wanted);
        for (Column column : stresses) {
            if (TimeEvidence.hasDuration(column.name()) && !wanted.isEmpty() && !isWanted(column, wanted)) {
                throw new InputException("The column " + column.quoted()
                        + " may time the steps; call it from, to or duration, or remove it.");
            }
        }
        // Remarks have gaps, and a stress or the name of a test has none.
        stresses.removeIf(column -> !wanted.isEmpty()
                && !isWanted(column, wanted)
                && column.cells(table.firstRows()).stream()
                        .anyMatch(cell -> cell.text().isEmpty()));
        table.firstRows().forEach(row -> timing().forEach(column -> sign.learnFrom(column.cell(row))));
    }

    /** Takes the names by which the effects know the stresses. */
    public static Conditions read(RowSource source, Optional<Character> decimal, List<String> wanted) {
        Table table = new Table(source, NAMES);
        return new ScheduleReader(table, decimal, wanted).read(table, wanted);
    }

    private Conditions read(Table table, List<String> wanted) {
        if (timing().isEmpty()) {
            throw new InputException("An effect names the steps' times; add a column from.");
        }
        List<String> names =
                new ArrayList<>(stresses.stream().map(Column::heading).toList());
        wanted.forEach(
                name -> Column.find(stresses, name).ifPresent(found -> names.set(stresses.indexOf(found), name)));
        int from = names.size();
        boolean hasEnds = ends.isPresent() || lengths.isPresent();
        names.addAll(hasEnds ? List.of("from", "to") : List.of("from"));
        ConditionReader reader = new ConditionReader(stresses, names, sign, table, Column.commonUnit(timing()));
        Conditions.Builder steps = reader.newTable();
        table.forEachRow(row -> {
            reader.set(row, steps);
            steps.set(from, advance(row));
            if (hasEnds && Double.isFinite(lastEnd)) {
                steps.set(from + 1, lastEnd);
            } else if (hasEnds) {
                steps.set(from + 1, "open");
            }
            steps.endRow(row.line());
        });
        if (table.firstRows().isEmpty()) {
            throw new InputException("There are no steps; give a row for each.");
        }
        return steps.build();
    }

    /** Returns a step's start, and notes its end. An end that falls back starts another test. */
    private double advance(Row row) {
        double end = ends.map(column -> time(row, column, true)).orElse(Double.NaN);
        double length = lengths.map(column -> time(row, column, true)).orElse(Double.NaN);
        double start = starts.map(column -> time(row, column, false))
                .orElse(end <= lastEnd || Double.isInfinite(lastEnd) ? 0 : lastEnd);
        // In decimals, so that 0.1 and 0.2 end where the next step starts at 0.3.
        double sum = Double.isFinite(length)
                ? BigDecimal.valueOf(start).add(BigDecimal.valueOf(length)).doubleValue()
                : length;
        if (Math.abs(end - sum) > 1e-9 * end) {
            throw lengths.orElseThrow().fault(row, "that is not the step's end less its start, so correct one");
        }
        lastEnd = ends.isPresent() ? end : sum;
        return start;
    }

    private double time(Row row, Column column, boolean mayBeOpen) {
        Cell cell = column.cell(row);
        if (mayBeOpen && AgeReader.isOpen(row, column, true)) {
            return Double.POSITIVE_INFINITY;
        }
        double time = cell instanceof Cell.Bound ? Double.NaN : column.number(row, sign);
        if (!(time >= 0 && Double.isFinite(time))) {
            throw column.fault(row, "write the time since the test began as a number, or leave the last end empty");
        }
        return time;
    }

    private List<Column> timing() {
        return Stream.of(starts, ends, lengths).flatMap(Optional::stream).toList();
    }

    private Optional<Column> take(Predicate<Name> test, List<String> wanted) {
        List<Column> found = stresses.stream()
                .filter(column -> test.test(column.name()))
                .filter(column -> wanted.stream().noneMatch(name -> ColumnNames.same(column.heading(), name)))
                .toList();
        if (found.size() > 1) {
            throw new InputException("Both " + found.get(0).quoted() + " and "
                    + found.get(1).quoted() + " give the same time of a step; remove or rename one.");
        }
        stresses.removeAll(found);
        return found.stream().findFirst();
    }

    private static boolean isWanted(Column column, List<String> wanted) {
        return wanted.stream()
                .anyMatch(name -> Column.find(List.of(column), name).isPresent());
    }

    private static boolean isTiming(Name name) {
        return TimeEvidence.isOpening(name) || TimeEvidence.isClosing(name) || name.says(LENGTHS, FILLERS);
    }
}
