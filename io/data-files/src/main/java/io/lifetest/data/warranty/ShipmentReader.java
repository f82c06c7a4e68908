package io.lifetest.data.warranty;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.roles.Column;
import io.lifetest.data.roles.SummaryLabel;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the cells of a warranty table, leaving out its totals and the periods that are still to come. A shipment is a row of it,
 * or a column if it is transposed; its fields run the other way. Place 0 of each holds the labels.
 */
final class ShipmentReader {
    private static final int MOST_ROWS = 5000;
    private static final double MOST_UNITS = 1e15;
    private static final Pattern DERIVED = Pattern.compile("(?is).*(?:total|surviv|remain|suspen|rate|%).*");

    final List<Shipment> shipments = new ArrayList<>();
    final List<String> periods;
    final List<String> leftOut = new ArrayList<>();
    final boolean isTransposed;

    private final List<Row> rows = new ArrayList<>();
    private final Table table;
    private final DecimalSign sign;

    ShipmentReader(Table table, Optional<Character> decimal) {
        this.table = table;
        rows.add(table.names());
        table.forEachRow(row -> {
            if (rows.size() > MOST_ROWS) {
                throw InputException.of(
                        "A warranty table has a row for each period, and this has over " + MOST_ROWS + "; leave out ",
                        Message.option("layout"),
                        ".");
            }
            rows.add(row);
        });
        WarrantyNames names = new WarrantyNames();
        isTransposed = rows.size() > 1
                && names.isKnown(rows.get(1).text(0))
                && rows.stream().skip(2).noneMatch(row -> names.isKnown(row.text(0)) && !isDerived(row.text(0)));
        int shipped = isTransposed ? 1 : names.timeColumn(table.names().texts()).orElseThrow();
        int labels = IntStream.range(0, shipped)
                .filter(field -> field == 0 || !names.isKnown(cell(0, field).text()))
                .max()
                .orElse(-1);
        List<Integer> lots = lots(shipped);
        List<Integer> fields = fieldsOfReturns(shipped, lots);
        periods = fields.stream().map(field -> cell(0, field).text()).toList();
        sign = new DecimalSign(
                decimal.or(() -> signOfWholeNumbers(
                        lots.stream().map(lot -> cell(lot, shipped)).toList())),
                table.pointIsDoubtful());
        for (int lot : lots) {
            double units = count(lot, shipped);
            if (Double.isNaN(units)) {
                throw fault(lot, shipped, "give the units shipped, or 0");
            }
            shipments.add(new Shipment(
                    row(lot, shipped),
                    labels < 0 ? "" : cell(lot, labels).text(),
                    units,
                    fields.stream().mapToDouble(field -> count(lot, field)).toArray()));
        }
    }

    private List<Integer> lots(int shipped) {
        List<Integer> lots = new ArrayList<>();
        for (int next = 1; next < (isTransposed ? rows.get(0).size() : rows.size()); next++) {
            int lot = next;
            if (cell(lot, shipped) instanceof Cell.Aggregate
                    || (isTransposed && isText(new Column(lot, "").cells(rows.subList(1, rows.size()))))
                    || IntStream.rangeClosed(0, shipped)
                            .anyMatch(field -> isSummary(cell(lot, field).text()))) {
                leftOut.add(isTransposed ? describeColumn(lot) : describeRow(lot));
            } else if (!isTransposed || !cell(lot, 0).text().isEmpty()) {
                lots.add(lot);
            }
        }
        return lots;
    }

    private List<Integer> fieldsOfReturns(int shipped, List<Integer> lots) {
        List<Integer> fields = new ArrayList<>();
        int filled = 0;
        for (int next = shipped + 1;
                next < (isTransposed ? rows.size() : rows.get(0).size());
                next++) {
            int field = next;
            String name = cell(0, field).text();
            List<Cell> cells = lots.stream().map(lot -> cell(lot, field)).toList();
            if (isText(cells)
                    || isDerived(name)
                    || (filled > 0 && name.matches("(?i)return(?:s|ed)"))
                    || cells.stream().anyMatch(Cell.Aggregate.class::isInstance)) {
                leftOut.add(isTransposed ? describeRow(field) : describeColumn(field));
            } else if (isTransposed || !name.isEmpty()) {
                fields.add(field);
                filled = cells.stream().allMatch(Cell.Missing.class::isInstance) ? filled : fields.size();
            }
        }
        if (filled == 0) {
            throw new InputException(
                    "There are no returns; give each row's period, its units shipped, and a column for each later period.");
        }
        return fields.subList(0, filled);
    }

    private Row row(int lot, int field) {
        return rows.get(isTransposed ? field : lot);
    }

    private Cell cell(int lot, int field) {
        return row(lot, field).cell(isTransposed ? lot : field);
    }

    private String describeRow(int place) {
        return table.place().atLine(rows.get(place).line()).toString();
    }

    private String describeColumn(int place) {
        return "the column " + Text.quote(rows.get(0).text(place));
    }

    private InputException fault(int lot, int field, String remedy) {
        int place = isTransposed ? lot : field;
        Row row = row(lot, field);
        return new Column(place, rows.get(0).text(place)).fault(row, remedy);
    }

    private static boolean isText(List<Cell> cells) {
        return cells.stream().noneMatch(Cell::isNumber) && cells.stream().anyMatch(Cell.Words.class::isInstance);
    }

    private static boolean isDerived(String label) {
        return isSummary(label) || DERIVED.matcher(label).matches();
    }

    private static boolean isSummary(String text) {
        return SummaryLabel.of(text).isPresent();
    }

    /** Units are whole, so 1,250 can only be over a thousand. */
    private static Optional<Character> signOfWholeNumbers(List<Cell> cells) {
        for (Cell cell : cells) {
            if (cell instanceof Cell.Numeral numeral
                    && (numeral.withPoint() % 1 == 0) != (numeral.withComma() % 1 == 0)) {
                return Optional.of(numeral.withPoint() % 1 == 0 ? '.' : ',');
            }
        }
        return Optional.empty();
    }

    private double count(int lot, int field) {
        Cell cell = cell(lot, field);
        double count;
        try {
            count = cell instanceof Cell.Bound ? Double.NaN : sign.valueOf(cell);
        } catch (InputException unclear) {
            throw unclear.atLine(row(lot, field).line());
        }
        if (!(cell instanceof Cell.Missing) && !(count >= 0 && count <= MOST_UNITS && count == Math.rint(count))) {
            throw fault(lot, field, "write a whole number of units from 0");
        }
        return count;
    }
}
