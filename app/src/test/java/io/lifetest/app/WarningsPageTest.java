package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.lifetest.api.CommonWarning;
import io.lifetest.api.WarningKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Makes docs/warnings.md from the enums of warnings. An enum's name gives its heading, and its Javadoc the line below. */
class WarningsPageTest {
    private static final String REWRITE = "lifetest.warnings.rewrite";
    private static final Path PAGE = Sources.TOP.resolve("docs/warnings.md");

    private static final String OPENING = """
            # Warnings

            A warning says what you must know before you rely on a result. Its message gives the particulars and any option that would settle it.
            Its code never changes, and is the `code` of each of the `warnings` in JSON. A [plugin](plugins.md#warnings-and-errors) may add its own.

            <!-- Made from the enums that implement WarningKind, by WarningsPageTest with -D%s=true. -->
            """.formatted(REWRITE);

    private static final List<Class<?>> ENUMS = ArchitectureTest.CLASSES.stream()
            .filter(type -> type.isEnum() && type.isAssignableTo(WarningKind.class))
            .<Class<?>>map(JavaClass::reflect)
            .filter(Class::isEnum)
            .sorted(Comparator.<Class<?>, Boolean>comparing(type -> type != CommonWarning.class)
                    .thenComparing(Class::getSimpleName))
            .toList();

    @Test
    void thePageIsCurrent() throws IOException {
        String page = ENUMS.stream().map(WarningsPageTest::section).collect(Collectors.joining("", OPENING, ""));
        if (Boolean.getBoolean(REWRITE)) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE))
                .as("Run this test with -D%s=true", REWRITE)
                .isEqualToNormalizingNewlines(page);
    }

    @Test
    void eachCodeHasOneMeaning() {
        assertThat(ENUMS.stream().flatMap(WarningsPageTest::kinds).map(WarningKind::code))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static Stream<WarningKind> kinds(Class<?> type) {
        return Arrays.stream(type.getEnumConstants()).map(WarningKind.class::cast);
    }

    private static String section(Class<?> type) {
        String name = type.getSimpleName().replace("Warning", "");
        String heading =
                name.charAt(0) + name.substring(1).replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
        return kinds(type)
                .sorted(Comparator.comparing(WarningKind::code))
                .map(kind -> "| `" + kind.code() + "` | " + kind.meaning() + " |\n")
                .collect(Collectors.joining(
                        "", "\n## " + heading + "\n\n" + javadoc(type) + "\n\n| Code | Meaning |\n|---|---|\n", ""));
    }

    private static String javadoc(Class<?> type) {
        String path = type.getName().replace('.', '/') + ".java";
        Matcher comment = Pattern.compile("/\\*\\* (.*) \\*/")
                .matcher(Sources.ALL.entrySet().stream()
                        .filter(source -> source.getKey().endsWith(path))
                        .findFirst()
                        .orElseThrow()
                        .getValue());
        assertThat(comment.find())
                .as("%s starts with one line of Javadoc", type)
                .isTrue();
        return comment.group(1);
    }
}
