package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.data.dates.WrittenDate;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps totals, means and the like out of a table's units. A label alone does not decide, since a unit may be called
 * Max: the row must also hold that statistic of the times above it, or no time at all.
 */
public final class SummaryRows implements Consumer<Row> {
    private static final int MOST_LINES_NAMED = 10;
    private static final int MOST_STATISTICS = 5;

    private final Roles roles;
    private final DecimalSign sign;
    private final Consumer<Row> units;
    private final List<Column> times;
    private final List<Column> numbers;
    private final List<Column> others;

    /** The columns with a role beside the times, which a total either sums too or leaves empty. */
    private final List<Column> summed;

    private final double[] sums;
    private final RunningSummary all = new RunningSummary();
    private final Map<String, Namesake> namesakes = new HashMap<>();
    private final List<Long> skippedLines = new ArrayList<>();
    private RunningSummary section = new RunningSummary();
    private boolean followsSummary;
    private long skipped;

    /** Where the rows since the last summary start; 0 if there has been none. */
    private long sectionLine;

    /** The columns of names and statuses that every unit so far has filled. */
    private final List<Column> alwaysFilled;

    /** A row with no label whose time is the sum or mean of those above. It is a unit if others follow. */
    private Optional<Row> held = Optional.empty();

    private record Labelled(Column column, String text, SummaryLabel label) {}

    /** The first unit whose name is a summary's label, and whether others share the name. */
    private record Namesake(Labelled name, long line, boolean isShared) {}

    /** Takes what reads the rows that are units. */
    public SummaryRows(Roles roles, DecimalSign sign, Consumer<Row> units) {
        this.roles = roles;
        this.sign = sign;
        this.units = units;
        this.times = roles.columns(roles.isDated() ? List.of(Role.START) : Role.TIMES);
        this.numbers = roles.columns(Role.NUMBERS);
        List<Column> statuses = roles.columns(List.of(Role.STATUS, Role.CENSORED));
        this.summed = Stream.concat(numbers.stream(), statuses.stream())
                .filter(column -> column != times.get(0))
                .toList();
        this.sums = new double[summed.size()];
        this.others = roles.columns().stream()
                .filter(column -> !statuses.contains(column) || column.place() == 0)
                .toList();
        this.alwaysFilled = new ArrayList<>(roles.columns().stream()
                .filter(column -> statuses.contains(column) || (column.place() == 0 && !times.contains(column)))
                .toList());
    }

    @Override
    public void accept(Row row) {
        if (roles.isDated()) {
            // No statistic of dates is a date that a spreadsheet would put under them.
            boolean isUnit = label(row).isEmpty()
                    || WrittenDate.ofTextOrSerial(row.text(times.get(0).place()))
                            .isPresent();
            if (isUnit) {
                units.accept(row);
            } else {
                skip(row);
            }
            return;
        }
        Optional<Labelled> labelled = label(row);
        if (held.isPresent()) {
            settleHeld(held.get(), isBare(row) || labelled.isPresent());
        }
        double time = time(row);
        if (isAggregate(row, time)
                || (labelled.isPresent() ? isSummary(row, labelled.get(), time) : continuesSummary(row, time))) {
            if (labelled.filter(name -> name.label().statistic() != SummaryLabel.Statistic.SUM)
                            .isPresent()
                    && !section.gives(SummaryLabel.Statistic.MEAN, time)) {
                requireSectionOfUnits();
            }
            skip(row);
            return;
        }
        if (followsSummary) {
            sectionLine = row.line();
            section = new RunningSummary();
            followsSummary = false;
        }
        if (labelled.isPresent()) {
            namesakes.merge(
                    labelled.get().text(),
                    new Namesake(labelled.get(), row.line(), false),
                    (first, next) -> new Namesake(first.name(), first.line(), true));
        }
        if (all.count() > 1 && time > 0 && (all.hasExactSum(time) || (all.hasExactMean(time) && isBare(row)))) {
            held = Optional.of(row);
        } else {
            pass(row, time);
        }
    }

    /**
     * Settles the rows whose place in the table had to be known.
     *
     * @throws InputException for one that could be a unit or a summary
     */
    public void finish() {
        if (held.isPresent() && !isBare(held.get()) && all.count() > 2 && sumsTheOthers(held.get())) {
            throw new InputException(
                            "The last time is the sum of all the others; remove the row if it is a total, or move it up if it is a unit.")
                    .atLine(held.get().line());
        }
        held.ifPresent(row -> settleHeld(row, true));
        requireSectionOfUnits();
        namesakes.values().stream().filter(namesake -> !namesake.isShared()).forEach(this::settle);
    }

    public List<Warning> warnings() {
        String lines = skippedLines.stream().map(String::valueOf).collect(Collectors.joining(", "));
        String start = skipped == 1
                ? "Line " + lines + " sums up other rows, and was"
                : "Lines " + lines + (skipped > MOST_LINES_NAMED ? " and more" : "") + " sum up other rows, and were";
        return skipped == 0
                ? List.of()
                : List.of(DataWarning.SUMMARY_ROWS
                        .of(start + " left out.")
                        .at(Place.NOWHERE.atLine(skippedLines.get(0))));
    }

    /** A few rows after a summary are likelier to be further statistics, such as a range, than units. */
    private void requireSectionOfUnits() {
        if (sectionLine > 0 && !followsSummary && section.count() > 0 && section.count() <= MOST_STATISTICS) {
            throw new InputException(
                            "This row follows a summary, and may be one too; remove it, or if it is a unit remove the summary.")
                    .atLine(sectionLine);
        }
    }

    private boolean sumsTheOthers(Row row) {
        return times.size() == 1
                && IntStream.range(0, sums.length)
                        .allMatch(i -> summed.get(i).cell(row) instanceof Cell.Missing
                                || RunningSummary.rounds(
                                        sums[i],
                                        sign.likelyValueOf(summed.get(i).cell(row))));
    }

    private boolean isAggregate(Row row, double time) {
        for (Column column : Double.isNaN(time) ? numbers : times) {
            if (column.cell(row) instanceof Cell.Aggregate) {
                return true;
            }
        }
        return false;
    }

    /** A label alone on its row may have its number on the next, and so is left to be refused. */
    private boolean isSummary(Row row, Labelled labelled, double time) {
        SummaryLabel label = labelled.label();
        if (namesakes.containsKey(labelled.text()) || !row.hasNumber()) {
            return false;
        }
        if (Double.isNaN(time)) {
            return label.isLikely() || followsSummary || times.contains(labelled.column());
        }
        return all.gives(label.statistic(), time)
                || section.gives(label.statistic(), time)
                || (followsSummary && label.isLikely());
    }

    private boolean continuesSummary(Row row, double time) {
        return followsSummary
                && isBare(row)
                && Arrays.stream(SummaryLabel.Statistic.values()).anyMatch(statistic -> all.gives(statistic, time));
    }

    private Optional<Labelled> label(Row row) {
        for (Column column : others) {
            String text = row.text(column.place());
            Optional<SummaryLabel> label = SummaryLabel.of(text);
            if (label.isPresent()
                    && (label.get().isLikely()
                            || followsSummary
                            || column.place() <= times.get(0).place())) {
                return Optional.of(new Labelled(column, text, label.get()));
            }
        }
        return Optional.empty();
    }

    /** Gives NaN for a bad cell, which is for the reader of units to refuse. */
    private double time(Row row) {
        Cell first = times.get(0).cell(row);
        try {
            return first instanceof Cell.Missing
                            && times.get(times.size() - 1).cell(row).isNumber()
                    ? 0
                    : sign.valueOf(first);
        } catch (InputException unclear) {
            return 0;
        }
    }

    private void skip(Row row) {
        if (++skipped <= MOST_LINES_NAMED) {
            skippedLines.add(row.line());
        }
        followsSummary = true;
    }

    private void pass(Row row, double time) {
        all.add(time);
        section.add(time);
        for (int i = 0; i < sums.length; i++) {
            double value = sign.likelyValueOf(summed.get(i).cell(row));
            sums[i] += Double.isNaN(value) ? 0 : value;
        }
        alwaysFilled.removeIf(column -> row.text(column.place()).isEmpty());
        units.accept(row);
    }

    private void settleHeld(Row row, boolean endsTheUnits) {
        held = Optional.empty();
        if (endsTheUnits && isBare(row)) {
            skip(row);
            return;
        }
        try {
            pass(row, time(row));
        } catch (InputException fault) {
            throw fault.atLine(row.line());
        }
    }

    /** A summary with no label shows by lacking the name or status that every unit has. */
    private boolean isBare(Row row) {
        return alwaysFilled.stream().anyMatch(column -> column.cell(row) instanceof Cell.Missing);
    }

    private void settle(Namesake namesake) {
        Labelled name = namesake.name();
        if (name.label().isLikely() && roles.isUnclaimed(name.column())) {
            throw InputException.of(
                            "The row labelled " + Text.quote(name.text())
                                    + " looks like a summary, but does not follow from the rows above it; remove it, or if it is a unit ",
                            name.column().heading().isEmpty()
                                    ? "rename it"
                                    : Message.of("add ", name.column().ignored()),
                            ".")
                    .atLine(namesake.line());
        }
    }
}
