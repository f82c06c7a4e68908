package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers pasted from a paper, with no header: every one is a time. */
final class Pasted {
    private static final Pattern BARE_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern LOOSE = Pattern.compile("(?:[\\s\u00a0;،]|,(?!\\d)|(?<=\\+),)+");
    private static final Pattern ANY = Pattern.compile("[\\s\u00a0;،,]+");

    private final Pattern separator;

    /**
     * Takes the first lines.
     *
     * @throws InputException if they look like a table, whose second column would be taken for times
     */
    Pasted(List<String> start, Optional<Character> decimal) {
        List<String> lines = start.stream().filter(line -> !line.isBlank()).toList();
        String text = String.join("\n", lines);
        if (text.codePoints().anyMatch(letter -> Character.isLetter(letter) && letter != 'e' && letter != 'E')) {
            throw new InputException("There is no column of times in " + Text.quote(lines.get(0))
                    + " or below it; call one time, or name it with --column time=NAME.");
        }
        boolean commasSeparate = decimal.isEmpty() && BARE_COMMA.matcher(text).find();
        separator = commasSeparate ? ANY : LOOSE;
        List<List<String>> rows = lines.stream().map(this::numbers).toList();
        if (isTable(rows)) {
            throw new InputException(
                    "The numbers stand in columns that have no names; add a first row such as time,status, or put times alone on one line.");
        }
        if (commasSeparate
                && (THOUSANDS.matcher(text).find()
                        || (!text.contains(".")
                                && (lines.size() > 1
                                        || text.strip().matches(".*[\\s;].*")
                                        || rows.get(0).size() == 2)))) {
            throw new InputException(
                    "Its commas could be part of the numbers; add --decimal comma or --decimal point, or put a space after each comma that separates.");
        }
    }

    List<String> numbers(String line) {
        return separator
                .splitAsStream(line.replaceAll("\\s+\\+(?![\\d.])", "+"))
                .map(Numerals::trim)
                .filter(number -> !number.isEmpty())
                .toList();
    }

    private static boolean isTable(List<List<String>> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.size() < 2 || width < 2 || rows.stream().limit(rows.size() - 1).anyMatch(row -> row.size() != width)) {
            return false;
        }
        List<List<String>> full =
                rows.stream().filter(row -> row.size() == width).toList();
        // A row of statuses or removals under a row of times is a table too.
        return (width <= 3 && full.size() > 1)
                || full.stream()
                        .anyMatch(row -> row.stream().filter("0"::equals).count() > 1
                                || row.stream().allMatch(Set.of("0", "1")::contains))
                || (full.size() > 2
                        && IntStream.range(0, width)
                                .anyMatch(column -> full.stream()
                                        .allMatch(row -> row.get(column).matches("[01]"))));
    }
}
