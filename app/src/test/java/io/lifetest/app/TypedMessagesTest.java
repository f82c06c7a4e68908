package io.lifetest.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Fit;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Messages name options abstractly, warnings have kinds, and no code decides anything from their words. */
class TypedMessagesTest {
    /** These make or read command lines; a paper's folder shows the one that makes it again. */
    private static final Pattern INTERFACES =
            Pattern.compile("(app|clients|benchmarks)/.*|.*/(spark/Submit|paper/PaperFolder).java");

    /** Comments and characters are matched so that a quotation mark in one starts no text. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/|'\\\\?.'|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"");

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*(?![\\w-]*[:)])|['`]lifetest [a-z]");

    private static final Pattern DECISION = Pattern.compile(
            "\\.(?:code|id|key|message|getMessage|reason)\\(\\)\\s*\\.(?:equals|contains|startsWith|endsWith|matches)\\(\\s*\"[a-zA-Z]"
                    + "|switch \\([\\w.()]*\\.(?:code|id|message|getMessage)\\(\\)\\)");

    @Test
    void noLibraryNamesAFlagOrACommand() {
        assertThat(matches(
                        TOKEN,
                        path -> !INTERFACES.matcher(path).matches(),
                        token -> token.startsWith("\"") && FLAG.matcher(token).find()))
                .isEmpty();
    }

    @Test
    void nothingIsDecidedByACodeAnIdOrAMessage() {
        assertThat(matches(DECISION, path -> true, any -> true)).isEmpty();
    }

    @Test
    void everyWarningHasAKind() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Fit.Builder.class)
                .should()
                .callConstructor(Warning.class, String.class, String.class)
                .orShould()
                .callMethod(Fit.Builder.class, "warn", String.class, String.class)
                .check(ArchitectureTest.CLASSES);
    }

    private static List<String> matches(Pattern pattern, Predicate<String> paths, Predicate<String> isFault) {
        assertThat(Sources.ALL).hasSizeGreaterThan(500);
        return Sources.ALL.entrySet().stream()
                .filter(source -> paths.test(source.getKey()))
                .flatMap(source -> pattern.matcher(source.getValue())
                        .results()
                        .map(MatchResult::group)
                        .filter(isFault)
                        .map(found -> source.getKey() + ": " + found))
                .toList();
    }
}
