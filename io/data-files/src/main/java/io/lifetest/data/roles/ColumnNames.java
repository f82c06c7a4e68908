package io.lifetest.data.roles;

import io.lifetest.api.Message;
import io.lifetest.data.table.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the row of names in a table of lifetimes, by the names that may head times and those that the user gave a role. */
public final class ColumnNames implements Vocabulary {
    /** What R and pandas call an index that was saved without a name and read back. */
    private static final Pattern INDEX =
            Pattern.compile("|Unnamed: 0(\\.\\d)?|\\.\\.\\.1|X(\\.\\d)?|row\\.?names?|index|level_0");

    /** What they call a vector that has no name. */
    private static final Set<String> DEFAULTS = Set.of("x", "V1", "0");

    private final List<String> assigned;

    /** Takes the user's choices, each as {@code ROLE=NAME}. */
    public ColumnNames(List<String> assignments) {
        assigned = assignments.stream()
                .map(given -> given.substring(given.indexOf('=') + 1).strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public OptionalInt timeColumn(List<String> headings) {
        List<Name> names = headings.stream().map(Name::of).toList();
        int lone = loneDefault(headings).orElse(-1);
        return Stream.<IntPredicate>of(
                        i -> Role.TIME.isTitle(names.get(i)),
                        i -> isAssigned(headings.get(i))
                                || Role.TIMES.stream().anyMatch(role -> role.isUsual(names.get(i))),
                        i -> i == lone,
                        i -> names.size() > 1 && DateEvidence.mayHeadStarts(names.get(i)),
                        i -> TimeEvidence.mayHeadTimes(names.get(i)),
                        i -> names.size() > 1 && TimeEvidence.hasDuration(names.get(i)),
                        i -> AmountEvidence.mayHeadFailures(names.get(i))
                                && names.stream()
                                        .anyMatch(other -> TimeEvidence.isSurvivors(other)
                                                || AmountEvidence.mayHeadUnitsOnTest(other)))
                .flatMapToInt(test -> IntStream.range(0, names.size()).filter(test))
                .findFirst();
    }

    @Override
    public boolean isKnown(String heading) {
        Name name = Name.of(heading);
        return isAssigned(heading) || Arrays.stream(Role.values()).anyMatch(role -> role.isUsual(name));
    }

    @Override
    public boolean isStatus(String heading) {
        return StatusEvidence.mayHeadStatuses(Name.of(heading));
    }

    @Override
    public Message ifUnnamed() {
        return Message.of(
                "There is no column of times; add a row of names such as time,status, or name it with ",
                Message.option("column", "time=NAME"),
                ".");
    }

    /** Returns the place of the only column beside any index, if it has a name that R or pandas made up. */
    static OptionalInt loneDefault(List<String> names) {
        int last = names.size() - 1;
        return last >= 0
                        && DEFAULTS.contains(names.get(last))
                        && names.subList(0, last).stream().allMatch(ColumnNames::isIndex)
                        && (last > 0 || !names.get(last).equals("0"))
                ? OptionalInt.of(last)
                : OptionalInt.empty();
    }

    static boolean isIndex(String name) {
        return INDEX.matcher(name).matches();
    }

    /** Compares names as a user would type them, with a space for a line break. */
    static boolean same(String name, String typed) {
        return name.replaceAll("\\s+", " ").equalsIgnoreCase(typed.strip().replaceAll("\\s+", " "));
    }

    private boolean isAssigned(String name) {
        return assigned.stream().anyMatch(given -> same(name, given));
    }
}
