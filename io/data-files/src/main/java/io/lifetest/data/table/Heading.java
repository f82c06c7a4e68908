package io.lifetest.data.table;

import io.lifetest.data.dates.WrittenDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the names stand among a file's first rows that are not blank. Titles come before them, and units or a ruled
 * line may follow.
 *
 * @param index the place of the row of names
 * @param bodyIndex the place of the first row of data
 * @param timeColumn a column that holds times
 */
public record Heading(Row names, int index, int bodyIndex, int timeColumn) {
    private static final int MOST_TITLES = 50;
    private static final Pattern RULE = Pattern.compile("[-=_+:| ]*");

    /** Takes the first row that names the times and has data under it, since a title may name them by chance. */
    public static Optional<Heading> find(List<Row> rows, Vocabulary vocabulary) {
        Optional<Heading> first = Optional.empty();
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
            Row row = rows.get(i);
            if (first.isPresent() && row.cell(first.get().timeColumn).isNumber()) {
                break;
            }
            if (isNames(row, vocabulary) && !(i + 1 < rows.size() && outranks(rows.get(i + 1), row, vocabulary))) {
                Heading heading = at(rows, i, vocabulary.timeColumn(row.texts()).orElseThrow());
                if (heading.body(rows).stream()
                        .limit(1)
                        .anyMatch(data -> (data.hasNumber() && !(data.cell(heading.timeColumn) instanceof Cell.Words))
                                || WrittenDate.of(data.text(heading.timeColumn)).isPresent())) {
                    return Optional.of(heading);
                }
                first = first.or(() -> Optional.of(heading));
            }
        }
        return first;
    }

    public <T> List<T> body(List<T> rows) {
        return rows.subList(bodyIndex, rows.size());
    }

    private static Heading at(List<Row> rows, int index, int timeColumn) {
        int body = index + 1;
        boolean unitsSeen = false;
        while (body < rows.size()) {
            boolean units = !unitsSeen && isUnits(rows.get(body), timeColumn);
            if (!units && !isRule(rows.get(body))) {
                break;
            }
            unitsSeen |= units;
            body++;
        }
        return new Heading(rows.get(index), index, body, timeColumn);
    }

    /** A row of data can hold a name too, as T for true. */
    private static boolean isNames(Row row, Vocabulary vocabulary) {
        return (vocabulary.hasValuesForNames() || isColumnNumbers(row) || !hasValue(row))
                && vocabulary.timeColumn(row.texts()).isPresent();
    }

    /** Pandas numbers the columns that have no name, after an empty cell for its index. */
    private static boolean isColumnNumbers(Row row) {
        return row.text(0).isEmpty()
                && IntStream.range(1, row.size()).allMatch(i -> row.text(i).equals(Integer.toString(i - 1)));
    }

    /** Of two rows of names the lower counts, unless it may be the units of the upper, as hours under time. */
    private static boolean outranks(Row lower, Row upper, Vocabulary vocabulary) {
        if (!isNames(lower, vocabulary)) {
            return false;
        }
        if (vocabulary.hasValuesForNames()) {
            return filled(lower) > filled(upper);
        }
        return !isUnits(lower, vocabulary.timeColumn(upper.texts()).orElseThrow())
                || IntStream.range(0, lower.size())
                        .anyMatch(i -> !lower.text(i).isEmpty() && upper.text(i).isEmpty())
                || known(lower, vocabulary) > known(upper, vocabulary);
    }

    /** Counts the names after the first two, which a title over several columns repeats or leaves empty. */
    private static long filled(Row row) {
        return row.texts().stream()
                .skip(2)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
    }

    private static long known(Row row, Vocabulary vocabulary) {
        return row.cells().stream()
                .filter(cell -> !Units.isOne(cell) && vocabulary.isKnown(cell.text()))
                .count();
    }

    /** A lone letter beside a bad time may be a status, and so is no sign of units. */
    private static boolean isUnits(Row row, int timeColumn) {
        return !hasValue(row)
                && (Units.isOne(row.cell(timeColumn))
                        || row.cells().stream().anyMatch(cell -> cell.text().length() > 1 && Units.isOne(cell)));
    }

    private static boolean isRule(Row row) {
        return !row.hasNumber() && RULE.matcher(String.join("", row.texts())).matches();
    }

    private static boolean hasValue(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> cell instanceof Cell.Date
                        || cell instanceof Cell.Numeral
                        || (cell instanceof Cell.Numeric number && Double.isFinite(number.value())));
    }
}
