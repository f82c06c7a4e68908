package io.lifetest.data.roles;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Judges a column as the one that tells the failures from the survivors. */
record StatusEvidence(Claims claims) {
    private static final int FEW_CODES = 4;
    private static final Set<String> OUTCOMES = Name.words("status state outcome result delta disposition flag");
    private static final Set<String> CENSORING = Name.words("cen cens censor censors censoring censorship censored");
    private static final Set<String> INDICATORS = Name.words("c ind indic indicator");
    private static final Set<String> CAUSES = Name.words("mode cause reason defect fault damage symptom");
    private static final Set<String> EARLIER = Name.words("prior previous");
    private static final Pattern DENIAL = Pattern.compile("(?:not? |n\\.|in)(.+)");
    private static final Set<String> VERDICTS = Name.words("p pass passed ok good");
    private static final Set<String> MARKS = Name.words("x * + > ✓ ✗");

    static boolean mayHeadStatuses(Name name) {
        return meansEither(name)
                || name.has(OUTCOMES)
                || Role.STATUS.isUsual(name)
                || Outcome.mentionsWithdrawal(name)
                || Outcome.ofName(name).isPresent();
    }

    Match status(Column column) {
        if (claims.status().isPresent() || claims.has(Role.AT_RISK)) {
            return Match.NONE;
        }
        Name name = column.name();
        Contents codes = claims.contents(column);
        Role usual = Role.CENSORED.isUsual(name) ? Role.CENSORED : Role.STATUS;
        boolean suits = claims.choices.hasCodes() ? !codes.isEmpty() : areStatuses(codes);
        // Other numbers under "censored" are counts or times.
        if ((usual.isUsual(name) && suits) || (usual.isTitle(name) && (usual == Role.STATUS || !codes.areNumbers()))) {
            return Match.byName(usual, name, suits);
        }
        if (areWords(column)) {
            // Pass and Fail may be the result of some other test.
            boolean isOfThisTest = !claims.has(Role.END) && (mayHeadStatuses(name) || Outcome.mentionsFailure(name));
            return !isOfThisTest && codes.codes().stream().anyMatch(VERDICTS::contains) ? Match.POSSIBLE : Match.PLAIN;
        }
        boolean hasSense = Outcome.ofOne(column).isPresent()
                ? !isPlural(name) && (claims.has(Role.TIME) || claims.has(Role.START))
                : claims.choices.hasCodes() && mayHeadStatuses(name);
        return suits && hasSense ? Match.PLAIN : Match.possibleIf(!claims.statesOutcomes() && mayHoldSurvivors(column));
    }

    /** Returns the codes that look like those of survivors: by their words, by being empty, or by standing at the end of the test. */
    List<String> survivorCodes(Column column) {
        Contents codes = claims.contents(column);
        boolean isFew = codes.codes().size() <= FEW_CODES;
        boolean marksFailures = isOfCauses(column.name()) || codes.all(Outcome.FAILED::isSaidBy);
        // S is also a size, and "ok" beside empty cells a remark on a failure.
        boolean takesLetters =
                isFew && (codes.codes().contains("f") || codes.codes().equals(Set.of("s")));
        return codes.codes().stream()
                .filter(code -> Contents.isMissing(code)
                        ? marksFailures && !codes.isEmpty()
                        : Outcome.mentionsSurvival(code)
                                || (code.equals("0") && isOfCauses(column.name()))
                                || (Outcome.SURVIVED.isSaidBy(code)
                                        && (code.length() > 1 ? !codes.hasGaps() : takesLetters))
                                || (isFew && endsTheTest(codes, code)))
                .toList();
    }

    /** Returns whether the rows with a code, and several of them, all stand at the last time. */
    boolean endsTheTest(Contents codes, String code) {
        return codes.codes().size() > 1
                && claims.holds(Role.TIME, times -> {
                    double last = times.numbers().max().orElse(0);
                    int[] rows = IntStream.range(0, codes.size())
                            .filter(row -> codes.code(row).equals(code))
                            .toArray();
                    return rows.length > 0
                            && IntStream.of(rows).allMatch(row -> times.number(row) == last)
                            && (rows.length > 1 || claims.holds(Role.COUNT, counts -> counts.number(rows[0]) > 1));
                });
    }

    private boolean mayHoldSurvivors(Column column) {
        Name name = column.name();
        Contents codes = claims.contents(column);
        if (codes.areNumbers() && !codes.areStatuses() && !codes.hasGaps() && !isOfCauses(name)) {
            return name.has(CENSORING) && codes.codes().size() == 2;
        }
        if (codes.size() > 2 && codes.areRowNumbers() && codes.number(0) == 1) {
            return false;
        }
        int kinds = codes.codes().size();
        boolean areLabels = !codes.areNumbers() && !codes.areDates(name);
        boolean arePostal = name.plain().equals("state") && codes.all(code -> code.length() == 2);
        boolean isAnyNumberOfCodes =
                codes.areStatuses() || (areLabels && name.plain().equals("event"));
        if ((mayHeadStatuses(name)
                        && kinds > 1
                        && (isAnyNumberOfCodes || (areLabels && kinds <= FEW_CODES && !arePostal)))
                || (meansEither(name) && codes.areYesOrNo())) {
            return true;
        }
        if (name.has(AmountEvidence.LABELS) && !Outcome.mentionsFailure(name)) {
            return codes.codes().stream().anyMatch(code -> Outcome.mentionsSurvival(code) || code.equals("exact"));
        }
        boolean namesSomeFailed =
                codes.codes().stream().anyMatch(code -> code.length() > 1 && Outcome.FAILED.isSaidBy(code));
        return (codes.areYesOrNo() && (codes.hasGaps() || !codes.all(Outcome.YES::contains)) && !codes.all("f"::equals))
                || (kinds > 1
                        && (namesSomeFailed
                                || codes.codes().stream().anyMatch(code -> negatesAnother(code, codes))
                                || codes.all(MARKS::contains)))
                || !survivorCodes(column).isEmpty();
    }

    private static boolean isOfCauses(Name name) {
        return (name.has(CAUSES) || Outcome.mentionsFailure(name)) && !name.has(EARLIER);
    }

    /** Takes "no leak" beside "leak", but not "uncoated" beside "coated". */
    private static boolean negatesAnother(String code, Contents codes) {
        Matcher denial = DENIAL.matcher(code);
        return denial.matches() && codes.codes().contains(denial.group(1));
    }

    /** Under such a name some write 1 for a failure, and some 0. */
    private static boolean meansEither(Name name) {
        return name.has(CENSORING) || INDICATORS.contains(name.plain());
    }

    /** Digits other than 0, 1 and 2 are counts or measures. */
    private static boolean areStatuses(Contents codes) {
        return codes.areStatuses() && codes.numbers().allMatch(code -> code <= 2);
    }

    /** F and S, or Fail and Runout, mean the same under any heading. A test with no failure needs one that suits. */
    private boolean areWords(Column column) {
        Contents codes = claims.contents(column);
        return !codes.areNumbers()
                && codes.all(code -> Outcome.ofCode(code).isPresent())
                && codes.codes().stream().anyMatch(Outcome.SURVIVED::isSaidBy)
                && (mayHeadStatuses(column.name())
                        || column.name().words().containsAll(List.of("f", "s"))
                        || codes.codes().stream().anyMatch(Outcome.FAILED::isSaidBy));
    }

    /** A 0 under failures may be no unit at all. */
    private static boolean isPlural(Name name) {
        return name.words().contains("failures") || name.words().contains("number");
    }
}
