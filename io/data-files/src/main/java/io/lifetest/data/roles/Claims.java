package io.lifetest.data.roles;

import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A table's columns while their roles are being settled, with the rows that they are judged by. */
final class Claims {
    final Choices choices;
    final Map<Role, Column> taken = new EnumMap<>(Role.class);

    /** The columns that have no use yet. */
    final List<Column> free;

    Optional<Column> causes = Optional.empty();

    private final List<Row> rows;
    private final DecimalSign sign;
    private final Map<Column, Contents> contents = new HashMap<>();

    Claims(List<Column> columns, List<Row> rows, Choices choices, DecimalSign sign) {
        this.free = new ArrayList<>(columns);
        this.rows = new ArrayList<>(rows);
        this.choices = choices;
        this.sign = sign;
    }

    void take(Role role, Column column) {
        taken.put(role, column);
        free.remove(column);
    }

    void judgeAlsoBy(List<Row> later) {
        rows.addAll(later);
        contents.clear();
    }

    boolean has(Role role) {
        return taken.containsKey(role);
    }

    Optional<Column> column(Role role) {
        return Optional.ofNullable(taken.get(role));
    }

    Optional<Column> status() {
        return column(Role.STATUS).or(() -> column(Role.CENSORED));
    }

    Contents contents(Column column) {
        return contents.computeIfAbsent(column, first -> new Contents(column.cells(rows), sign.copy()));
    }

    boolean holds(Role role, Predicate<Contents> test) {
        return column(role).map(this::contents).filter(test).isPresent();
    }

    boolean isNamed(Role role, Predicate<Name> test) {
        return column(role).map(Column::name).filter(test).isPresent();
    }

    /** Returns whether a free column of numbers other than this one has some kind of name. */
    boolean hasNumbersBeside(Column column, Predicate<Name> test) {
        return free.stream()
                .anyMatch(other -> other != column
                        && test.test(other.name())
                        && contents(other).areNumbers());
    }

    /** Returns whether the count is that of the failures alone, so that a row needs no status. */
    boolean countsFailures() {
        return has(Role.AT_RISK)
                || isNamed(
                        Role.COUNT,
                        name -> Outcome.mentionsFailure(name) || name.plain().matches("[df]"));
    }

    /** Returns what a row's status says at a glance, which is enough to judge another column by. */
    boolean seemsFailed(int row) {
        String code = contents(status().orElseThrow()).code(row);
        if (choices.hasCodes()) {
            return choices.failureCode()
                    .map(code::equals)
                    .orElse(!choices.censoredCodes().contains(code));
        }
        return Outcome.ofCode(code).map(Outcome.FAILED::equals).orElse(Outcome.NO.contains(code) != has(Role.STATUS));
    }

    /** Returns whether the columns that have roles tell the survivors from the failures. */
    boolean statesOutcomes() {
        return status().isPresent()
                || List.of(Role.REMOVED, Role.SURVIVORS, Role.UPPER, Role.END).stream()
                        .anyMatch(this::has)
                || countsFailures()
                || holds(Role.TIME, times -> times.hasMarks() || (has(Role.LOWER) && times.hasGaps()))
                || causes.map(this::contents)
                        .filter(codes -> codes.hasGaps()
                                || codes.codes().stream()
                                        .anyMatch(code -> CauseReader.namesNoFailure(code)
                                                || choices.censoredCodes().contains(code)))
                        .isPresent();
    }
}
