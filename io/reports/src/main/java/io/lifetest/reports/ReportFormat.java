package io.lifetest.reports;

import io.lifetest.api.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** The forms that a report can take. */
@API(status = API.Status.EXPERIMENTAL)
public enum ReportFormat {
    CSV("csv"),
    MARKDOWN("md"),
    LATEX("tex"),
    JSON("json"),
    HTML("html", "htm"),
    TEXT("txt");

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<String> endings;

    ReportFormat(String... endings) {
        this.endings = List.of(endings);
    }

    /** Returns the endings of its files, the usual one first. */
    public List<String> endings() {
        return endings;
    }

    /**
     * Returns the format that a file's ending names.
     *
     * @throws InputException if it names none
     */
    public static ReportFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.endings.stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                                "The ending does not name a format; use .csv, .md, .tex, .json, .html or .txt.")
                        .in(file.toString()));
    }
}
