package io.lifetest.data.roles;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The further names of a status. Each can also head something else, as E does a modulus, so it counts only over
 * statuses, and only where no column has one of the names in {@link Role}.
 */
final class StatusNames {
    /** What a 1 means under a name. */
    enum Sense {
        FAILED,
        CENSORED,
        EITHER
    }

    private static final String BEFORE = "(?:is |has |was |did |still )?";
    private static final String AFTER = "(?: ?(?:flag|ind|indicator|status|observed|occurred|code|event))?";
    private static final Pattern FAILED = Pattern.compile(BEFORE
            + "(?:e|δ|observed|obs|events?|deaths?|dead|died|deceased|fail|fails|failed|failure|broken?|fractured?|ruptured?"
            + "|occurred|uncensored|not censored|exact|relapsed?|recurr?(?:ed|ence)|churn(?:ed)?)" + AFTER);
    private static final Pattern CENSORED = Pattern.compile(BEFORE
            + "(?:alive|living|surviv(?:ed|es|ing|or|e)|running|working|operating|functioning|intact|in service|run ?out"
            + "|unfailed|not failed|suspended|suspension|(?:right ?)?censored|cnsr)" + AFTER);
    private static final Pattern EITHER = Pattern.compile(
            "c|ind|indicator|indic|(?:cen|cens|censor|censoring|censorship)" + AFTER + "|(?:vital |life )status");

    private StatusNames() {}

    static Optional<Sense> sense(String name) {
        String plain = ColumnNames.plain(name);
        if (EITHER.matcher(plain).matches()) {
            return Optional.of(Sense.EITHER);
        }
        if (CENSORED.matcher(plain).matches()) {
            return Optional.of(Sense.CENSORED);
        }
        return FAILED.matcher(plain).matches() ? Optional.of(Sense.FAILED) : Optional.empty();
    }
}
