package io.lifetest.data.roles;

import io.lifetest.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a column as a number of units: those of its row, those withdrawn, those on test, or a weight. */
record AmountEvidence(Claims claims) {
    private static final int CROWD = 5;
    private static final Set<String> COUNTS = Name.words("count counts quantity qty freq frequencies pieces pcs");
    private static final Set<String> NUMBERS = Name.words("number num no nr n");
    private static final Set<String> THINGS = Name.words(
            "units items parts samples specimens devices components cases observations obs subjects patients");
    private static final Set<String> FILLERS = Name.words("of in the this per state group row unit item");
    private static final Set<String> ON_TEST =
            Name.words("risk atrisk tested test entered entering started inspected population");
    private static final Set<String> FILLERS_ON_TEST = Name.words("at on in under units number of n no qty");
    private static final Set<String> WEIGHTS = Name.words("weight weights wt wts wgt w");
    private static final Set<String> OF_CASES = Name.words("case sample sampling survey frequency freq row ipw");
    private static final Set<String> MEASURES = Name.words(
            "hz khz mhz rpm cpm kg g mg lb lbs oz t kn volts amps watts ohms degrees grams pounds newtons cycle prior previous");

    /** What else is numbered, and so names a label or a covariate. */
    static final Set<String> LABELS = Name.words(
            "id serial lot batch group site line rig shift supplier vendor design type variant level grade stage arm",
            "sex gender male female treated treatment trt rx");

    static boolean mayHeadUnitsOnTest(Name name) {
        return (isOnTest(name) || isCountName(name)) && !mayHeadFailures(name) && !TimeEvidence.isSurvivors(name);
    }

    /** Life tables call them d. */
    static boolean mayHeadFailures(Name name) {
        return name.plain().equals("d")
                || (Outcome.mentionsFailure(name)
                        && Outcome.ofName(name).isPresent()
                        && !name.words().contains("code"));
    }

    Match atRisk(Column column) {
        if (!mayHeadUnitsOnTest(column.name()) || !claims.contents(column).areWhole()) {
            return Match.NONE;
        }
        return claims.choices.isReadout()
                ? Match.PLAIN
                : Match.possibleIf(claims.countsFailures()
                        && !claims.has(Role.REMOVED)
                        && claims.has(Role.TIME)
                        && !claims.contents(column).areRowNumbers());
    }

    Match count(Column column) {
        Name name = column.name();
        if (name.has(MEASURES) || name.note().stream().anyMatch(MEASURES::contains)) {
            return Match.NONE;
        }
        Contents counts = claims.contents(column);
        if (Role.COUNT.isUsual(name)) {
            return fallsAsReadoutsDo(counts) ? Match.POSSIBLE : Match.byName(Role.COUNT, name, counts.areNumbers());
        }
        if (TimeEvidence.hasDuration(name) || TimeEvidence.isSurvivors(name) || !counts.areWhole()) {
            return Match.NONE;
        }
        if (mayHeadFailures(name) && !(name.has(NUMBERS) && !isCountName(name) && counts.areRowNumbers())) {
            return failures(column, counts);
        }
        if (counts.areNumbers(count -> count == 1) || claims.choices.isReadout()) {
            return Match.NONE;
        }
        boolean isNumberOf = name.words().size() > 1
                && NUMBERS.contains(name.words().get(0))
                && (name.has(THINGS) || name.has(FILLERS));
        boolean saysOnlyThat = name.words().stream()
                .allMatch(word -> Stream.of(COUNTS, NUMBERS, THINGS, FILLERS).anyMatch(known -> known.contains(word)));
        if (saysOnlyThat && (name.has(COUNTS) || isNumberOf)) {
            return fallsAsReadoutsDo(counts) ? Match.POSSIBLE : Match.PLAIN;
        }
        if (counts.areRowNumbers() && !name.plain().equals("n")) {
            return Match.NONE;
        }
        return Match.possibleIf((isCountName(name) && !name.words().contains("per"))
                || misspells(name, Role.COUNT)
                || (!name.has(LABELS) && !name.has(NUMBERS) && (lookLikeCounts(counts) || mayTabulate(column))));
    }

    /** Returns whether some counts fall by at least the numbers in a column of failures, as the units on test do. */
    private boolean fallsAsReadoutsDo(Contents units) {
        return units.size() > 2
                && claims.holds(Role.TIME, Contents::areRising)
                && Stream.concat(claims.free.stream(), claims.status().stream())
                        .filter(other -> mayHeadFailures(other.name()))
                        .map(claims::contents)
                        .anyMatch(failed -> IntStream.range(1, units.size())
                                .allMatch(row -> units.number(row) <= units.number(row - 1) - failed.number(row - 1)
                                        && units.number(row) > 1));
    }

    /** Where the times rise and nothing tells the survivors, the table may count things such as claims at each. */
    private boolean mayTabulate(Column column) {
        Name name = column.name();
        boolean isBesideLetter = name.plain().equals("f")
                && claims.hasNumbersBeside(column, other -> other.plain().matches("[sc]"));
        boolean isPlural = name.words().size() == 1 && name.plain().matches(".{3,}[^su]s");
        return claims.holds(Role.TIME, Contents::areRising)
                && !claims.contents(column).areYesOrNo()
                && (claims.statesOutcomes()
                        ? isOnTest(name) && claims.isNamed(Role.STATUS, AmountEvidence::mayHeadFailures)
                        : isOnTest(name) || isPlural || isBesideLetter);
    }

    private static boolean isOnTest(Name name) {
        return (name.says(ON_TEST, FILLERS_ON_TEST) && !name.plain().matches("test|risk"))
                || name.plain().equals("sample size");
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
        boolean isNamed = (TimeEvidence.isSurvivors(name) && !TimeEvidence.hasDuration(name))
                || (name.plain().matches("[sc]") && claims.countsFailures());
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

    /** Grouped data have a row for each of some adjoining intervals, or a few units at each failure and a crowd of survivors. */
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
        if (adjoin || !counts.areNumbers(count -> count >= 1)) {
            return adjoin && counts.codes().size() > 1;
        }
        double last = ends.numbers().max().orElse(0);
        IntPredicate maySurvive =
                row -> claims.status().isPresent() ? !claims.seemsFailed(row) : !(ends.number(row) < last);
        double crowd = IntStream.range(0, rows)
                .filter(maySurvive)
                .mapToDouble(counts::number)
                .max()
                .orElse(0);
        double[] failing = IntStream.range(0, rows)
                .filter(maySurvive.negate())
                .mapToDouble(counts::number)
                .toArray();
        double most = Arrays.stream(failing).max().orElse(crowd);
        return most == 1
                ? crowd > counts.codes().size()
                : crowd >= CROWD * most && Arrays.stream(failing).anyMatch(count -> count < CROWD);
    }
}
