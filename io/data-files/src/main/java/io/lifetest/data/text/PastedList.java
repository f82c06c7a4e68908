package io.lifetest.data.text;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Row;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers pasted from a paper or a console, with no names: every one is a time. */
final class PastedList implements Dialect {
    private static final int LINES_TO_JUDGE = 50;
    private static final Pattern BARE_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern GROUPED = Pattern.compile("\\D*\\d{1,3}(,\\d{2,3}){0,9},\\d{3}(\\.\\d*)?\\D*");

    /** R's c(...) and its printed [1], and Python's brackets. */
    private static final Pattern CODE = Pattern.compile(
            "^\\s*+\\[\\d+](?=\\s+\\S)|^\\s*+(?:[\\w.]++\\s*+(?:<-|=)\\s*+)?(?:c?\\(|\\[)|[)\\]]\\s*+$");

    private static final Pattern SPACE_AT_MARK = Pattern.compile("(?<!\\s)\\s++(?=\\+(?![\\d.]))|(?<=[<>≤≥=])\\s++");
    private static final Pattern PLAIN = Pattern.compile("[\\d.]*+\\+?");
    private static final Pattern SPACES = Pattern.compile("[\\s\u00a0;،]++");
    private static final Pattern LOOSE_COMMA = Pattern.compile(",(?!\\p{Nd})|(?<=\\+),");
    private static final Message UNCLEAR = Message.of(
            "Its commas could be part of the numbers; add ",
            Message.option("decimal", "comma"),
            " or ",
            Message.option("decimal", "point"),
            ", or put a space after each comma that separates.");

    private final Optional<Character> decimal;
    private final boolean bareCommasSeparate;
    private final boolean commaMayStartNumber;
    private final boolean startsWithColumnNumber;
    private final boolean startsWithZero;

    /**
     * Takes the first lines.
     *
     * @throws InputException if they look like a table, whose second column would be taken for times
     */
    PastedList(TextStart start) {
        List<String> lines = start.lines().stream()
                .filter(line -> !line.isBlank())
                .limit(LINES_TO_JUDGE)
                .map(line -> CODE.matcher(line).replaceAll("").strip())
                .toList();
        String text = String.join("\n", lines).strip();
        if (text.codePoints().anyMatch(letter -> Character.isLetter(letter) && letter != 'e' && letter != 'E')) {
            throw InputException.of(
                    "There is no column of times in " + Text.quote(lines.get(0))
                            + " or below it; call one time, or name it with ",
                    Message.option("column", "time=NAME"),
                    ".");
        }
        decimal = start.decimal();
        bareCommasSeparate = decimal.isEmpty() && BARE_COMMA.matcher(text).find();
        // SPSS leaves out the 0 of 0,5, but no list starts with a separator.
        commaMayStartNumber = decimal.map(sign -> sign == ',').orElse(text.startsWith(",") && !text.contains("."));
        startsWithZero = lines.size() > 1 && start.lines().get(0).strip().equals("0");
        startsWithColumnNumber = startsWithZero && hasPandasFloats(lines);
        List<List<String>> rows = lines.stream().map(this::numbers).toList();
        if (isTable(rows) || isNumbered(rows)) {
            throw new InputException(
                    "The numbers stand in columns that have no names; add a first row such as time,status, or put times alone on one line.");
        }
        if (commasAreUnclear(text, rows)) {
            throw new InputException(UNCLEAR);
        }
    }

    @Override
    public Iterator<Row> rows(Reader text) {
        Iterator<Row> lines = Records.rows(text, Records.WHOLE);
        Deque<Row> ready = new ArrayDeque<>(List.of(Row.ofTexts(0, List.of("time"))));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                while (ready.isEmpty() && lines.hasNext()) {
                    addTimes(lines.next(), ready);
                }
                return !ready.isEmpty();
            }

            @Override
            public Row next() {
                return ready.remove();
            }
        };
    }

    @Override
    public List<String> remarks() {
        String list = "a plain list, with + for censored";
        return startsWithZero
                ? List.of(list, "the first 0 taken as " + (startsWithColumnNumber ? "the column's name" : "a time"))
                : List.of(list);
    }

    private void addTimes(Row line, Deque<Row> times) {
        if (startsWithColumnNumber && line.line() == 1) {
            return;
        }
        for (String number : numbers(String.join(" ", line.texts()))) {
            if (decimal.isEmpty() && !commaMayStartNumber && number.indexOf(',') >= 0) {
                throw new InputException(UNCLEAR).atLine(line.line());
            }
            times.add(Row.ofTexts(line.line(), List.of(number)));
        }
    }

    private List<String> numbers(String line) {
        if (PLAIN.matcher(line).matches()) {
            return line.isEmpty() ? List.of() : List.of(line);
        }
        List<String> numbers = new ArrayList<>();
        String bare = SPACE_AT_MARK.matcher(CODE.matcher(line).replaceAll("")).replaceAll("");
        for (String word : SPACES.split(LOOSE_COMMA.matcher(bare).replaceAll(" "), -1)) {
            String number = !commaMayStartNumber && word.startsWith(",") ? word.substring(1) : word;
            boolean divides = bareCommasSeparate
                    || (decimal.equals(Optional.of('.'))
                            && !GROUPED.matcher(number).matches());
            for (String part : divides ? number.split(",", -1) : new String[] {number}) {
                Optional.of(CellTypes.trim(part))
                        .filter(text -> !text.isEmpty())
                        .ifPresent(numbers::add);
            }
        }
        return numbers;
    }

    private boolean commasAreUnclear(String text, List<List<String>> rows) {
        if (bareCommasSeparate) {
            return THOUSANDS.matcher(text).find()
                    || (!text.contains(".")
                            && (SPACES.matcher(text).find() || rows.get(0).size() == 2));
        }
        // In a column, ,5 under 3 could be a half.
        return decimal.isEmpty()
                && !commaMayStartNumber
                && !text.contains(".")
                && rows.stream().allMatch(row -> row.size() == 1)
                && text.lines().anyMatch(line -> line.strip().matches(",\\d+"));
    }

    /** Pandas heads a column that has no name with 0, and would write a time of 0 as 0.0. */
    private static boolean hasPandasFloats(List<String> lines) {
        return lines.stream().skip(1).allMatch(line -> line.matches("\\d+\\.\\d+"))
                && lines.stream().anyMatch(line -> line.endsWith(".0"))
                && lines.stream().noneMatch(line -> line.matches(".*\\.\\d+0"));
    }

    /** Rows of one width that count up from 0 or 1 have an index in front, perhaps under numbers for names. */
    private static boolean isNumbered(List<List<String>> rows) {
        int names = rows.size() > 1 && rows.get(0).size() < rows.get(1).size() ? 1 : 0;
        List<List<String>> body = rows.subList(names, rows.size());
        return body.size() > 1
                && body.stream()
                        .allMatch(row ->
                                row.size() > 1 && row.size() == body.get(0).size())
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, body.size())
                                .allMatch(i -> body.get(i).get(0).equals(Integer.toString(first + i))));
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
