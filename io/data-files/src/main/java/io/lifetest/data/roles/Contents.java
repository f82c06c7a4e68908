package io.lifetest.data.roles;

import io.lifetest.data.dates.WrittenDate;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.DecimalSign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a column holds in the rows that it is judged by. A test of most cells lets a slip be refused with its line. */
final class Contents {
    private static final int UNBROKEN_ROWS = 4000;

    private final List<Cell> cells;
    private final List<Cell> filled = new ArrayList<>();
    private final double[] numbers;
    private final Set<String> codes = new LinkedHashSet<>();
    private int numberCount;
    private boolean hasGaps;

    /** Takes a decimal sign of the column's own. */
    Contents(List<Cell> cells, DecimalSign sign) {
        this.cells = cells;
        this.numbers = new double[cells.size()];
        cells.forEach(sign::learnFrom);
        for (int row = 0; row < numbers.length; row++) {
            Cell cell = cells.get(row);
            numbers[row] = sign.likelyValueOf(cell);
            numberCount += Double.isNaN(numbers[row]) ? 0 : 1;
            hasGaps |= cell instanceof Cell.Missing;
            if (!(cell instanceof Cell.Missing || cell instanceof Cell.Aggregate)) {
                filled.add(cell);
            }
        }
    }

    static boolean isMissing(String code) {
        return CellTypes.of(code) instanceof Cell.Missing;
    }

    int size() {
        return cells.size();
    }

    /** Returns a row's number, or NaN. */
    double number(int row) {
        return numbers[row];
    }

    String code(int row) {
        return Outcome.code(cells.get(row));
    }

    /** Returns the distinct codes in the order of the rows, those of missing cells too. */
    Set<String> codes() {
        if (codes.isEmpty()) {
            cells.forEach(cell -> codes.add(Outcome.code(cell)));
        }
        return codes;
    }

    DoubleStream numbers() {
        return Arrays.stream(numbers).filter(number -> !Double.isNaN(number));
    }

    boolean isEmpty() {
        return filled.isEmpty();
    }

    boolean hasGaps() {
        return hasGaps;
    }

    boolean hasMarks() {
        return filled.stream().anyMatch(Cell.Bound.class::isInstance);
    }

    boolean areNumbers() {
        return 2 * numberCount > filled.size();
    }

    boolean areNumbers(DoublePredicate test) {
        return areNumbers() && numbers().allMatch(test);
    }

    boolean areWhole() {
        return areNumbers(number -> number >= 0 && number == Math.rint(number));
    }

    /** Returns whether they count the rows, as a serial number does. Of a long file's later rows only a few are here. */
    boolean areRowNumbers() {
        return size() > 1
                && IntStream.range(1, Math.min(size(), UNBROKEN_ROWS))
                        .allMatch(row -> numbers[row] == numbers[row - 1] + 1);
    }

    boolean areRising() {
        return IntStream.range(1, size()).allMatch(row -> numbers[row] > numbers[row - 1]);
    }

    boolean areStatuses() {
        return 2 * numbers().filter(number -> !Outcome.isDigit(number)).count() < filled.size()
                && 2
                                * filled.stream()
                                        .map(Outcome::code)
                                        .filter(Outcome::isCode)
                                        .count()
                        > filled.size();
    }

    boolean areYesOrNo() {
        return all(code -> Outcome.YES.contains(code) || Outcome.NO.contains(code));
    }

    boolean all(Predicate<String> test) {
        return !isEmpty() && filled.stream().map(Outcome::code).distinct().allMatch(test);
    }

    /** A number passes for a spreadsheet's date only where the heading says so. */
    boolean areDates(Name name) {
        boolean saysDate = name.words().stream().anyMatch(word -> word.endsWith("date"));
        return filled.stream()
                .limit(20)
                .anyMatch(cell -> (saysDate || !cell.isNumber())
                        && WrittenDate.ofTextOrSerial(cell.text()).isPresent());
    }
}
