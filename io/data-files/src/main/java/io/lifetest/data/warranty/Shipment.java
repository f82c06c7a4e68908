package io.lifetest.data.warranty;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.Row;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One row of a warranty table.
 *
 * @param returns one for each column; NaN where the cell is empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Shipment(Row row, String period, double units, double[] returns) {
    boolean isFilled(int column) {
        return column >= 0 && column < returns.length && !Double.isNaN(returns[column]);
    }

    /** Returns the place of the first cell that is not empty, or the count of columns. */
    int firstFilled() {
        return IntStream.range(0, returns.length)
                .filter(this::isFilled)
                .findFirst()
                .orElse(returns.length);
    }

    /** Returns the place after the last cell that is not empty. */
    int filledLength() {
        return IntStream.range(0, returns.length).filter(this::isFilled).max().orElse(-1) + 1;
    }

    /** Returns the place after the last cell that holds a return. */
    int returnedLength() {
        return IntStream.range(0, returns.length)
                        .filter(column -> returns[column] > 0)
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** Returns whether a cell before the last return holds less than an earlier one, as no running total can. */
    boolean everFalls() {
        return Arrays.stream(differenced().returns).limit(returnedLength()).anyMatch(count -> count < 0);
    }

    long stepsBetweenReturns() {
        return Math.max(0, Arrays.stream(returns).filter(count -> count > 0).count() - 1);
    }

    /** Returns each cell less the last one before it that is filled, which takes running totals apart. */
    Shipment differenced() {
        double[] own = returns.clone();
        double total = 0;
        for (int column = 0, end = returnedLength(); column < end; column++) {
            if (isFilled(column)) {
                own[column] -= total;
                total = returns[column];
            }
        }
        return new Shipment(row, period, units, own);
    }

    double returnedBefore(int column) {
        return Arrays.stream(returns)
                .limit(Math.max(0, column))
                .filter(count -> count > 0)
                .sum();
    }

    InputException fault(Object... message) {
        return InputException.of(
                        "The shipment" + (period.isEmpty() ? "" : " of " + Text.quote(period)) + " ",
                        Message.of(message))
                .atLine(row.line());
    }
}
