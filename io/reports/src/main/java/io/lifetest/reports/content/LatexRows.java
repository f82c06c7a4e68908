package io.lifetest.reports.content;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's rows in LaTeX. In each column of figures, the first numbers of the cells line up at their points, and so do the second ones. */
final class LatexRows {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])(-?)(?:(\\d+)(\\.\\d+)?(e[-+]?\\d+)?|infinity)(?![\\w.])");
    private static final Set<String> OF_MODELS = Set.of("Model", "Narrower", "Wider", "Estimator");

    private LatexRows() {}

    /** Takes rows of equal length, the first with the titles, and the number of columns of names. */
    static List<String> of(List<List<String>> rows, int names) {
        List<String> titles = rows.get(0);
        List<List<String>> columns = IntStream.range(0, titles.size())
                .mapToObj(column -> {
                    List<String> cells =
                            rows.stream().skip(1).map(row -> row.get(column)).toList();
                    // The family gamma is no Greek letter.
                    UnaryOperator<String> words = OF_MODELS.contains(titles.get(column)) ? Latex::text : Latex::name;
                    return Stream.concat(
                                    Stream.of(Latex.text(titles.get(column))),
                                    column < names ? cells.stream().map(words) : aligned(cells).stream())
                            .toList();
                })
                .toList();
        return IntStream.range(0, rows.size())
                .mapToObj(row ->
                        columns.stream().map(column -> column.get(row)).collect(Collectors.joining(" & ", "", " \\\\")))
                .toList();
    }

    private static List<String> aligned(List<String> cells) {
        List<List<MatchResult>> numbers = cells.stream()
                .map(cell -> NUMBER.matcher(cell).results().toList())
                .toList();
        return IntStream.range(0, cells.size())
                .mapToObj(i -> {
                    String cell = cells.get(i);
                    if (cell.equals(Format.NONE)
                            || numbers.get(i).isEmpty()
                            || cell.matches(".*[=\\[].*|.*[A-Za-z]\\(.*")) {
                        return cell.equals(Format.NONE) ? "--" : Latex.text(cell);
                    }
                    StringBuilder set = new StringBuilder();
                    int done = 0;
                    for (int slot = 0; slot < numbers.get(i).size(); slot++) {
                        MatchResult number = numbers.get(i).get(slot);
                        String before = cell.substring(done, number.start());
                        boolean isBracketed = before.endsWith("(") && cell.startsWith(")", number.end());
                        String left = slot == 0 || isBracketed
                                ? ""
                                : blank(widest(numbers, slot, 2) - length(number, 2), false);
                        int missing = number.group(4) == null && number.group(2) != null
                                ? widest(numbers, slot, 3) - length(number, 3)
                                : 0;
                        set.append(Latex.escaped(before).replace("-\\textgreater{}", "$\\to$"))
                                .append(left)
                                .append('$')
                                .append(Latex.number(number.group()))
                                .append('$');
                        done = number.end() + (isBracketed ? 1 : 0);
                        set.append(isBracketed ? ")" + blank(widest(numbers, slot, 2) - length(number, 2), false) : "")
                                .append(blank(missing, length(number, 3) == 0));
                    }
                    String rest = cell.substring(done);
                    return set + (rest.equals("*") ? "\\rlap{*}" : Latex.escaped(rest));
                })
                .toList();
    }

    private static int widest(List<List<MatchResult>> numbers, int slot, int part) {
        return numbers.stream()
                .filter(own -> own.size() > slot && own.get(slot).group(4) == null)
                .mapToInt(own -> length(own.get(slot), part))
                .max()
                .orElse(0);
    }

    private static int length(MatchResult number, int part) {
        return number.end(part) - number.start(part);
    }

    private static String blank(int width, boolean startsWithPoint) {
        return width <= 0 ? "" : "\\phantom{" + (startsWithPoint ? "." : "0") + "0".repeat(width - 1) + "}";
    }
}
