package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a table has which role: as the user says, or else as its name and its cells show. */
public final class Roles {
    private static final String IGNORE = "ignore";

    private final List<Column> columns;
    private final List<Row> firstRows;
    private final Claims claims;
    private final Set<Role> assigned;
    private final Optional<Column> group;
    private final Optional<Column> causes;
    private final List<String> conditionNames;
    private final UnusedColumns unused;
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * Settles the roles.
     *
     * @param assignments the user's choices, each as {@code ROLE=NAME}
     * @param by the column that splits the rows into groups
     * @param required the columns of conditions; the optional ones are such if they are there
     * @throws InputException if the times are missing, roles clash, or a column that may matter has none
     */
    public Roles(
            Table table,
            List<String> assignments,
            Optional<String> by,
            Optional<String> causeColumn,
            List<String> required,
            List<String> optional) {
        List<String> names = table.names().texts();
        columns = IntStream.range(0, names.size())
                .mapToObj(place -> new Column(place, names.get(place)))
                .toList();
        claims = Claims.none(columns);
        assignments.forEach(this::assign);
        causes = causeColumn.map(this::named);
        causes.ifPresent(this::takeAsCauses);
        assigned = Set.copyOf(claims.taken().keySet());
        group = by.map(this::named);
        if (group.isPresent() && group.equals(causes)) {
            throw new InputException(
                    "Splitting by the cause would drop the other units from each cause's risk; leave out --by.");
        }
        group.ifPresent(claims.free()::remove);
        conditionNames = Stream.concat(
                        required.stream(),
                        optional.stream()
                                .filter(name -> claims.free().stream()
                                        .anyMatch(column -> ColumnNames.same(column.name(), name))))
                .toList();
        conditionNames.stream().map(this::named).forEach(this::takeAsCondition);
        RoleRecogniser recogniser = new RoleRecogniser(claims);
        recogniser.dates(table.firstRows());
        Arrays.stream(Role.values()).forEach(recogniser::byName);
        if (!isDated() && Role.TIMES.stream().noneMatch(this::has)) {
            ColumnNames.loneDefault(names).ifPresent(place -> claims.take(Role.TIME, columns.get(place)));
        }
        requireTimes();
        List<Row> unlabelled = table.firstRows().stream()
                .filter(row -> table.holdsOnlyUnits()
                        || row.texts().stream()
                                .allMatch(text -> SummaryLabel.of(text).isEmpty()))
                .toList();
        firstRows = unlabelled.isEmpty() ? table.firstRows() : unlabelled;
        if (claims.lacksStatus()) {
            recogniser.statusByCells(firstRows);
        }
        if (has(Role.EXIT) && !has(Role.END) && !assigned.contains(Role.EXIT)) {
            takeExitAsEnd();
        }
        recogniser.weightByCells(firstRows).map(Roles::takenAsWeights).ifPresent(warnings::add);
        claims.free().removeIf(column -> column.name().isEmpty() || (column.place() == 0 && isIndex(column)));
        unused = new UnusedColumns(claims.free(), claims.taken().keySet(), claims.lacksStatus(), firstRows);
    }

    /** Returns a row's group, which is empty when the table is not split. */
    public String group(Row row) {
        if (group.isEmpty()) {
            return "";
        }
        Cell cell = group.get().cell(row);
        if (cell.text().isEmpty() || cell instanceof Cell.Unreadable) {
            throw group.get().fault(row, "give every row its group");
        }
        return cell.text();
    }

    public ConditionReader conditionReader(DecimalSign sign) {
        return new ConditionReader(conditionNames.stream().map(this::named).toList(), conditionNames, sign, firstRows);
    }

    /** Gives nothing unless a column holds causes. */
    public Optional<CauseReader> causeReader(DecimalSign sign) {
        boolean listsSurvivors = has(Role.REMOVED) || claims.hasMarkedTimes(firstRows);
        return causes.map(column -> new CauseReader(column, sign, listsSurvivors, firstRows));
    }

    boolean hasCauses() {
        return causes.isPresent();
    }

    public String describe() {
        return Stream.concat(
                        claims.taken().entrySet().stream()
                                .map(entry -> describe(entry.getKey().title(), entry.getValue())),
                        causes.map(column -> describe("cause", column)).stream())
                .collect(Collectors.joining(", "));
    }

    private static String describe(String title, Column column) {
        return column.name().equalsIgnoreCase(title)
                ? title
                : title + " = " + Text.quote(column.name().replaceAll("\\s+", " "));
    }

    /** Returns the warnings, given whether any time was marked as censored. */
    List<Warning> warnings(boolean sawMarks) {
        return Stream.concat(warnings.stream(), unused.warnings(sawMarks).stream())
                .toList();
    }

    /** Returns whether ages come from dates. */
    public boolean isDated() {
        return claims.isDated();
    }

    boolean has(Role role) {
        return claims.has(role);
    }

    Optional<Column> column(Role role) {
        return claims.column(role);
    }

    List<Column> columns(List<Role> roles) {
        return roles.stream().map(this::column).flatMap(Optional::stream).toList();
    }

    List<Column> columns() {
        return columns;
    }

    /** Returns whether a column has neither a role nor the user's word that it is to be ignored or split by. */
    boolean isUnclaimed(Column column) {
        return claims.free().contains(column) || column.name().isEmpty() || isIndex(column);
    }

    /** Returns whether the status has a name such as "censor", under which some write 1 for a failure and some 0. */
    boolean senseIsUnclear() {
        return !assigned.contains(Role.CENSORED)
                && column(Role.CENSORED)
                        .flatMap(column -> StatusNames.sense(column.name()))
                        .equals(Optional.of(StatusNames.Sense.EITHER));
    }

    private static boolean isIndex(Column column) {
        return ColumnNames.isIndex(column.name()) && !column.name().equals("X");
    }

    private void takeExitAsEnd() {
        Column column = Objects.requireNonNull(claims.taken().remove(Role.EXIT));
        claims.taken().put(Role.END, column);
        if (claims.lacksStatus() && causes.isEmpty()) {
            warnings.add(new Warning(
                    "end-is-failure",
                    "There is no status column, so each date in " + Text.quote(column.name())
                            + " was counted as a failure."));
        }
    }

    private static Warning takenAsWeights(Column column) {
        return new Warning(
                "weight-column",
                "Each row counts for as many units as the column " + Text.quote(column.name())
                        + " says. If that is a mass, add " + column.flag(IGNORE) + "; "
                        + column.flag(Role.WEIGHT.title()) + " confirms it.");
    }

    private void assign(String given) {
        String[] parts = given.split("=", 2);
        String title = parts[0].strip().toLowerCase(Locale.ROOT);
        List<String> titles = Stream.concat(Arrays.stream(Role.values()).map(Role::title), Stream.of(IGNORE))
                .toList();
        if (parts.length < 2 || !titles.contains(title)) {
            throw new InputException("--column " + Text.quote(given) + " must be ROLE=NAME, with a role from "
                    + String.join(", ", titles) + ".");
        }
        Column column = named(parts[1]);
        if (!claims.free().remove(column)
                || (!title.equals(IGNORE)
                        && claims.taken().put(Role.valueOf(title.toUpperCase(Locale.ROOT)), column) != null)) {
            throw new InputException(
                    "--column gives " + Text.quote(given) + " a role or a column that is taken; name each once.");
        }
    }

    private void takeAsCauses(Column column) {
        claims.taken().remove(Role.STATUS, column);
        if (claims.taken().containsValue(column) || column.name().equalsIgnoreCase(Role.TIME.title())) {
            throw new InputException(
                    "The " + column + " has another role, so it cannot hold the causes; name their own column.");
        }
        claims.free().remove(column);
    }

    private void takeAsCondition(Column column) {
        boolean isOutcome = claims.taken().containsValue(column)
                || causes.equals(Optional.of(column))
                || Stream.of(Role.TIME, Role.STATUS)
                        .anyMatch(role -> !has(role) && column.name().equalsIgnoreCase(role.title()));
        if (isOutcome) {
            throw new InputException("The " + column
                    + " is part of the test's outcome, so it cannot be a condition too; name another in the effect.");
        }
        claims.free().remove(column);
    }

    private Column named(String name) {
        return named(columns, name);
    }

    static Column named(List<Column> columns, String name) {
        List<Column> found = columns.stream()
                .filter(column -> !name.isBlank() && ColumnNames.same(column.name(), name))
                .toList();
        if (found.size() > 1) {
            throw new InputException("The column " + name + " appears twice; remove or rename one.");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "column",
                        name,
                        columns.stream()
                                .map(known ->
                                        known.name().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT))
                                .filter(known -> !known.isEmpty())
                                .toList()));
    }

    private void requireTimes() {
        if (Role.DATES.stream().anyMatch(this::has)) {
            requireDates();
        }
        boolean intervals = has(Role.LOWER) || has(Role.UPPER);
        if (!has(Role.TIME) && !intervals && !isDated()) {
            throw new InputException(
                    "There is no column of times; name it with --column time=NAME, or dates with start=NAME and end=NAME, or add --layout warranty.");
        }
        if (intervals && !(has(Role.LOWER) && has(Role.UPPER))) {
            throw new InputException("Only one of the columns lower and upper is there; add the other.");
        }
        if (has(Role.STATUS) && has(Role.CENSORED)) {
            throw new InputException("Both " + claims.taken().get(Role.STATUS) + " and "
                    + claims.taken().get(Role.CENSORED)
                    + " say which units failed; drop one with --column ignore=NAME.");
        }
        List<Column> clashing = columns(List.of(Role.TIME, Role.STATUS, Role.CENSORED, Role.REMOVED));
        if (intervals && !clashing.isEmpty()) {
            throw new InputException(
                    "The " + clashing.get(0)
                            + " cannot go with lower and upper; drop it with --column ignore=NAME, and leave upper empty for a unit that is still running.");
        }
    }

    private void requireDates() {
        if (!isDated() || columns(Role.DATES).size() < 2) {
            throw new InputException("Ages need two dates; name them with --column start=NAME and --column end=NAME.");
        }
        if (Role.TIMES.stream().anyMatch(this::has)) {
            throw new InputException("Both times and dates are named; give --column only one kind.");
        }
    }
}
