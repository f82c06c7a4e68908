package io.lifetest.data.roles;

import io.lifetest.api.Message;
import java.util.List;
import java.util.stream.Stream;

/** The options that would give a doubtful column a role, each with when it is the right one. */
record Advice(Claims claims, Column column) {
    private static final int MOST_CODES = 10;

    Message on(Role role) {
        return switch (role) {
            case STATUS, CENSORED -> onStatus();
            case COUNT -> onCount();
            case AT_RISK -> as(role, "that many units entered the period in which the failures came");
            case WEIGHT -> as(role, "each row counts for that many units");
            case REMOVED, SURVIVORS ->
                Message.of(
                        claims.contents(column).areWhole()
                                ? as(Role.REMOVED, "that many units were withdrawn at the row's time, ")
                                : "",
                        as(Role.SURVIVORS, "it lists the times of further units that did not fail"),
                        column.name().words().contains("censoring")
                                ? " (where a row is one unit, first empty the time that it did not reach)"
                                : "");
            case LOWER, ENTRY ->
                claims.has(Role.START)
                                || claims.has(Role.LOWER)
                                || (role == Role.ENTRY && !TimeEvidence.isOpening(column.name()))
                        ? as(Role.ENTRY, "the units came under observation then")
                        : Message.of(
                                as(Role.LOWER, "the failures came between it and the time, "),
                                as(Role.ENTRY, "it is the age at which observation began"));
            case UPPER -> as(role, "the failures came by then, with no column of exact times");
            case CUTOFF -> as(role, "later failures would not be on record");
            case EXIT ->
                Message.of(
                        TimeEvidence.isLastLook(column.name())
                                ? as(Role.LOWER, "the failures came between it and their dates, ")
                                : "",
                        as(role, "the survivors were last seen then"));
            default -> as(role, "it holds the times");
        };
    }

    /** Names the option that makes some codes those of survivors. */
    static Message censoring(List<String> codes) {
        return Message.option("censored-code", codes.stream().limit(MOST_CODES).toArray(String[]::new));
    }

    private Message as(Role role, String condition) {
        return Message.of(column.as(role), " if ", condition);
    }

    private Message onStatus() {
        Contents codes = claims.contents(column);
        if (codes.areYesOrNo() && !codes.hasGaps()) {
            String yes = codes.codes().stream()
                    .filter(Outcome.YES::contains)
                    .findFirst()
                    .orElse("1");
            return Message.of(
                    as(Role.STATUS, yes + " is a failure, "),
                    as(Role.CENSORED, yes + " is a survivor"),
                    Outcome.mentionsFailure(column.name())
                            ? Message.of(", ", as(Role.COUNT, "it is the number that failed"))
                            : "");
        }
        if (codes.all(code -> Outcome.ofCode(code).isPresent()) && !codes.hasGaps()) {
            return as(Role.STATUS, "it says which units failed");
        }
        List<String> named = codes.codes().stream()
                .filter(code -> !Outcome.isLeftCensoring(code))
                .toList();
        List<String> survivors = named.stream().anyMatch(Outcome.FAILED::isSaidBy)
                ? named.stream().filter(code -> !Outcome.FAILED.isSaidBy(code)).toList()
                : new StatusEvidence(claims).survivorCodes(column);
        Stream<List<String>> choices = survivors.isEmpty() || (codes.areNumbers() && !survivors.equals(List.of("0")))
                ? named.stream().limit(MOST_CODES).map(List::of)
                : Stream.of(survivors);
        return Message.join(
                ", ",
                choices.map(each -> Message.of(
                                Message.together(
                                        column.as(Role.STATUS),
                                        censoring(each),
                                        named.contains("") && !each.contains("")
                                                ? Message.option("failure-code", "")
                                                : Message.of()),
                                " if only those rows are survivors"))
                        .toList());
    }

    private Message onCount() {
        boolean isFailures = Outcome.mentionsFailure(column.name());
        boolean mayBeReadout = !claims.has(Role.START)
                && (isFailures
                        ? claims.hasNumbersBeside(column, AmountEvidence::mayHeadUnitsOnTest)
                        : AmountEvidence.mayHeadUnitsOnTest(column.name())
                                && (claims.isNamed(Role.STATUS, Outcome::mentionsFailure)
                                        || (claims.status().isEmpty()
                                                && claims.hasNumbersBeside(column, any -> true))));
        return Message.of(
                as(
                        Role.COUNT,
                        "it is the number " + (isFailures ? "that failed at the row's time" : "of units in its row")),
                mayBeReadout
                        ? Message.of(
                                ", ",
                                Message.option("layout", "readout"),
                                " if each row has the units that entered a period and those found failed at its end")
                        : "");
    }
}
