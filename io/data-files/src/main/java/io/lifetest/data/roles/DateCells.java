package io.lifetest.data.roles;

import io.lifetest.api.Message;
import io.lifetest.data.dates.DateOrder;
import io.lifetest.data.dates.Timestamp;
import io.lifetest.data.dates.WrittenDate;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the dates of one table, which all have the day or all the month first. */
final class DateCells {
    private static final int NEVER = 2999;

    private final List<Column> columns;
    private final Table table;
    private Optional<DateOrder> order;

    /** The line that showed the order; 0 if the user gave it. */
    private long orderLine;

    /** Reads ahead until a date shows the order, unless the first rows have no need to know. */
    DateCells(List<Column> columns, Optional<DateOrder> given, Table table) {
        this.columns = columns;
        this.table = table;
        this.order = given;
        table.firstRows().forEach(this::learnOrder);
        if (order.isEmpty()
                && table.firstRows().stream()
                        .flatMap(this::datesIn)
                        .anyMatch(date -> date.whateverTheOrder().isEmpty())) {
            table.readAheadUntil(this::learnOrder);
        }
    }

    Optional<DateOrder> order() {
        return order;
    }

    /** Gives nothing for an empty cell, or for a date such as 9999-12-31, which databases write for never. */
    Optional<Timestamp> date(Row row, Column column) {
        Cell cell = column.cell(row);
        if (cell instanceof Cell.Missing) {
            return Optional.empty();
        }
        WrittenDate written = WrittenDate.ofTextOrSerial(cell.text(), table.countsDaysFrom1904())
                .orElseThrow(() -> column.fault(
                        row, "write a date such as 2025-06-30, or leave an end empty if the unit is still running"));
        Optional<Timestamp> date = order.isEmpty() ? written.whateverTheOrder() : written.under(order.get());
        if (date.isEmpty() && order.isEmpty()) {
            learnOrder(row);
            date = order.flatMap(written::under);
        }
        return Optional.of(date.orElseThrow(() -> column.fault(row, doubt(written))))
                .filter(known -> known.day().getYear() < NEVER);
    }

    private Message doubt(WrittenDate written) {
        if (order.isPresent()) {
            String start = "that is no date with the " + order.get();
            return orderLine > 0
                    ? Message.of(start + ", as " + table.place().atLine(orderLine)
                            + " has it, so write all the dates one way")
                    : Message.of(start + ", so correct it or ", Message.option("date-order"));
        }
        return written.under(DateOrder.DMY).isEmpty()
                ? Message.of("if the year comes first, add ", Message.option("date-order", "ymd"))
                : Message.of(
                        "no date in the file shows whether the day or the month comes first, so add ",
                        Message.option("date-order", "dmy"),
                        " or ",
                        Message.option("date-order", "mdy"));
    }

    private boolean learnOrder(Row row) {
        if (order.isEmpty()) {
            order = datesIn(row).flatMap(date -> date.onlyOrder().stream()).findFirst();
            orderLine = row.line();
        }
        return order.isPresent();
    }

    private Stream<WrittenDate> datesIn(Row row) {
        return columns.stream().flatMap(column -> WrittenDate.of(row.text(column.place())).stream());
    }
}
