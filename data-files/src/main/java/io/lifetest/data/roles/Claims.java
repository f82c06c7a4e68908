package io.lifetest.data.roles;

import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table's columns while their roles are being settled. Both collections change.
 *
 * @param free those that have no use yet
 */
record Claims(Map<Role, Column> taken, List<Column> free) {
    static Claims none(List<Column> columns) {
        return new Claims(new EnumMap<>(Role.class), new ArrayList<>(columns));
    }

    void take(Role role, Column column) {
        taken.put(role, column);
        free.remove(column);
    }

    boolean has(Role role) {
        return taken.containsKey(role);
    }

    Optional<Column> column(Role role) {
        return Optional.ofNullable(taken.get(role));
    }

    boolean isDated() {
        return has(Role.START);
    }

    boolean lacksStatus() {
        return (has(Role.TIME) || isDated()) && !has(Role.STATUS) && !has(Role.CENSORED);
    }

    /** Returns whether some time carries its own mark of censoring. */
    boolean hasMarkedTimes(List<Row> rows) {
        return column(Role.TIME).stream()
                .flatMap(time -> time.cells(rows).stream())
                .anyMatch(Cell.Bound.class::isInstance);
    }
}
