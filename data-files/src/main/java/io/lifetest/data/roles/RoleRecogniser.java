package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives the roles that the user left open to the columns whose names or cells suit them. */
record RoleRecogniser(Claims claims) {
    /** Dates yield to a column of ages, unless the user names them. */
    void dates(List<Row> rows) {
        boolean hasAges = Role.TIMES.stream().anyMatch(claims::has)
                || claims.free().stream()
                        .anyMatch(column -> Role.named(column.name())
                                        .filter(Role.TIMES::contains)
                                        .isPresent()
                                && !DateNames.holdsDates(column, rows, true));
        if (hasAges && Role.DATES.stream().noneMatch(claims::has)) {
            return;
        }
        for (Role role : Role.DATES) {
            if (!claims.has(role) && (role == Role.START || claims.isDated())) {
                only(role, DateNames.find(role, claims.free(), rows)).ifPresent(column -> claims.take(role, column));
            }
        }
    }

    /** A column called time outranks one called age or hours, which is then a covariate. */
    void byName(Role role) {
        List<Column> found = claims.free().stream()
                .filter(column -> Role.named(column.name()).equals(Optional.of(role)))
                .toList();
        List<Column> exact = found.stream()
                .filter(column -> ColumnNames.plain(column.name()).equals(role.title()))
                .toList();
        boolean settled = claims.has(role)
                || (claims.isDated() && Role.TIMES.contains(role))
                || (role == Role.TIME && claims.has(Role.LOWER))
                || (role == Role.STATUS && claims.has(Role.CENSORED));
        if (!settled) {
            only(role, role == Role.TIME && !exact.isEmpty() ? exact : found)
                    .ifPresent(column -> claims.take(role, column));
        }
    }

    private static Optional<Column> only(Role role, List<Column> rivals) {
        if (rivals.size() > 1) {
            throw new InputException("The column " + role.title() + " appears twice, as "
                    + rivals.stream().map(Column::name).map(Text::quote).collect(Collectors.joining(" and "))
                    + "; remove one, or choose with --column " + role.title() + "=NAME.");
        }
        return rivals.stream().findFirst();
    }

    /** A name that could mean either yields to one that is clear, and to times that carry their own marks. */
    void statusByCells(List<Row> firstRows) {
        List<Column> clear = new ArrayList<>();
        List<Column> unclear = new ArrayList<>();
        for (Column column : claims.free()) {
            List<Cell> cells = column.cells(firstRows);
            StatusNames.sense(column.name()).ifPresent(sense -> {
                if (sense == StatusNames.Sense.EITHER && StatusCodes.areBinary(cells)) {
                    unclear.add(column);
                } else if (sense != StatusNames.Sense.EITHER && StatusCodes.areMostlyCodes(cells)) {
                    clear.add(column);
                }
            });
        }
        boolean marked = claims.hasMarkedTimes(firstRows);
        only(Role.STATUS, clear.isEmpty() && !marked ? unclear : clear).ifPresent(column -> {
            boolean failed = StatusNames.sense(column.name()).orElseThrow() == StatusNames.Sense.FAILED;
            claims.take(failed ? Role.STATUS : Role.CENSORED, column);
        });
    }

    /** Case weights are nearly always scaled so that some are 1 or less, and masses seldom are. */
    Optional<Column> weightByCells(List<Row> firstRows) {
        DecimalSign point = new DecimalSign(Optional.of('.'), false);
        DecimalSign comma = new DecimalSign(Optional.of(','), false);
        Optional<Column> weights = claims.free().stream()
                .filter(column -> !claims.has(Role.WEIGHT) && column.name().matches("(?i)weights?"))
                .filter(column -> column.cells(firstRows).stream()
                        .anyMatch(cell -> point.valueOf(cell) <= 1 || comma.valueOf(cell) <= 1))
                .findFirst();
        weights.ifPresent(column -> claims.take(Role.WEIGHT, column));
        return weights;
    }
}
