package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Decimal;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one table's column of causes. Where nothing else says which units failed, that column does. */
public final class CauseReader {
    private static final Set<String> UNKNOWN =
            Set.of(CauseSet.UNKNOWN, "masked", "?", "unk", "undetermined", "not determined");
    private static final Set<String> NO_CAUSE = Name.words("0 none censored");
    private static final Pattern OTHER_BAR = Pattern.compile("\\s*[/;,+]\\s*|\\s+or\\s+");

    private final Column column;
    private final Claims claims;
    private final DecimalSign sign;
    private final Optional<Spellings> spellings;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** What each code says where nothing else gives the outcome, so that each is judged once. */
    private final Map<String, Boolean> meansSurvivor = new HashMap<>();

    /** Whether the user has confirmed that this column tells the survivors, if there are any. */
    private final boolean isStatus;

    CauseReader(Column column, Roles roles, DecimalSign sign, Table table) {
        this.column = column;
        this.claims = roles.claims;
        this.sign = sign;
        this.isStatus = roles.isAssigned(column);
        this.spellings = Optional.of(new Spellings(column)).filter(any -> !table.isFactor(column.heading()));
    }

    /** Returns whether a code names no cause but a survivor, were it not one of a run of letters. */
    static boolean namesNoFailure(String code) {
        return NO_CAUSE.contains(code) || (!code.equals("p") && Outcome.SURVIVED.isSaidBy(code));
    }

    /** Returns the causes that were seen, in order: codes by their value, and then words. */
    public List<String> names() {
        return numbers.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(
                                name -> Decimal.parse(name).orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Returns rows that this reader has read, with their causes numbered as {@link #names} has them. */
    public Sample inOrderOfNames(Sample sample) {
        List<String> names = names();
        int[] places = numbers.keySet().stream()
                .mapToInt(name -> names.indexOf(name) + 1)
                .toArray();
        return names.equals(List.copyOf(numbers.keySet()))
                ? sample
                : sample.map(row -> {
                    int[] causes = row.suspects().numbers();
                    Arrays.setAll(causes, i -> places[causes[i] - 1]);
                    return row.causedByOneOf(CauseSet.of(causes));
                });
    }

    /**
     * Adds a row's cause to what its other cells say.
     *
     * @param isOutcomeStated whether those say if the unit failed; if not, it comes as a failure
     */
    Observation read(Row row, Observation unit, boolean isOutcomeStated) {
        Cell cell = column.cell(row);
        if (cell instanceof Cell.Unreadable
                || cell instanceof Cell.Aggregate
                || cell instanceof Cell.Date
                || ConditionReader.isError(cell)) {
            throw column.fault(row, "write the cause as a word or a whole number");
        }
        String code = Outcome.code(cell);
        if (UNKNOWN.contains(code)) {
            return unit;
        }
        boolean namesNone = cell instanceof Cell.Missing || NO_CAUSE.contains(code);
        if (!unit.isFailure()) {
            if (!namesNone && !isSurvivor(row, code, true)) {
                throw column.fault(
                        row, "the unit is still running, so it has no cause; empty the cell, or record a failure");
            }
            return unit;
        }
        if (!isOutcomeStated && isSurvivor(row, code, false)) {
            return unit.asWithdrawn();
        }
        if (namesNone
                || (code.length() > 1 && isOutcomeStated && spellings.isPresent() && isSurvivor(row, code, true))) {
            throw column.fault(
                    row,
                    "a failure needs its cause, or " + CauseSet.UNKNOWN + " if that was not found",
                    isOutcomeStated
                            ? ""
                            : Message.of("; if such a unit is still running, add ", Advice.censoring(List.of(code))));
        }
        return unit.causedByOneOf(suspects(row, cell));
    }

    /**
     * Checks the causes together, once every row is read.
     *
     * @throws InputException if one is made of the names of others
     */
    void finish() {
        for (String name : spellings.isPresent() ? numbers.keySet() : Set.<String>of()) {
            List<String> parts = List.of(OTHER_BAR.split(name, -1));
            if (parts.size() > 1 && numbers.keySet().containsAll(parts)) {
                throw new InputException(
                        "The cause " + Text.quote(name) + " is made of others; write " + String.join("|", parts)
                                + " if it was one of them, or rename it if it is a cause of its own.");
            }
        }
    }

    /** The letters C and S are survivors, unless they continue a run of lettered causes. */
    private boolean isSurvivor(Row row, String code, boolean isOutcomeStated) {
        Boolean known = meansSurvivor.get(code);
        if (known != null) {
            return known;
        }
        Contents codes = claims.contents(column);
        boolean continuesLetters = code.matches("[cs]")
                && codes.codes().stream()
                        .flatMap(each -> Arrays.stream(each.split("\\|", -1)))
                        .anyMatch(String.valueOf((char) (code.charAt(0) - 1))::equals);
        boolean isSurvivor =
                claims.choices.censoredCodes().contains(code) || (namesNoFailure(code) && !continuesLetters);
        if (!isSurvivor
                && !isOutcomeStated
                && !isStatus
                && !Contents.isMissing(code)
                && (Outcome.mentionsSurvival(code)
                        || (!claims.statesOutcomes() && new StatusEvidence(claims).endsTheTest(codes, code)))) {
            throw column.fault(
                    row,
                    "add ",
                    Advice.censoring(List.of(code)),
                    " if such a unit is still running, or ",
                    column.as(Role.STATUS),
                    " if that is a cause of failure");
        }
        meansSurvivor.put(code, isSurvivor);
        return isSurvivor;
    }

    private CauseSet suspects(Row row, Cell cell) {
        if (cell.isNumber()) {
            double value = cell instanceof Cell.Bound ? Double.NaN : column.number(row, sign);
            return CauseSet.of(number(row, Double.isFinite(value) ? Text.number(value) : cell.text()));
        }
        CauseSet suspects = CauseSet.NONE;
        for (String part : cell.text().split("\\|", -1)) {
            String name = part.strip();
            if (name.isEmpty() || UNKNOWN.contains(name.toLowerCase(Locale.ROOT)) || NO_CAUSE.contains(name)) {
                throw column.fault(
                        row, "write a masked cause as its suspects, such as seal|bearing, or as " + CauseSet.UNKNOWN);
            }
            suspects = suspects.plus(CauseSet.of(
                    number(row, spellings.map(known -> known.require(row, name)).orElse(name))));
        }
        return suspects;
    }

    private int number(Row row, String name) {
        if (numbers.size() == CauseSet.MOST && !numbers.containsKey(name)) {
            throw column.fault(
                    row,
                    "that makes over " + CauseSet.MOST + " causes, so merge some, or check that this is their column");
        }
        return numbers.computeIfAbsent(name, first -> numbers.size() + 1);
    }
}
