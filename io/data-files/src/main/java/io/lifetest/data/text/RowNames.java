package io.lifetest.data.text;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Heading;
import io.lifetest.data.table.Row;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the row names that R writes before each row, with no name above them. One cell too many can also be a column
 * that was left unnamed, or half of a number, so it takes more evidence than that.
 */
record RowNames(TextStart start, Heading heading, List<Row> body, char separator) {
    static final String REMARK = "row names skipped";

    /** The whole parts of a few numbers with decimal commas can run 1, 2, 3 by chance. */
    private static final int TOO_LONG_FOR_CHANCE = 10;

    private static final Set<String> CODES = Set.of("0", "1", "2");

    /**
     * Returns whether the rows start with their names.
     *
     * @throws InputException if the rows make sense either way
     */
    boolean arePresent() {
        int width = heading.names().size();
        if (body.isEmpty()
                || body.stream()
                        .anyMatch(row -> row.size() != width + 1 || row.text(0).isEmpty())
                || body.stream().allMatch(row -> row.text(width).isEmpty())
                || column(0).size() < body.size()) {
            return false;
        }
        int time = heading.timeColumn();
        if (body.stream().allMatch(row -> row.cell(time + 1) instanceof Cell.Words)) {
            return false;
        }
        if (areQuotedAlone()
                || body.stream()
                        .allMatch(row ->
                                Character.isLetter(row.text(0).charAt(0)) && row.cell(time) instanceof Cell.Words)) {
            return true;
        }
        if (CODES.containsAll(column(time + 1)) || !column(0).stream().allMatch(name -> name.matches("\\d{1,9}"))) {
            return false;
        }
        if (separator == ',') {
            return countTheRows() && commaSeparates();
        }
        if (countTheRows() || statusesAreDisplaced()) {
            return true;
        }
        if (separator == ' ' && mayBeThousands()) {
            throw unclear("the space sets off thousands, add ", Message.option("decimal", "point"));
        }
        return false;
    }

    /** R quotes the row names and leaves numbers bare. */
    private boolean areQuotedAlone() {
        Row first = body.get(0);
        String line = start.lines().get((int) first.line() - 1).stripLeading();
        return line.startsWith("\"")
                && IntStream.range(1, first.size())
                        .anyMatch(i -> !(first.cell(i) instanceof Cell.Words)
                                && !first.text(i).isEmpty()
                                && line.indexOf('"' + first.text(i) + '"', 1) < 0)
                && !(first.cell(0) instanceof Cell.Numeral);
    }

    /** Sorting a data frame shuffles its row numbers. */
    private boolean countTheRows() {
        int[] numbers = column(0).stream().mapToInt(Integer::parseInt).sorted().toArray();
        return numbers.length > 1 && numbers[0] <= 1 && numbers[numbers.length - 1] - numbers[0] == numbers.length - 1;
    }

    private boolean commaSeparates() {
        int time = heading.timeColumn();
        boolean mayBeOneNumber = body.stream()
                .allMatch(row ->
                        CellTypes.of(row.text(time) + ',' + row.text(time + 1)).isNumber());
        if (!mayBeOneNumber) {
            return true;
        }
        if (heading.names().size() > 1) {
            return time == 0 && column(1).size() > 1 && body.size() >= TOO_LONG_FOR_CHANCE;
        }
        if (start.decimal().isEmpty() && body.size() > 2 && column(1).size() > 1) {
            throw unclear(
                    "the comma is part of the number, add ",
                    Message.option("decimal", "comma"),
                    " or ",
                    Message.option("decimal", "point"));
        }
        return false;
    }

    /** A subset of a data frame has gaps in its row numbers, but its statuses still show where the columns lie. */
    private boolean statusesAreDisplaced() {
        return IntStream.range(0, heading.names().size())
                .anyMatch(i -> start.vocabulary().isStatus(heading.names().text(i))
                        && CODES.containsAll(column(i + 1))
                        && body.stream().allMatch(row -> row.cell(i).isNumber())
                        && !CODES.containsAll(column(i)));
    }

    private boolean mayBeThousands() {
        return heading.names().size() == 1
                && start.decimal().isEmpty()
                && body.size() > 1
                && body.stream().allMatch(row -> row.text(1).matches("[1-9]\\d\\d(\\.\\d*)?"));
    }

    private Set<String> column(int place) {
        return body.stream().map(row -> row.text(place)).collect(Collectors.toSet());
    }

    private InputException unclear(Object... otherwise) {
        Row first = body.get(0);
        return InputException.of(
                        Text.quote(first.text(0) + separator + first.text(1))
                                + " could be one number, or a row name and a number; if ",
                        Message.of(otherwise),
                        ", and if not, name the first column id.")
                .atLine(first.line());
    }
}
