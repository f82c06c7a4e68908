package io.lifetest.data.roles;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a column as the times, as one end of an interval, or as a limit of observation. */
record TimeEvidence(Claims claims) {
    private static final int FEW_LEVELS = 10;
    private static final Set<String> DURATIONS = Name.words(
            "time times life lifetime lifetimes age duration followup runtime mileage",
            "hours hrs cycles days weeks months years minutes seconds miles km");
    private static final Set<String> QUALIFIERS = Name.words(
            "at in of on or the up no number n total test tested service run running operating elapsed observed survival",
            "follow state event end exit stop fail failed failure failures death censoring suspension");
    private static final Set<String> UNTIL = Name.words("to until till before");
    private static final Set<String> BOUNDS =
            Name.words("time times age at of bound limit endpoint end point interval inspection step segment");
    private static final Set<String> OPENING = Name.words("start begin from tstart");
    private static final Set<String> CLOSING = Name.words("end ends stop finish to until through exit tstop");
    private static final Set<String> LOWER = Name.words("lower left");
    private static final Set<String> UPPER = Name.words("upper right");
    private static final Set<String> LAST = Name.words("last previous prior");
    private static final Set<String> LOOK = Name.words("inspected inspection checked check seen readout good ok");
    private static final Set<String> ENTERING =
            Name.words("entry entered enter delayed initial t0 install installation");
    private static final Set<String> LISTS = Name.words("times suspension");
    private static final Set<String> TRUNCATION = Name.words("truncation truncated trunc");

    /** These head a covariate as often as the times. */
    private static final Set<String> COVARIATES = Name.words("age years t");

    /** Returns whether a name alone may stand for times, and so marks a row of names. */
    static boolean mayHeadTimes(Name name) {
        return Role.TIMES.stream().anyMatch(role -> role.isUsual(name))
                || isDuration(name)
                || name.says(CLOSING, BOUNDS)
                || name.says(UPPER, BOUNDS);
    }

    static boolean isCovariateName(Name name) {
        return COVARIATES.contains(name.plain());
    }

    static boolean hasDuration(Name name) {
        return name.has(DURATIONS);
    }

    static boolean isLastLook(Name name) {
        return name.has(LAST) && name.has(LOOK);
    }

    static boolean isOpening(Name name) {
        return name.says(OPENING, BOUNDS);
    }

    static boolean isClosing(Name name) {
        return name.says(CLOSING, BOUNDS) && !name.has(OPENING);
    }

    static boolean isSurvivors(Name name) {
        if (Outcome.deniesFailure(name) || name.plain().equals("tts")) {
            return true;
        }
        return Outcome.mentionsWithdrawal(name)
                ? !Outcome.mentionsFailure(name)
                : Outcome.ofName(name).filter(Outcome.SURVIVED::equals).isPresent();
    }

    Match time(Column column) {
        Name name = column.name();
        boolean hasUpperEnds =
                claims.free.stream().anyMatch(other -> other.name().says(UPPER, BOUNDS));
        if (claims.has(Role.START) || claims.has(Role.UPPER) || (claims.has(Role.LOWER) && hasUpperEnds)) {
            return Match.NONE;
        }
        if (Role.TIME.isUsual(name)) {
            return Match.byName(Role.TIME, name, claims.contents(column).areNumbers());
        }
        if (isOpening(name)
                || Stream.of(ENTERING, UPPER, LOWER, LAST).anyMatch(name::has)
                || (hasUpperEnds && !isDuration(name))
                || !claims.contents(column).areNumbers()) {
            return Match.NONE;
        }
        if (rivalsCovariate(column) || (isDuration(name) && (Outcome.mentionsFailure(name) || name.has(UNTIL)))) {
            return Match.USUAL_NAME;
        }
        boolean mayBeTimes =
                hasDuration(name) || name.unit().isPresent() || name.plain().matches("readout|inspection");
        boolean mayListFailures = AmountEvidence.mayHeadFailures(name)
                && !claims.hasNumbersBeside(
                        column,
                        other -> !isSurvivors(other)
                                && (mayHeadTimes(other)
                                        || hasDuration(other)
                                        || other.unit().isPresent()));
        boolean isPlain = isDuration(name)
                || isClosing(name)
                || (mayBeTimes && claims.choices.isReadout())
                || (mayListFailures && claims.hasNumbersBeside(column, TimeEvidence::isSurvivors));
        return isPlain
                ? Match.PLAIN
                : Match.possibleIf(mayBeTimes
                        || (mayListFailures && !claims.contents(column).areYesOrNo()));
    }

    /** Returns whether the times are under a name such as "failures", beside which the survivors may be listed too. */
    boolean listsFailures() {
        return claims.isNamed(Role.TIME, AmountEvidence::mayHeadFailures);
    }

    /** A person's age often stands beside times whose name says nothing, so any measure of many values may be those. */
    private boolean rivalsCovariate(Column column) {
        Name name = column.name();
        if (hasDuration(name) || isClosing(name) || name.words().stream().anyMatch(word -> word.endsWith("time"))) {
            return claims.hasNumbersBeside(column, TimeEvidence::isCovariateName);
        }
        Contents values = claims.contents(column);
        return claims.hasNumbersBeside(column, other -> other.plain().equals("age"))
                && !name.has(AmountEvidence.LABELS)
                && Arrays.stream(Role.values()).noneMatch(role -> role.isUsual(name))
                && values.codes().size() > FEW_LEVELS
                && !values.hasGaps()
                && !values.areRowNumbers();
    }

    /** Two lists might also be each unit's times of failing and of censoring, or a list of times and one of counts. */
    Match survivors(Column column) {
        Name name = column.name();
        if (!claims.has(Role.TIME) || claims.status().isPresent() || claims.countsFailures() || name.has(LOWER)) {
            return Match.NONE;
        }
        Contents times = claims.contents(column);
        if (!isSurvivors(name) || !times.areNumbers()) {
            return Match.possibleIf(hasDuration(name)
                    && times.areNumbers()
                    && times.hasGaps()
                    && claims.isNamed(Role.TIME, Outcome::mentionsFailure));
        }
        boolean areRagged = claims.holds(Role.TIME, Contents::hasGaps) || (hasDuration(name) && times.hasGaps());
        boolean areLists = hasDuration(name) ? name.has(LISTS) : listsFailures() && !Role.REMOVED.isUsual(name);
        boolean mayBeOneUnit = name.words().contains("censoring") && !times.hasGaps();
        return (areRagged || areLists) && !mayBeOneUnit ? Match.PLAIN : Match.possibleIf(!times.areYesOrNo());
    }

    Match upper(Column column) {
        Name name = column.name();
        if (claims.has(Role.START) || !name.says(UPPER, BOUNDS)) {
            return Match.NONE;
        }
        if (claims.has(Role.TIME)) {
            return Match.possibleIf(Role.UPPER.isUsual(name));
        }
        return Role.UPPER.isUsual(name) ? Match.byName(Role.UPPER, name, true) : Match.PLAIN;
    }

    /** Start and End bound the failure, unless a status makes the start an entry, or they lie far from 0 as days of a calendar do. */
    Match lower(Column column) {
        Name name = column.name();
        boolean isLastLook = isLastLook(name);
        if (claims.has(Role.START)
                || claims.has(Role.AT_RISK)
                || !(name.says(LOWER, BOUNDS) || isOpening(name) || isLastLook)) {
            return Match.NONE;
        }
        Contents starts = claims.contents(column);
        if (!claims.has(Role.TIME) && Role.LOWER.isUsual(name)) {
            return Match.byName(Role.LOWER, name, true);
        }
        if (!(starts.areNumbers() || starts.isEmpty())) {
            return Match.NONE;
        }
        if (!claims.has(Role.TIME)) {
            return Match.plainIf(claims.has(Role.UPPER));
        }
        if (isOpening(name) && claims.isNamed(Role.TIME, TimeEvidence::isClosing)) {
            double least = starts.hasGaps() ? 0 : starts.numbers().min().orElse(0);
            boolean areAges = claims.holds(Role.TIME, ends -> ends.numbers().anyMatch(end -> end > 2 * least));
            return areAges && claims.status().isEmpty()
                    ? Match.PLAIN
                    : Match.possibleIf(starts.numbers().anyMatch(start -> start != 0));
        }
        if (starts.isEmpty()) {
            return Match.NONE;
        }
        return isLastLook
                ? Match.PLAIN
                : Match.possibleIf(!isOpening(name) && !name.words().contains("limit") && liesBeside(starts, -1));
    }

    Match entry(Column column) {
        Name name = column.name();
        if (Role.ENTRY.isUsual(name)) {
            return Match.byName(Role.ENTRY, name, true);
        }
        boolean isNamed = name.says(ENTERING, BOUNDS)
                || isOpening(name)
                || (hasDuration(name) && (name.has(OPENING) || name.has(ENTERING)))
                || (name.has(TRUNCATION) && !name.has(UPPER));
        return Match.possibleIf(isNamed
                && !claims.has(Role.AT_RISK)
                && claims.contents(column).numbers().anyMatch(age -> age > 0)
                && liesBeside(claims.contents(column), -1));
    }

    Match cutoff(Column column) {
        Name name = column.name();
        return Role.CUTOFF.isUsual(name)
                ? Match.byName(Role.CUTOFF, name, true)
                : Match.possibleIf(name.has(TRUNCATION) && liesBeside(claims.contents(column), 1));
    }

    /** Returns whether some numbers never lie on the wrong side of the times: -1 is below them, and 1 above. */
    private boolean liesBeside(Contents ages, int side) {
        return ages.areNumbers()
                && !claims.holds(
                        claims.has(Role.UPPER) ? Role.UPPER : Role.TIME,
                        times -> IntStream.range(0, ages.size())
                                .anyMatch(row -> side * (ages.number(row) - times.number(row)) < 0));
    }

    /** Takes "operating hours" and "time to relapse", but not "oven time" or "time state". */
    private static boolean isDuration(Name name) {
        List<String> words = name.words();
        int place = IntStream.range(0, words.size())
                .filter(i -> DURATIONS.contains(words.get(i)))
                .findFirst()
                .orElse(-1);
        if (place < 0 || isSurvivors(name) || !QUALIFIERS.containsAll(words.subList(0, place))) {
            return false;
        }
        List<String> rest = words.subList(place + 1, words.size()).stream()
                .filter(word -> !DURATIONS.contains(word) && !Name.isUnitOfTime(word))
                .toList();
        return rest.isEmpty() || (rest.size() > 1 && (UNTIL.contains(rest.get(0)) || QUALIFIERS.containsAll(rest)));
    }
}
