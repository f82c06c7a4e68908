package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a table has which role: as the user says, or else as {@link RoleRule} finds. */
public final class Roles {
    final Claims claims;
    final RoleRule rule;

    private final List<Column> columns;
    private final Set<Column> assigned;
    private final Optional<Column> group;
    private final List<String> conditionNames;

    /**
     * Settles the roles.
     *
     * @throws InputException if the times are missing, roles clash, or a column that may matter has none
     */
    public Roles(Table table, Choices choices, DecimalSign sign) {
        columns = Column.all(table);
        claims = new Claims(columns, withoutSummaries(table), choices, sign.copy());
        choices.assignments().forEach(this::assign);
        assigned = Set.copyOf(claims.taken.values());
        choices.causes().map(this::named).ifPresent(this::takeAsCauses);
        group = choices.by().map(this::named);
        if (group.isPresent() && group.equals(claims.causes)) {
            throw InputException.of(
                    "Splitting by the cause would drop the other units from each cause's risk; leave out ",
                    Message.option("by"),
                    ".");
        }
        group.ifPresent(claims.free::remove);
        conditionNames = Stream.concat(
                        choices.conditions().stream(),
                        choices.optionalConditions().stream()
                                .filter(name -> Column.find(claims.free, name).isPresent()))
                .toList();
        conditionNames.stream().map(this::named).forEach(this::takeAsCondition);
        ColumnNames.loneDefault(table.names().texts()).stream()
                .mapToObj(columns::get)
                .filter(column -> claims.free.contains(column) && !has(Role.TIME))
                .forEach(column -> claims.take(Role.TIME, column));
        claims.free.removeIf(column -> column.heading().isEmpty() || (column.place() == 0 && isIndex(column)));
        rule = new RoleRule(claims);
        rule.fill();
        rule.requireRestHarmless();
        requireWhole();
    }

    public ConditionReader conditionReader(DecimalSign sign, Table table) {
        return new ConditionReader(conditions(), conditionNames, sign, table, timeUnit());
    }

    public String describe() {
        return Stream.concat(
                        Role.IN_READING_ORDER.stream()
                                .flatMap(role -> column(role)
                                        .map(column -> describe(
                                                (role == Role.EXIT && hasEndsOfAnyKind() ? Role.END : role).title(),
                                                column))
                                        .stream()),
                        claims.causes.map(column -> describe("cause", column)).stream())
                .collect(Collectors.joining(", "));
    }

    /** Returns the unit of time as a reader should see it: the whole heading, if that may hold a multiple, as in "thousand hours". */
    public Optional<String> statedUnit() {
        return timeUnit()
                .map(unit -> columns(Role.TIMES).stream()
                        .flatMap(column -> column.headingWithMultiple().stream())
                        .findFirst()
                        .orElse(unit));
    }

    /** Returns the unit that the headings of the times state, or days for dates. */
    private Optional<String> timeUnit() {
        return isDated() ? Optional.of("days") : Column.commonUnit(columns(Role.AGES));
    }

    /** Returns whether ages come from dates. */
    boolean isDated() {
        return has(Role.START);
    }

    /** Returns whether the only dates of ending have a name such as "end date", which a failure may have too. */
    boolean hasEndsOfAnyKind() {
        return !has(Role.END) && column(Role.EXIT).filter(assigned::contains).isEmpty();
    }

    boolean has(Role role) {
        return claims.has(role);
    }

    boolean isAssigned(Column column) {
        return assigned.contains(column);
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

    Optional<Column> group() {
        return group;
    }

    List<Column> conditions() {
        return conditionNames.stream().map(this::named).toList();
    }

    /** Returns whether a column has neither a role nor the user's word that it is to be ignored or split by. */
    boolean isUnclaimed(Column column) {
        return claims.free.contains(column) || isIndex(column);
    }

    private static String describe(String title, Column column) {
        return column.heading().equalsIgnoreCase(title) ? title : title + " = " + column.quoted();
    }

    /** A row of totals would hide what a column's other cells have in common. */
    private static List<Row> withoutSummaries(Table table) {
        List<Row> unlabelled = table.firstRows().stream()
                .filter(row -> table.holdsOnlyUnits()
                        || row.texts().stream()
                                .allMatch(text -> SummaryLabel.of(text).isEmpty()))
                .toList();
        return unlabelled.isEmpty() ? table.firstRows() : unlabelled;
    }

    private static boolean isIndex(Column column) {
        return ColumnNames.isIndex(column.heading()) && !column.heading().equals("X");
    }

    private void assign(String given) {
        String[] parts = given.split("=", 2);
        String title = parts[0].strip().toLowerCase(Locale.ROOT);
        Optional<Role> role = Arrays.stream(Role.values())
                .filter(each -> each.title().equals(title))
                .findFirst();
        if (parts.length < 2 || (role.isEmpty() && !title.equals(Role.IGNORE))) {
            throw InputException.of(
                    "In ",
                    Message.option("column"),
                    ", " + Text.quote(given) + " must be ROLE=NAME, with a role from "
                            + Role.IN_READING_ORDER.stream().map(Role::title).collect(Collectors.joining(", ")) + ", "
                            + Role.IGNORE + ".");
        }
        Column column = named(parts[1]);
        if (!claims.free.remove(column) || role.filter(this::has).isPresent()) {
            throw InputException.of(
                    "In ",
                    Message.option("column"),
                    ", " + Text.quote(given) + " names a role or a column that is taken; name each once.");
        }
        role.ifPresent(chosen -> claims.take(chosen, column));
    }

    private void takeAsCauses(Column column) {
        claims.taken.remove(Role.STATUS, column);
        if (claims.taken.containsValue(column) || column.heading().equalsIgnoreCase(Role.TIME.title())) {
            throw column.refusal(
                    "The " + column + " has another role, so it cannot hold the causes; name their own column.");
        }
        claims.free.remove(column);
        claims.causes = Optional.of(column);
    }

    private void takeAsCondition(Column column) {
        boolean isOutcome = claims.taken.containsValue(column)
                || claims.causes.equals(Optional.of(column))
                || Stream.of(Role.TIME, Role.STATUS)
                        .anyMatch(role -> !has(role) && column.heading().equalsIgnoreCase(role.title()));
        if (isOutcome) {
            throw column.refusal("The " + column
                    + " is part of the test's outcome, so it cannot be a condition too; name another in the effect.");
        }
        claims.free.remove(column);
    }

    private Column named(String name) {
        return Column.named(columns, name);
    }

    private void requireWhole() {
        boolean hasAges = Role.TIMES.stream().anyMatch(this::has);
        if (Role.DATES.stream().anyMatch(this::has)) {
            require(
                    isDated() && columns(Role.DATES).size() > 1,
                    "Ages need two dates; name them with ",
                    Message.option("column", "start=NAME", "end=NAME"),
                    ".");
            require(
                    !has(Role.TIME) && !has(Role.UPPER),
                    "Both times and dates are named; name only one kind with ",
                    Message.option("column"),
                    ".");
        }
        require(
                hasAges || isDated(),
                "There is no column of times; name it with ",
                Message.option("column", "time=NAME"),
                ", or dates with ",
                Message.option("column", "start=NAME", "end=NAME"),
                ", or add ",
                Message.option("layout", "warranty"),
                ".");
        require(
                has(Role.UPPER) ? has(Role.LOWER) : has(Role.TIME) || isDated(),
                "Only one of the columns lower and upper is there; add the other.");
        require(
                !(claims.choices.isReadout() || has(Role.AT_RISK))
                        || Stream.of(Role.TIME, Role.AT_RISK, Role.COUNT).allMatch(this::has),
                "A readout table needs a time, the units that entered that period, and those found failed; name them with ",
                Message.option("column", "time=NAME", "at-risk=NAME", "count=NAME"),
                ".");
        require(
                !claims.isNamed(Role.COUNT, Rewrites::isCumulative),
                "The failures are running totals; give each row's own.");
        refuseTogether(Role.STATUS, List.of(Role.CENSORED));
        refuseTogether(Role.UPPER, List.of(Role.TIME));
        refuseTogether(
                Role.SURVIVORS, List.of(Role.START, Role.LOWER, Role.STATUS, Role.CENSORED, Role.REMOVED, Role.CUTOFF));
        refuseTogether(
                Role.AT_RISK,
                List.of(Role.LOWER, Role.STATUS, Role.CENSORED, Role.SURVIVORS, Role.WEIGHT, Role.ENTRY, Role.CUTOFF));
        timeUnit();
    }

    private void refuseTogether(Role role, List<Role> others) {
        for (Column other : has(role) ? columns(others) : List.<Column>of()) {
            Column own = column(role).orElseThrow();
            throw other.refusal(
                    "The " + other + " cannot go with " + describe(role.title(), own) + "; drop one, as with ",
                    other.ignored(),
                    ".");
        }
    }

    private static void require(boolean holds, Object... otherwise) {
        if (!holds) {
            throw InputException.of(otherwise);
        }
    }
}
