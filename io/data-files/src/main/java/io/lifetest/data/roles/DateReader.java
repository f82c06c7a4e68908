package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Observation;
import io.lifetest.data.dates.DateOptions;
import io.lifetest.data.dates.Timestamp;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a row's dates into an age in days. */
final class DateReader {
    private final Column start;
    private final List<Column> ends;
    private final Optional<Column> failures;
    private final Optional<Column> lastLook;
    private final Optional<Column> entry;
    private final DateCells cells;
    private final Optional<Timestamp> asOf;
    private final boolean holdsOnlyFailures;

    /** Whether the ends are failures only for want of any other sign, as under "end date" with no status. */
    private final boolean assumesFailures;

    private final boolean hasEmptyEnds;
    private final boolean statesOutcomes;
    private Optional<Timestamp> lastEnd = Optional.empty();
    private double unitsAtLastEnd;
    private long failedAtOnce;
    private long firstAtOnce;
    private double failedLater;

    /** A row's start, and the first of its ends that is filled, with that column. */
    record Service(Timestamp began, Optional<Column> ended, Optional<Timestamp> to) {}

    DateReader(Roles roles, Table table) {
        Claims claims = roles.claims;
        DateOptions options = claims.choices.dating();
        this.start = roles.column(Role.START).orElseThrow();
        this.ends = roles.columns(List.of(Role.END, Role.EXIT, Role.LOWER));
        this.lastLook = roles.column(Role.LOWER);
        boolean isAnyEnd = roles.hasEndsOfAnyKind();
        this.failures = isAnyEnd ? Optional.of(ends.get(0)) : roles.column(Role.END);
        this.entry = roles.column(Role.ENTRY)
                .filter(column -> claims.contents(column).areDates(column.name()));
        this.asOf = options.recordsEnd();
        this.holdsOnlyFailures = options.holdsOnlyFailures();
        this.assumesFailures = isAnyEnd && !holdsOnlyFailures && !claims.statesOutcomes();
        this.statesOutcomes = !isAnyEnd;
        this.hasEmptyEnds = claims.contents(ends.get(0)).hasGaps();
        if (holdsOnlyFailures && asOf.isEmpty()) {
            throw InputException.of(
                    "Each unit's cut-off is its age at the date of the records; give that with ",
                    Message.option("as-of"),
                    ".");
        }
        if (assumesFailures && DateEvidence.isUnfailed(ends.get(0).name())) {
            throw InputException.of(
                    "Nothing says which units failed; add a column status, or ",
                    ends.get(0).as(Role.END),
                    " if each date there is a failure, or ",
                    ends.get(0).as(Role.EXIT),
                    " if none is.");
        }
        this.cells = new DateCells(
                Stream.of(Stream.of(start), ends.stream(), entry.stream())
                        .flatMap(columns -> columns)
                        .toList(),
                options.order(),
                table);
    }

    String describe() {
        return "ages in days" + cells.order().map(known -> ", " + known).orElse("")
                + asOf.map(date -> ", as of " + date).orElse("") + (holdsOnlyFailures ? ", failures only" : "")
                + (failedLater > 0 ? ", with " + Text.count(failedLater, "later failure") + " still running then" : "");
    }

    boolean hasEntryDates() {
        return entry.isPresent();
    }

    /** Returns whether a date alone says if the unit failed. */
    boolean statesOutcomes() {
        return statesOutcomes;
    }

    Service service(Row row) {
        Timestamp began = cells.date(row, start)
                .orElseThrow(() -> start.fault(row, "give the date on which the unit started, or remove the row"));
        requireOnRecord(row, start, began);
        for (Column column : ends) {
            Optional<Timestamp> to = cells.date(row, column);
            if (to.isPresent()) {
                return new Service(began, Optional.of(column), to);
            }
        }
        return new Service(began, Optional.empty(), Optional.empty());
    }

    /** Takes what any column of statuses says. Without one, a date of failure is the sign of it. */
    Observation read(Row row, Service service, Optional<Boolean> hasFailed) {
        Timestamp began = service.began();
        Optional<Column> ended = service.ended();
        if (ended.isEmpty()) {
            return running(row, began, hasFailed.orElse(false));
        }
        Timestamp end = service.to().orElseThrow();
        double age = end.daysSince(began);
        if (age < 0) {
            throw ended.get().fault(row, "that is before the unit's start on " + began + ", so correct one");
        }
        if (holdsOnlyFailures) {
            requireOnRecord(row, ended.get(), end);
        }
        if (endsWithRecords(end) || !hasFailed.orElse(ended.equals(failures))) {
            return Observation.censored(age);
        }
        if (age == 0 && !(began.hasClock() && end.hasClock())) {
            firstAtOnce = failedAtOnce++ == 0 ? row.line() : firstAtOnce;
            return Observation.between(0, 1);
        }
        return lastLook.isEmpty()
                ? Observation.failure(age)
                : Observation.between(
                        cells.date(row, lastLook.get())
                                .map(seen -> seen.daysSince(began))
                                .orElse(0.0),
                        age);
    }

    /** Keeps of a row what the records knew, from any date of entry up to their end. */
    Observation withinRecords(Row row, Service service, Observation read, double units) {
        Timestamp began = service.began();
        Optional<Timestamp> to = service.to();
        Observation unit = read;
        if (to.isPresent() && isAfterRecords(to.get())) {
            failedLater += unit.isFailure() ? units : 0;
            // A failure that was found later may have come before the records ended.
            unit = Observation.censored(
                    Math.min(read.lower(), asOf.orElseThrow().daysSince(began)));
        }
        to.filter(end -> assumesFailures).ifPresent(end -> noteEnd(end, units));
        if (entry.isPresent()) {
            Timestamp entered = cells.date(row, entry.get())
                    .orElseThrow(() -> entry.get().fault(row, "give the date from which the unit was observed"));
            requireOnRecord(row, entry.get(), entered);
            if (to.isPresent() && to.get().daysSince(entered) < 0) {
                throw entry.get().fault(row, "the unit had ended by then, so correct a date, or remove the row");
            }
            unit = unit.enteredAt(Math.min(unit.lower(), Math.max(0, entered.daysSince(began))));
        }
        if (!holdsOnlyFailures) {
            return unit;
        }
        double age = asOf.orElseThrow().daysSince(began);
        return unit.cutOffAt(unit.isFailure() ? Math.max(age, unit.upper()) : age);
    }

    /**
     * Returns the warnings, once every row is read.
     *
     * @throws InputException if the last ends may be those of the records
     */
    List<Warning> finish() {
        if (assumesFailures
                && unitsAtLastEnd > 1
                && !endsWithRecords(lastEnd.orElseThrow())
                && !isAfterRecords(lastEnd.orElseThrow())) {
            Column end = ends.get(0);
            String day = lastEnd.orElseThrow().day().toString();
            throw InputException.of(
                    Text.count(unitsAtLastEnd, "unit") + " share the last end date, " + day
                            + ", and nothing says whether they failed; ",
                    hasEmptyEnds ? "empty those cells" : Message.of("add ", Message.option("as-of", day)),
                    " if they were still running, or add ",
                    end.as(Role.END),
                    " if they failed.");
        }
        return failedAtOnce == 0
                ? List.of()
                : List.of(DataWarning.SAME_DAY_FAILURES
                        .of(Text.count((double) failedAtOnce, "row")
                                + " failed on the day of starting, and so counted as failing within one day."
                                + " Leave out any unit that was dead on arrival.")
                        .at(Place.NOWHERE.atLine(firstAtOnce)));
    }

    /** With no empty end, the survivors carry the date of the records. */
    private boolean endsWithRecords(Timestamp end) {
        return assumesFailures
                && !hasEmptyEnds
                && asOf.filter(now -> now.day().equals(end.day())).isPresent();
    }

    private void noteEnd(Timestamp date, double units) {
        int order = lastEnd.map(last -> date.day().compareTo(last.day())).orElse(1);
        if (order >= 0) {
            unitsAtLastEnd = order > 0 ? units : unitsAtLastEnd + units;
            lastEnd = Optional.of(date);
        }
    }

    private Observation running(Row row, Timestamp began, boolean isSaidToHaveFailed) {
        if (isSaidToHaveFailed || holdsOnlyFailures) {
            throw ends.get(0)
                    .fault(
                            row,
                            isSaidToHaveFailed
                                    ? "the status says that the unit failed, so give the date"
                                    : Message.of(
                                            "this unit is still running, so the file does not hold only failures; leave out ",
                                            Message.option("layout")));
        }
        Timestamp now = asOf.orElseThrow(() -> InputException.of(
                "This unit has no end date, so it is still running; add the date of the records, as with ",
                Message.option("as-of", "2025-06-30"),
                "."));
        return Observation.censored(now.daysSince(began));
    }

    private boolean isAfterRecords(Timestamp date) {
        return asOf.filter(now -> now.daysSince(date) < 0).isPresent();
    }

    private void requireOnRecord(Row row, Column column, Timestamp date) {
        if (isAfterRecords(date)) {
            throw column.fault(
                    row,
                    "that is later than ",
                    Message.option("as-of", asOf.orElseThrow().toString()),
                    ", so correct one, or remove the row");
        }
    }
}
