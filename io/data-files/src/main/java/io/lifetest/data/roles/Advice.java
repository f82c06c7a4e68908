package io.lifetest.data.roles;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags that would give a doubtful column a role, each with when it is the right one. */
record Advice(Claims claims, Column column) {
    private static final int MOST_CODES = 10;

    String on(Role role) {
        String flag = column.flag(role);
        return switch (role) {
            case STATUS, CENSORED -> onStatus();
            case COUNT -> onCount();
            case AT_RISK -> flag + " if that many units entered the period in which the failures came";
            case WEIGHT -> flag + " if each row counts for that many units";
            case REMOVED, SURVIVORS ->
                (claims.contents(column).areWhole()
                                ? column.flag(Role.REMOVED) + " if that many units were withdrawn at the row's time, "
                                : "")
                        + column.flag(Role.SURVIVORS) + " if it lists the times of further units that did not fail"
                        + (column.name().words().contains("censoring")
                                ? " (where a row is one unit, first empty the time that it did not reach)"
                                : "");
            case LOWER, ENTRY ->
                claims.has(Role.START)
                                || claims.has(Role.LOWER)
                                || (role == Role.ENTRY && !TimeEvidence.isOpening(column.name()))
                        ? column.flag(Role.ENTRY) + " if the units came under observation then"
                        : column.flag(Role.LOWER) + " if the failures came between it and the time, "
                                + column.flag(Role.ENTRY) + " if it is the age at which observation began";
            case UPPER -> flag + " if the failures came by then, with no column of exact times";
            case CUTOFF -> flag + " if later failures would not be on record";
            case EXIT ->
                (TimeEvidence.isLastLook(column.name())
                                ? column.flag(Role.LOWER) + " if the failures came between it and their dates, "
                                : "")
                        + flag + " if the survivors were last seen then";
            default -> flag + " if it holds the times";
        };
    }

    /** Returns the flags that make some codes those of survivors. */
    static String censoring(List<String> codes) {
        return codes.stream()
                .limit(MOST_CODES)
                .map(code -> "--censored-code " + Column.shellWord(code))
                .collect(Collectors.joining(" "));
    }

    private String onStatus() {
        Contents codes = claims.contents(column);
        String flag = column.flag(Role.STATUS);
        if (codes.areYesOrNo() && !codes.hasGaps()) {
            String yes = codes.codes().stream()
                    .filter(Outcome.YES::contains)
                    .findFirst()
                    .orElse("1");
            return flag + " if " + yes + " is a failure, " + column.flag(Role.CENSORED) + " if " + yes
                    + " is a survivor"
                    + (Outcome.mentionsFailure(column.name())
                            ? ", " + column.flag(Role.COUNT) + " if it is the number that failed"
                            : "");
        }
        if (codes.all(code -> Outcome.ofCode(code).isPresent()) && !codes.hasGaps()) {
            return flag + " if it says which units failed";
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
        return choices.map(each -> flag + " " + censoring(each)
                        + (named.contains("") && !each.contains("") ? " --failure-code ''" : "")
                        + " if only those rows are survivors")
                .collect(Collectors.joining(", "));
    }

    private String onCount() {
        boolean isFailures = Outcome.mentionsFailure(column.name());
        boolean mayBeReadout = !claims.has(Role.START)
                && (isFailures
                        ? claims.hasNumbersBeside(column, AmountEvidence::mayHeadUnitsOnTest)
                        : AmountEvidence.mayHeadUnitsOnTest(column.name())
                                && (claims.isNamed(Role.STATUS, Outcome::mentionsFailure)
                                        || (claims.status().isEmpty()
                                                && claims.hasNumbersBeside(column, any -> true))));
        return column.flag(Role.COUNT) + " if it is the number "
                + (isFailures ? "that failed at the row's time" : "of units in its row")
                + (mayBeReadout
                        ? ", --layout readout if each row has the units that entered a period and those found failed at its end"
                        : "");
    }
}
