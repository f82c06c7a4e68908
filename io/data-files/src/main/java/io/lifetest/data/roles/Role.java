package io.lifetest.data.roles;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a column can mean, with the usual names for it. They are filled in this order, so each may depend on those before it. */
enum Role {
    /** The dates of starting, of failing and of leaving service unfailed. */
    START(""),
    END(""),
    EXIT(""),
    TIME(
            "t, times, hours, hour, hrs, cycles, days, weeks, months, years, minutes, seconds, miles, km, life, lifetime,"
                    + " lifetimes, age, duration, failure time, failure times, time to failure, ttf, survival time, futime, time failed"),
    /** The units that entered a period of a readout table. */
    AT_RISK(""),
    COUNT("quantity, qty, freq, frequency"),
    WEIGHT("case weight, case weights"),
    REMOVED("r, ri, removals, withdrawn"),
    STATUS("event, state, failed, failure, delta, dead, died, fustat, f or s"),
    CENSORED("suspended, is censored"),
    /** A second list of times, of the units that are still running. */
    SURVIVORS(""),
    UPPER("right"),
    LOWER("left"),
    ENTRY("entry time, entry age"),
    CUTOFF("cut off, cutoff time, cutoff age, right truncation");

    static final String IGNORE = "ignore";
    static final List<Role> IN_READING_ORDER = List.of(
            TIME, LOWER, UPPER, SURVIVORS, START, END, EXIT, STATUS, CENSORED, AT_RISK, COUNT, WEIGHT, REMOVED, ENTRY,
            CUTOFF);
    static final List<Role> DATES = List.of(START, END, EXIT);
    static final List<Role> TIMES = List.of(TIME, LOWER, UPPER);
    static final List<Role> AGES = List.of(TIME, LOWER, UPPER, SURVIVORS, ENTRY, CUTOFF);
    static final List<Role> NUMBERS = Stream.concat(AGES.stream(), Stream.of(AT_RISK, COUNT, WEIGHT, REMOVED))
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> synonyms;

    Role(String synonyms) {
        this.synonyms = synonyms.isEmpty() ? List.of() : List.of(synonyms.split(", ", -1));
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A weight may be a mass, so that name alone does not decide. */
    boolean isTitle(Name name) {
        return this != WEIGHT && title().equals(name.plain());
    }

    boolean isUsual(Name name) {
        return isTitle(name) || synonyms.contains(name.plain());
    }
}
