package io.lifetest.data.dates;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import java.util.Optional;

/**
 * What the user says about a file's dates.
 *
 * @param asOf the date of the records, as it was typed
 * @param holdsOnlyFailures whether the units that had not failed by then are missing from the file
 */
public record DateOptions(Optional<String> asOf, Optional<DateOrder> order, boolean holdsOnlyFailures) {
    /**
     * Returns the date of the records. The file's order does not settle it, since another hand may have typed it.
     *
     * @throws InputException if it is no date, or could be two
     */
    public Optional<Timestamp> recordsEnd() {
        return asOf.map(text -> WrittenDate.of(text.strip())
                .flatMap(date -> order.or(date::onlyOrder).map(date::under).orElseGet(date::whateverTheOrder))
                .orElseThrow(() -> InputException.of(
                        "In ",
                        Message.option("as-of"),
                        ", " + Text.quote(text)
                                + " is not one date for certain; write the year, month and day, as in 2025-06-30.")));
    }
}
