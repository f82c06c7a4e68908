package io.lifetest.data.roles;

import io.lifetest.data.table.Cell;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What became of a unit, with the one vocabulary for it that headings, statuses, causes and remarks share. */
enum Outcome {
    FAILED,
    SURVIVED;

    static final Set<String> YES = Name.words("1 true t yes y ja oui sí si");
    static final Set<String> NO = Name.words("0 false f no n nein non");

    private static final String FAILURE =
            "fail(?:s|ed|ures?)?|dead|died|deaths?|deceased|events?|broken?|fractured?|ruptured?|uncensored|not censored";
    private static final String NO_FAILURE =
            "(?:no|not|non|un|never|without|did not|didn t) ?(?:yet )?(?:fail|br[eo]a?k|crack|fractur|fault|defect|event)\\p{L}*";
    private static final String WITHDRAWAL =
            "(?:right ?)?censored|cnsr|susp|suspen(?:ded|sions?)|withdraw(?:n|als?)|remov(?:ed|als?)|run ?outs?";
    private static final String SURVIVAL = NO_FAILURE + "|" + WITHDRAWAL
            + "|surviv(?:e[ds]?|ors?|ing)|alive|living|running|working|operat(?:ing|ional)|functioning|intact|in service"
            + "|test (?:stopped|ended|terminated)|end of test|nff|dnf|serviceable|lost to follow ?up|preventive"
            + "|durchläufer|zensiert|suspensión|censur(?:ado|é)|打ち?切り|删失";

    private static final Pattern FAILURE_CODE =
            Pattern.compile(FAILURE + "|f|ng|nok|exact|ausfall|falla|défaillance|故障|失效");
    private static final Pattern SURVIVAL_CODE =
            Pattern.compile("(?:still )?(?:" + SURVIVAL + ")|[scp]|cens|ok|good|pass(?:ed)?");
    private static final Pattern FAILURE_NAME =
            Pattern.compile(FAILURE + "|e|δ|obs|observed|occurred|exact|relapsed?|recurr?(?:ed|ence)|churn(?:ed)?");
    private static final Pattern SURVIVAL_NAME = Pattern.compile(SURVIVAL + "|passed");
    private static final Pattern WITHDRAWAL_NAME = within(WITHDRAWAL + "|censoring|n censor");
    private static final Pattern FAILURE_WITHIN = within(FAILURE);
    private static final Pattern NO_FAILURE_WITHIN = within(NO_FAILURE);
    private static final Pattern SURVIVAL_WITHIN = within("(?<!not |non |stopped |longer )(?:" + SURVIVAL + ")");
    private static final Pattern LEFT_CENSORING = Pattern.compile("l|lc|left|.*\\bleft cens.*");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern LEGEND = Pattern.compile("\\b([01]) ?[=:] ?(\\p{L}[\\p{L} ]{0,30})");
    private static final Set<String> FILLERS =
            Name.words("is has was did still unit units flag ind indicator status code number num n of qty");
    private static final List<String> DIGITS = List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    private static final int LONGEST = 200;

    /** Returns one spelling for all those of a code, so that 1, 1.0 and ١ agree. */
    static String code(Cell cell) {
        double value = Double.NaN;
        if (cell instanceof Cell.Numeric number) {
            value = number.value();
        } else if (cell instanceof Cell.Numeral numeral) {
            value = isDigit(numeral.withPoint()) ? numeral.withPoint() : numeral.withComma();
        }
        return isDigit(value) ? DIGITS.get((int) value) : cell.text().toLowerCase(Locale.ROOT);
    }

    /** Returns whether a code could be a status at all. */
    static boolean isCode(String code) {
        return DIGITS.contains(code)
                || YES.contains(code)
                || NO.contains(code)
                || ofCode(code).isPresent();
    }

    /** Returns what a code says by itself, as F and "runout" do and 1 does not. */
    static Optional<Outcome> ofCode(String code) {
        return hasLetter(code) ? of(spaced(code), FAILURE_CODE, SURVIVAL_CODE) : Optional.empty();
    }

    /** Returns what a 1 means under a heading, which may have a legend such as "(1 = censored)". */
    static Optional<Outcome> ofOne(Column column) {
        Matcher legend = LEGEND.matcher(column.heading().toLowerCase(Locale.ROOT));
        while (legend.find() && StatusEvidence.mayHeadStatuses(column.name())) {
            Optional<Outcome> stated = ofCode(String.valueOf(legend.group(2)));
            if (stated.isPresent()) {
                return "1".equals(legend.group(1)) ? stated : stated.map(Outcome::opposite);
            }
        }
        return ofName(column.name());
    }

    /** Returns what a name says with nothing beside it, as "is_alive" and "death event" do and "prior failure" does not. */
    static Optional<Outcome> ofName(Name name) {
        List<String> words =
                name.words().stream().filter(word -> !FILLERS.contains(word)).toList();
        String withoutEvent =
                words.stream().filter(word -> !word.equals("event")).collect(Collectors.joining(" "));
        return of(String.join(" ", words), FAILURE_NAME, SURVIVAL_NAME)
                .or(() -> of(withoutEvent, FAILURE_NAME, SURVIVAL_NAME));
    }

    /** Returns whether a code or a name says that the unit failed before its time, which no status can. */
    static boolean isLeftCensoring(String text) {
        return hasLetter(text) && LEFT_CENSORING.matcher(spaced(text)).matches();
    }

    static boolean mentionsFailure(Name name) {
        String words = String.join(" ", name.words());
        return FAILURE_WITHIN.matcher(words).find()
                && !NO_FAILURE_WITHIN.matcher(words).find();
    }

    static boolean deniesFailure(Name name) {
        return NO_FAILURE_WITHIN.matcher(String.join(" ", name.words())).find();
    }

    /** Returns whether a name speaks of units that left the test unfailed, and not of those that remain in it. */
    static boolean mentionsWithdrawal(Name name) {
        return WITHDRAWAL_NAME.matcher(String.join(" ", name.words())).find();
    }

    /** Returns whether a remark says that the unit did not fail. */
    static boolean mentionsSurvival(String remark) {
        if (!hasLetter(remark) || isLeftCensoring(remark)) {
            return false;
        }
        String text = spaced(remark);
        return NO_FAILURE_WITHIN.matcher(text).find()
                || (SURVIVAL_WITHIN.matcher(text).find()
                        && !FAILURE_WITHIN.matcher(text).find());
    }

    boolean isSaidBy(String code) {
        return ofCode(code).equals(Optional.of(this));
    }

    private Outcome opposite() {
        return this == FAILED ? SURVIVED : FAILED;
    }

    private static Optional<Outcome> of(String text, Pattern failure, Pattern survival) {
        if (failure.matcher(text).matches()) {
            return Optional.of(FAILED);
        }
        return survival.matcher(text).matches() ? Optional.of(SURVIVED) : Optional.empty();
    }

    /** Most cells are numbers, which this spares the patterns. */
    static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static String spaced(String text) {
        return PUNCTUATION
                .matcher(text.substring(0, Math.min(text.length(), LONGEST)).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    private static Pattern within(String phrases) {
        return Pattern.compile("(?<!\\S)(?:" + phrases + ")(?!\\S)");
    }

    static boolean isDigit(double value) {
        return value >= 0 && value <= 9 && value == (int) value;
    }
}
