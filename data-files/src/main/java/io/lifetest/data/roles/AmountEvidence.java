package io.lifetest.data.roles;

import io.lifetest.api.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges a column as a number of units: those of its row, those withdrawn, those on test, or a weight. */
record AmountEvidence(Claims claims) {
    private static final Set<String> COUNTS =
            Name.words("count counts quantity qty freq frequency frequencies pieces pcs");
    private static final Set<String> NUMBERS = Name.words("number num no nr n");
    private static final Set<String> THINGS = Name.words(
            "units items parts samples specimens devices components cases observations obs subjects patients");
    private static final Set<String> FILLERS = Name.words("of in the this per state group row unit item");
    private static final Set<String> ON_TEST =
            Name.words("risk atrisk tested test entered entering started inspected size");
    private static final Set<String> WEIGHTS = Name.words("weight weights wt wts wgt w");
    private static final Set<String> OF_CASES = Name.words("case sample sampling survey frequency freq row ipw");
    private static final Set<String> MEASURES = Name.words("hz khz mhz rpm cpm kg g mg lb lbs oz t kn");

    /** What else is numbered, and so names a label or a covariate. */
    static final Set<String> LABELS = Name.words(
            "id serial lot batch group site line rig shift supplier vendor design type variant level grade stage arm",
            "sex gender male female treated treatment trt rx");

    static boolean mayHeadUnitsOnTest(Name name) {
        return (name.has(ON_TEST) || isCountName(name)) && !mayHeadFailures(name) && !TimeEvidence.isSurvivors(name);
    }

    /** Life tables call them d. */
    static boolean mayHeadFailures(Name name) {
        return name.plain().equals("d")
                || (Outcome.mentionsFailure(name) && Outcome.ofName(name).isPresent());
    }

    Match atRisk(Column column) {
        return Match.plainIf(claims.choices.isReadout()
                && mayHeadUnitsOnTest(column.name())
                && claims.contents(column).areWhole());
    }

    Match count(Column column) {
        Name name = column.name();
        if (name.has(MEASURES) || name.note().stream().anyMatch(MEASURES::contains)) {
            return Match.NONE;
        }
        if (Role.COUNT.isUsual(name)) {
            return Match.byName(Role.COUNT, name, claims.contents(column).areNumbers());
        }
        Contents counts = claims.contents(column);
        if (TimeEvidence.hasDuration(name) || Outcome.mentionsWithdrawal(name) || !counts.areWhole()) {
            return Match.NONE;
        }
        if (mayHeadFailures(name)) {
            return failures(column, counts);
        }
        if (counts.areNumbers(count -> count == 1) || claims.choices.isReadout()) {
            return Match.NONE;
        }
        boolean isNumberOf = name.words().size() > 1
                && NUMBERS.contains(name.words().get(0))
                && (name.has(THINGS) || name.has(FILLERS));
        if (name.words().stream()
                        .allMatch(word -> List.of(COUNTS, NUMBERS, THINGS, FILLERS).stream()
                                .anyMatch(known -> known.contains(word)))
                && (name.has(COUNTS) || isNumberOf)) {
            return Match.PLAIN;
        }
        boolean isNamed = isCountName(name) || name.plain().equals("at risk") || misspells(name, Role.COUNT);
        return Match.possibleIf(!(counts.areRowNumbers() && !name.plain().equals("n"))
                && (isNamed || (!name.has(LABELS) && !name.has(NUMBERS) && lookLikeCounts(counts))));
    }

    /** Numbers failed are plain beside numbers withdrawn. Beside {@code removed}, one of two codes is still a status. */
    private Match failures(Column column, Contents counts) {
        if (claims.choices.isReadout() || claims.has(Role.AT_RISK)) {
            return Match.USUAL_NAME;
        }
        boolean areCodes = counts.areYesOrNo() || claims.choices.hasCodes();
        if (claims.status().isPresent() || claims.free.stream().anyMatch(other -> Role.STATUS.isTitle(other.name()))) {
            return Match.possibleIf(!areCodes && isCountName(column.name()));
        }
        boolean areTallies = !areCodes && !counts.areNumbers(code -> code == 1 || code == 2);
        boolean isBesideWithdrawals = claims.hasNumbersBeside(
                column,
                other -> Role.REMOVED.isUsual(other)
                        ? areTallies
                        : Outcome.mentionsWithdrawal(other) && !TimeEvidence.hasDuration(other));
        return isBesideWithdrawals ? Match.USUAL_NAME : Match.possibleIf(!areCodes);
    }

    Match weight(Column column) {
        Name name = column.name();
        if (Role.WEIGHT.isUsual(name)) {
            return Match.byName(Role.WEIGHT, name, true);
        }
        return Match.possibleIf(name.says(WEIGHTS, OF_CASES)
                && name.note().stream().noneMatch(MEASURES::contains)
                && claims.contents(column).areNumbers()
                && !claims.contents(column).areNumbers(weight -> weight == 1));
    }

    /** A survivors' column of 0 and 1 is a status, unless the row's count is of failures. */
    Match removed(Column column) {
        Name name = column.name();
        boolean isNamed = TimeEvidence.isSurvivors(name) && !TimeEvidence.hasDuration(name);
        if (!isNamed && !Role.REMOVED.isUsual(name) && !misspells(name, Role.REMOVED)) {
            return Match.NONE;
        }
        Contents amounts = claims.contents(column);
        if (new TimeEvidence(claims).listsFailures() && Outcome.mentionsWithdrawal(name)) {
            return Match.possibleIf(Role.REMOVED.isUsual(name));
        }
        if (Role.REMOVED.isUsual(name)) {
            // R is also the stress ratio of a fatigue test, and yes under withdrawn is a status.
            boolean isOtherwise = name.plain().equals("r")
                    ? !amounts.areWhole() && amounts.areNumbers(ratio -> ratio <= 1)
                    : !amounts.areNumbers() && amounts.areStatuses();
            return isOtherwise ? Match.NONE : Match.byName(Role.REMOVED, name, amounts.areNumbers());
        }
        if (!amounts.areWhole()) {
            return Match.NONE;
        }
        if (claims.countsFailures()) {
            return Outcome.mentionsWithdrawal(name) ? Match.PLAIN : Match.possibleIf(!claims.has(Role.AT_RISK));
        }
        return Match.possibleIf(
                isNamed ? !amounts.areYesOrNo() : amounts.numbers().anyMatch(units -> units > 0));
    }

    /** "Number of pumps" counts them, and "pump number" names one. */
    private static boolean isCountName(Name name) {
        return name.has(COUNTS)
                || name.has(THINGS)
                || (!name.words().isEmpty() && NUMBERS.contains(name.words().get(0)));
    }

    /** Takes a slip of one letter or two swapped, but no longer word, such as county. */
    private static boolean misspells(Name name, Role role) {
        String typed = name.plain();
        return typed.length() >= role.title().length() - 1
                && typed.length() <= role.title().length()
                && typed.chars().allMatch(letter -> role.title().indexOf(letter) >= 0)
                && Text.nearest(typed, List.of(role.title())).isPresent();
    }

    /** Grouped data have a row for each of some adjoining intervals, or mostly single units and a crowd at the end. */
    private boolean lookLikeCounts(Contents counts) {
        Contents ends = claims.column(Role.UPPER)
                .or(() -> claims.column(Role.TIME))
                .map(claims::contents)
                .orElse(counts);
        int rows = counts.size();
        boolean adjoin = rows > 2
                && claims.holds(
                        Role.LOWER,
                        starts -> IntStream.range(1, rows).allMatch(row -> starts.number(row) == ends.number(row - 1)));
        double last = ends.numbers().max().orElse(0);
        return (adjoin && counts.codes().size() > 1)
                || (counts.areNumbers(count -> count >= 1)
                        && 2 * counts.numbers().filter(count -> count == 1).count() >= rows
                        && IntStream.range(0, rows)
                                .anyMatch(row -> !(ends.number(row) < last)
                                        && counts.number(row) > counts.codes().size()));
    }
}
