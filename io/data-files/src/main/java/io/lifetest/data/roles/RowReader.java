package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Observation;
import io.lifetest.data.dates.DateOptions;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Turns the rows of one table into observations. */
public final class RowReader {
    private static final double MOST_UNITS = 1e15;

    private final Roles roles;
    private final DecimalSign sign;
    private final BiConsumer<RowContent, Row> units;
    private final AgeReader ages;
    private final Optional<DateReader> dates;
    private final Optional<StatusReader> statuses;
    private final Optional<CauseReader> causes;
    private final Optional<Readouts> readouts;
    private final Optional<Spellings> groups;
    private final UnusedColumns unused;

    /** Failures and withdrawals that are counted side by side may each leave their cell empty. */
    private final boolean hasTallies;

    /** Takes what receives the units, each time with their row. */
    public RowReader(Roles roles, DecimalSign sign, Table table, BiConsumer<RowContent, Row> units) {
        DateOptions dating = roles.claims.choices.dating();
        if (!roles.isDated()
                && (dating.asOf().isPresent() || dating.order().isPresent() || dating.holdsOnlyFailures())) {
            throw InputException.of(
                    "The ages are not read from dates here, so the options for dates would do nothing; leave them out, or name the dates with ",
                    Message.option("column", "start=NAME", "end=NAME"),
                    ".");
        }
        this.roles = roles;
        this.sign = sign;
        this.units = units;
        this.ages = new AgeReader(roles, sign);
        this.dates = roles.isDated() ? Optional.of(new DateReader(roles, table)) : Optional.empty();
        this.statuses = StatusReader.of(roles.claims);
        this.causes = roles.claims.causes.map(column -> new CauseReader(column, roles, sign, table));
        this.readouts = roles.column(Role.AT_RISK).map(any -> new Readouts(roles, units));
        this.groups = roles.group()
                .filter(column -> !table.isFactor(column.heading()))
                .map(Spellings::new);
        this.unused = new UnusedColumns(roles, table.firstRows());
        this.hasTallies = roles.claims.countsFailures() && roles.has(Role.REMOVED);
        if (readouts.isPresent() && causes.isPresent()) {
            throw new InputException(
                    "A readout table has no causes; write it with the columns lower, upper and count.");
        }
        List<Column> numbers = roles.columns(Role.NUMBERS);
        table.firstRows().forEach(row -> numbers.forEach(column -> sign.learnFrom(column.cell(row))));
    }

    /** Returns a row's group, which is empty when the table is not split. */
    public String group(Row row) {
        if (roles.group().isEmpty()) {
            return "";
        }
        Column column = roles.group().get();
        Cell cell = column.cell(row);
        if (cell.text().isEmpty() || cell instanceof Cell.Unreadable) {
            throw column.fault(row, "give every row its group");
        }
        return groups.isPresent() ? groups.get().require(row, cell.text()) : cell.text();
    }

    /**
     * Reads a row.
     *
     * @throws InputException naming the cell that is wrong
     */
    public void read(Row row) {
        unused.see(row);
        if (readouts.isPresent()) {
            readReadout(row, readouts.get());
            return;
        }
        Optional<Column> survivors = roles.column(Role.SURVIVORS);
        if (survivors.isPresent()) {
            boolean hasSurvivor = !isEmpty(row, Role.SURVIVORS);
            if (hasSurvivor) {
                pass(row, Observation.censored(ages.age(row, survivors.get())));
            }
            if (isEmpty(row, Role.TIME)) {
                return;
            }
            if (hasSurvivor && Stream.of(Role.COUNT, Role.WEIGHT, Role.ENTRY).anyMatch(roles::has)) {
                throw survivors
                        .get()
                        .fault(row, "the row's other cells could be this unit's or the failure's, so give each a row");
            }
        }
        Optional<Boolean> hasFailed = statuses.map(column -> column.hasFailed(row));
        if (dates.isEmpty()) {
            pass(row, withCause(row, ages.read(row, hasFailed), hasFailed.isPresent() || ages.statesOutcome(row)));
            return;
        }
        DateReader reader = dates.get();
        DateReader.Service service = reader.service(row);
        Observation unit =
                withCause(row, reader.read(row, service, hasFailed), hasFailed.isPresent() || reader.statesOutcomes());
        pass(row, reader.withinRecords(row, service, unit, amount(row, Role.COUNT, 1)));
    }

    /**
     * Ends the reading, and returns what the user should know of it.
     *
     * @throws InputException for a doubt that only the whole table shows
     */
    public List<Warning> finish() {
        readouts.ifPresent(Readouts::finish);
        causes.ifPresent(CauseReader::finish);
        return Stream.concat(unused.finish().stream(), dates.stream().flatMap(reader -> reader.finish().stream()))
                .toList();
    }

    /** Says how the rows were understood, beyond their roles. */
    public Optional<String> describe() {
        return dates.map(DateReader::describe)
                .or(() -> readouts.map(any -> "readouts, with each row's failures since the last"));
    }

    public Optional<CauseReader> causes() {
        return causes;
    }

    private Observation withCause(Row row, Observation unit, boolean isOutcomeStated) {
        return causes.isPresent() ? causes.get().read(row, unit, isOutcomeStated) : unit;
    }

    private void pass(Row row, Observation read) {
        Observation unit = read;
        Optional<Column> entry = roles.column(Role.ENTRY);
        if (entry.isPresent() && dates.filter(DateReader::hasEntryDates).isEmpty()) {
            unit = unit.enteredAt(ages.exactAge(row, entry.get()));
        }
        Optional<Column> cutoff = roles.column(Role.CUTOFF);
        if (cutoff.isPresent() && !AgeReader.isOpen(row, cutoff.get(), true)) {
            unit = unit.cutOffAt(ages.exactAge(row, cutoff.get()));
        }
        double removed = amount(row, Role.REMOVED, 0);
        if (unit.hasCutoff() && removed > 0) {
            throw new InputException(
                    "A cut-off means that only failures are on record, but this row has withdrawals; leave one out.");
        }
        double weight = amount(row, Role.WEIGHT, 1);
        units.accept(new RowContent(unit.times(weight * amount(row, Role.COUNT, 1)), weight * removed), row);
    }

    private void readReadout(Row row, Readouts tests) {
        List<Object> test = Stream.concat(roles.group().stream(), roles.conditions().stream())
                .map(column -> column.cell(row))
                .<Object>map(cell -> cell.isNumber() ? sign.valueOf(cell) : cell.text())
                .toList();
        double end = ages.exactAge(row, roles.column(Role.TIME).orElseThrow());
        double entered = isEmpty(row, Role.AT_RISK) ? Double.NaN : amount(row, Role.AT_RISK, 0);
        tests.add(
                row, test, new Readouts.Counts(end, entered, amount(row, Role.COUNT, 0), amount(row, Role.REMOVED, 0)));
    }

    private boolean isEmpty(Row row, Role role) {
        return roles.column(role).orElseThrow().cell(row) instanceof Cell.Missing;
    }

    private double amount(Row row, Role role, double otherwise) {
        Optional<Column> found = roles.column(role);
        if (found.isEmpty()) {
            return otherwise;
        }
        Column column = found.get();
        if (hasTallies && role != Role.WEIGHT && column.cell(row).text().matches("[-–—]?")) {
            return 0;
        }
        double amount = column.cell(row) instanceof Cell.Bound ? Double.NaN : column.number(row, sign);
        if (!(amount >= 0 && amount <= MOST_UNITS)) {
            throw column.fault(row, role == Role.WEIGHT ? "write a positive number" : "write a whole number from 0");
        }
        if (role != Role.WEIGHT && amount != Math.rint(amount)) {
            throw column.fault(
                    row,
                    "write a whole number, or add ",
                    role == Role.COUNT ? Message.of(column.as(Role.WEIGHT), " or ") : "",
                    column.ignored());
        }
        return amount;
    }
}
