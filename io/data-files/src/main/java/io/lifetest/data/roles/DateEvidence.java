package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Judges a column as one of the dates of a unit's life. */
record DateEvidence(Claims claims) {
    private static final Pattern START = Pattern.compile(
            "(?!.*\\b(?:end|out|last)\\b).*\\b(?:start|begin|instal|in service|service date|commission|ship|sold|sale|purchas|deliver|manufact|built|build|deploy|activat|fitted|in\\b).*");
    private static final Pattern FAILURE =
            Pattern.compile(".*\\b(?:fail|return|claim|repair|death|died|event|broke).*");
    private static final Pattern EXIT = Pattern.compile(
            ".*\\b(?:end|exit|stop|finish|remov|retir|last|suspen|censor|withdr|scrap|replac|decommission|out\\b).*");
    private static final Pattern ENTRY =
            Pattern.compile(".*\\b(?:entry|(?:observ|monitor|record|track)\\w* (?:from|since|start)).*");
    private static final Pattern MAY_BE_ENTRY =
            Pattern.compile(".*\\b(?:observ|monitor|enrol|entered|from\\b|since\\b|first\\b).*");
    private static final Pattern LAST_SEEN = Pattern.compile(".*\\b(?:seen|follow|contact|censor).*");
    private static final Pattern UNFAILED = Pattern.compile(".*\\b(?:last|suspen|censor|withdr).*");

    /** A title or a covariate can hold such a word too, so a name alone needs one of these. */
    private static final Pattern DATED =
            Pattern.compile("(?:.* )?(?:date|time|timestamp|datetime|dt|on|at)(?: .*)?|\\w+(?:date)?|in service");

    /** Returns whether a name may head the dates on which units started. */
    static boolean mayHeadStarts(Name name) {
        String plain = name.plain();
        return plain.length() < 30
                && (isNamed(Role.START, plain) || plain.equals("entry date"))
                && DATED.matcher(plain).matches();
    }

    /** Returns whether a name speaks of a last sight or a withdrawal, and not of an end of any kind. */
    static boolean isUnfailed(Name name) {
        return UNFAILED.matcher(name.plain()).matches();
    }

    /**
     * Returns whether the ages come from dates. Those yield to a column of ages, unless the user names them.
     *
     * @throws InputException if that column may be the age of a person
     */
    boolean giveAges() {
        boolean namesAges = Role.TIMES.stream()
                .anyMatch(role -> claims.column(role)
                        .filter(column -> role != Role.LOWER || !holdsDates(column, false))
                        .isPresent());
        if (Role.DATES.stream().anyMatch(claims::has) || namesAges) {
            return Role.DATES.stream().anyMatch(claims::has);
        }
        if (!isOffered(Role.START)) {
            return false;
        }
        boolean hasEnd = isOffered(Role.END) || isOffered(Role.EXIT);
        List<Column> ages = claims.free.stream()
                .filter(column -> hasEnd
                        ? Role.TIMES.stream().anyMatch(role -> role.isUsual(column.name()))
                        : TimeEvidence.mayHeadTimes(column.name()))
                .filter(column -> !holdsDates(column, true))
                .toList();
        if (hasEnd
                && ages.size() == 1
                && TimeEvidence.isCovariateName(ages.get(0).name())) {
            Column age = ages.get(0);
            throw InputException.of(
                    "The times could be " + age.quoted() + " or the days between the dates; add ",
                    age.as(Role.TIME),
                    " for the first, or ",
                    age.ignored(),
                    " for the second.");
        }
        return ages.isEmpty();
    }

    /** Takes {@link Role#START}, {@link Role#END} for a failure, or {@link Role#EXIT} for any other end. */
    Match date(Role role, Column column) {
        String plain = column.name().plain();
        if (role == Role.START && plain.equals("entry date")) {
            return Match.plainIf(holdsDates(column, false)
                    && claims.free.stream()
                            .noneMatch(other -> isNamed(role, other.name().plain()) && holdsDates(other, false)));
        }
        boolean isNamed = isNamed(role, plain);
        if (!(isNamed || role == Role.EXIT) || !holdsDates(column, isNamed && role != Role.START)) {
            return Match.NONE;
        }
        if (role != Role.EXIT || !claims.has(Role.END)) {
            return isNamed && plain.contains("fail") ? Match.USUAL_NAME : Match.plainIf(isNamed);
        }
        // A failed unit leaves on its day of failure, so other dates in its row are of something else, such as a
        // service.
        Contents exits = claims.contents(column);
        boolean agree = claims.holds(
                Role.END,
                ends -> IntStream.range(0, ends.size())
                        .allMatch(row -> Contents.isMissing(ends.code(row))
                                || Contents.isMissing(exits.code(row))
                                || (isNamed && exits.code(row).equals(ends.code(row)))));
        return isNamed && (agree || LAST_SEEN.matcher(plain).matches())
                ? Match.PLAIN
                : Match.possibleIf(isNamed || agree);
    }

    Match entry(Column column) {
        String plain = column.name().plain();
        if (ENTRY.matcher(plain).matches()) {
            return Match.PLAIN;
        }
        return Match.possibleIf(MAY_BE_ENTRY.matcher(plain).matches());
    }

    boolean holdsDates(Column column, boolean mayBeEmpty) {
        Contents cells = claims.contents(column);
        return cells.isEmpty() ? mayBeEmpty : cells.areDates(column.name());
    }

    private boolean isOffered(Role role) {
        return claims.free.stream().anyMatch(column -> date(role, column).compareTo(Match.PLAIN) >= 0);
    }

    private static boolean isNamed(Role role, String plain) {
        boolean isFailure = FAILURE.matcher(plain).matches();
        return switch (role) {
            case START ->
                !isFailure
                        && START.matcher(plain).matches()
                        && !ENTRY.matcher(plain).matches();
            case END -> isFailure;
            default -> !isFailure && EXIT.matcher(plain).matches();
        };
    }
}
