package io.lifetest.data.roles;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Decimal;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one table's column of causes. Where nothing else says which units failed, that column does. */
public final class CauseReader {
    private static final Set<String> UNKNOWN = Set.of(CauseSet.UNKNOWN, "masked", "?", "unk", "undetermined");
    private static final Set<String> NO_CAUSE = Set.of(
            "0",
            "none",
            "no failure",
            "not failed",
            "ok",
            "still running",
            "survivor",
            "in service",
            "right censored",
            "right-censored");

    private final Column column;
    private final DecimalSign sign;

    /** Whether an empty cell can stand for a unit that is still running. */
    private final boolean mayOmitSurvivors;

    /** The letters C and S, unless they continue a run of lettered causes. */
    private final Set<String> survivorLetters;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private OptionalLong firstEmptySurvivor = OptionalLong.empty();
    private boolean sawSurvivor;

    CauseReader(Column column, DecimalSign sign, boolean listsSurvivorsOtherwise, List<Row> firstRows) {
        this.column = column;
        this.sign = sign;
        this.mayOmitSurvivors =
                !listsSurvivorsOtherwise && Role.named(column.name()).isEmpty();
        Set<String> codes = StatusCodes.present(column.cells(firstRows)).stream()
                .flatMap(code -> Arrays.stream(code.split("\\|", -1)))
                .collect(Collectors.toSet());
        this.survivorLetters = Stream.of('c', 's')
                .filter(letter -> !codes.contains(String.valueOf((char) (letter - 1))))
                .map(String::valueOf)
                .collect(Collectors.toSet());
    }

    /** Returns the causes that were seen, in order: codes by their value, and then words. */
    public List<String> names() {
        return numbers.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(
                                name -> Decimal.parse(name).orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Returns rows that this reader has read, with their causes numbered as {@link #names} has them. */
    public Sample inOrderOfNames(Sample sample) {
        List<String> names = names();
        int[] places = numbers.keySet().stream()
                .mapToInt(name -> names.indexOf(name) + 1)
                .toArray();
        return names.equals(List.copyOf(numbers.keySet()))
                ? sample
                : sample.map(row -> {
                    int[] causes = row.suspects().numbers();
                    Arrays.setAll(causes, i -> places[causes[i] - 1]);
                    return row.causedByOneOf(CauseSet.of(causes));
                });
    }

    /**
     * Adds a row's cause to what its other cells say.
     *
     * @param isOutcomeStated whether those say if the unit failed; if not, it comes as a failure
     */
    Observation read(Row row, Observation unit, boolean isOutcomeStated) {
        Cell cell = column.cell(row);
        if (cell instanceof Cell.Unreadable
                || cell instanceof Cell.Aggregate
                || cell instanceof Cell.Date
                || ConditionReader.isError(cell)) {
            throw column.fault(row, "write the cause as a word or a whole number");
        }
        String code = StatusCodes.of(cell);
        if (UNKNOWN.contains(code)) {
            return unit;
        }
        boolean isStatedFailure = isOutcomeStated && unit.isFailure();
        boolean saysNoFailure = NO_CAUSE.contains(code)
                || (code.length() == 1
                        ? survivorLetters.contains(code) && !isStatedFailure
                        : StatusCodes.CENSORED.contains(code));
        boolean namesNone = saysNoFailure || cell instanceof Cell.Missing;
        if (!namesNone) {
            if (!unit.isFailure()) {
                throw column.fault(
                        row, "the unit is still running, so it has no cause; empty the cell, or record a failure");
            }
            return unit.causedByOneOf(suspects(row, cell));
        }
        if (isStatedFailure || (unit.isFailure() && !saysNoFailure && !mayOmitSurvivors)) {
            throw column.fault(
                    row,
                    "a failure needs its cause, or " + CauseSet.UNKNOWN + " if that was not found"
                            + (isOutcomeStated ? "" : ", and a unit that is still running needs 0"));
        }
        sawSurvivor = true;
        if (unit.isFailure() && !saysNoFailure && firstEmptySurvivor.isEmpty()) {
            firstEmptySurvivor = OptionalLong.of(row.line());
        }
        return unit.asWithdrawn();
    }

    boolean sawSurvivor() {
        return sawSurvivor;
    }

    List<Warning> warnings() {
        return firstEmptySurvivor.stream()
                .mapToObj(line -> new Warning(
                        "empty-cause",
                        "There is no status column, so each row with no cause, as on line " + line
                                + ", was taken as a unit that is still running. For a failure whose cause was not found, write "
                                + CauseSet.UNKNOWN + "."))
                .toList();
    }

    private CauseSet suspects(Row row, Cell cell) {
        if (cell.isNumber()) {
            double value = cell instanceof Cell.Bound ? Double.NaN : sign.valueOf(cell);
            return CauseSet.of(number(row, Double.isFinite(value) ? Text.number(value) : cell.text()));
        }
        CauseSet suspects = CauseSet.NONE;
        for (String part : cell.text().split("\\|", -1)) {
            String name = part.strip();
            if (name.isEmpty() || UNKNOWN.contains(name.toLowerCase(Locale.ROOT)) || NO_CAUSE.contains(name)) {
                throw column.fault(
                        row, "write a masked cause as its suspects, such as seal|bearing, or as " + CauseSet.UNKNOWN);
            }
            suspects = suspects.plus(CauseSet.of(number(row, name)));
        }
        return suspects;
    }

    private int number(Row row, String name) {
        if (numbers.size() == CauseSet.MOST && !numbers.containsKey(name)) {
            throw column.fault(
                    row,
                    "that makes over " + CauseSet.MOST + " causes, so merge some, or check that this is their column");
        }
        return numbers.computeIfAbsent(name, first -> numbers.size() + 1);
    }
}
