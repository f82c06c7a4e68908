package io.lifetest.data.roles;

import io.lifetest.api.Message;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the columns that matter but that no role can take as they stand, and says how to write them. */
record Rewrites(Claims claims) {
    static final String LEFT_CENSORED = "write a failure that came before its time as <24 among the times";

    private static final Set<String> CUMULATIVE = Name.words("cum cumul cumulative");

    static boolean isCumulative(Name name) {
        return name.has(CUMULATIVE) && Outcome.mentionsFailure(name);
    }

    Optional<Message> of(Column column) {
        Name name = column.name();
        Contents cells = claims.contents(column);
        if (Outcome.isLeftCensoring(String.join(" ", name.words()))
                && name.words().size() > 1
                && !cells.isEmpty()
                && !cells.all(Outcome.NO::contains)) {
            return Optional.of(Message.of(LEFT_CENSORED));
        }
        if (!claims.statesOutcomes() && isCumulative(name) && !cells.areRowNumbers()) {
            return Optional.of(Message.of("give each row's own failures in a column failed"));
        }
        if (!claims.statesOutcomes()
                && Outcome.mentionsFailure(name)
                && cells.all(code -> code.matches("\\d+ ?/ ?\\d+"))) {
            return Optional.of(Message.of("split it into the columns failed and units of a readout table"));
        }
        if (holdsRemainders(column)) {
            return Optional.of(Message.of(
                    "if it counts the units that remain, give those withdrawn at each time in a column removed,"
                            + " the last row's survivors too"));
        }
        if (claims.isNamed(Role.TIME, times -> repeats(name, times)) && cells.areNumbers()) {
            return Optional.of(Message.of(
                    "put further times under the first, or name an interval with ",
                    Message.option("column", "lower=NAME", "upper=NAME"),
                    ", or a late entry with ",
                    Message.option("column", "entry=NAME", "time=NAME")));
        }
        if (name.words().stream().anyMatch(word -> word.matches("units?|uom"))
                && !cells.areNumbers()
                && cells.all(Name::isUnitOfTime)
                && cells.codes().stream()
                                .flatMap(code -> Name.of("in " + code).unit().stream())
                                .distinct()
                                .count()
                        > 1) {
            return Optional.of(Message.of("give all the times in one unit"));
        }
        return Optional.empty();
    }

    /** Beside the numbers that failed, such a column falls by at least those. */
    private boolean holdsRemainders(Column column) {
        Name name = column.name();
        Contents left = claims.contents(column);
        return !claims.has(Role.AT_RISK)
                && !claims.has(Role.REMOVED)
                && (name.words().contains("remaining")
                        || (TimeEvidence.isSurvivors(name) && !Outcome.mentionsWithdrawal(name)))
                && left.size() > 1
                && claims.countsFailures()
                && claims.holds(
                        Role.COUNT,
                        failed -> IntStream.range(1, left.size())
                                .allMatch(row -> left.number(row) <= left.number(row - 1) - failed.number(row)));
    }

    /** R's Surv has time2, and pandas calls a second column of one name Time.1. */
    private static boolean repeats(Name name, Name times) {
        String own = String.join("", name.words());
        return own.startsWith(String.join("", times.words()))
                && own.substring(String.join("", times.words()).length()).matches("\\d");
    }
}
